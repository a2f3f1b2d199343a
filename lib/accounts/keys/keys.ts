import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { withAccessLock } from "@/lib/auth/access-lock";
import { newSecret } from "@/lib/auth/api-key/secret";
import { db, type Tx } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { bySeq, type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { notFound, Problem } from "@/lib/platform/problem";
import { DAY_MS } from "@/lib/platform/time";
import { requireGrantedRolesExist } from "../roles/grant-scopes";
import {
  type AdminKey,
  DEFAULT_GRACE_SECONDS,
  DEFAULT_LIFE_DAYS,
  EXPIRY_WARNING_DAYS,
  type IssuedKey,
  type NewKey,
  type Rotation,
} from "./schemas";

const roleColumns = { select: { roles: true, suspended: true } } as const;
const include = {
  creator: roleColumns,
  rotator: roleColumns,
  secrets: { select: { retires_at: true } },
} as const;
type KeyRow = Prisma.AdminKeyGetPayload<{ include: typeof include }>;

export async function listKeys(paging: Paging): Promise<Page<AdminKey>> {
  const where = { seq: { lt: paging.cursor?.id } };
  const rows = await db().adminKey.findMany({ where, include, orderBy: { seq: "desc" }, ...slice(paging) });
  return toPage(rows, paging, bySeq, toKey);
}

export function createKey(admitted: Caller, body: NewKey): Promise<IssuedKey> {
  const { secret, hash, prefix } = newSecret();
  const wanted = new Date(Date.now() + (body.expires_in_days ?? DEFAULT_LIFE_DAYS) * DAY_MS);
  return withAccessLock(admitted, async (tx, caller) => {
    const scopes = [...new Set(body.scopes)];
    await requireGrantedRolesExist(tx, scopes);
    const fields = { name: body.name, prefix, scopes, expires_at: capExpiry(caller, wanted) };
    const row = await tx.adminKey.create({
      data: {
        ...fields,
        created_by: await personBehind(tx, caller),
        created_by_key: caller.key?.id,
        secrets: { create: { hash } },
      },
      include,
    });
    await audit(tx, caller, { action: "key.create", target: row.id, after: fields });
    return { key: toKey(row), secret };
  });
}

export function rotateKey(admitted: Caller, id: string, rotation: Rotation): Promise<IssuedKey> {
  const { grace_seconds = DEFAULT_GRACE_SECONDS } = rotation;
  const { secret, hash, prefix } = newSecret();
  return withAccessLock(admitted, async (tx, caller) => {
    const stored = await findKey(tx, id);
    const { status } = toKey(stored);
    if (status !== "active")
      throw new Problem("key_inactive", `This key is ${status}. Create a new one instead.`);
    const data = { prefix, expires_at: capExpiry(caller, stored.expires_at) };

    // `least` ignores null, so the current secret gets the grace period and no earlier one gains time.
    await tx.$executeRaw`
      UPDATE admin_key_secrets SET retires_at = least(retires_at, now() + make_interval(secs => ${grace_seconds}))
      WHERE key_id = ${id}::uuid`;
    const row = await tx.adminKey.update({
      where: { id },
      data: { ...data, rotated_by: await personBehind(tx, caller), secrets: { create: { hash } } },
      include,
    });
    const before = { prefix: stored.prefix, expires_at: stored.expires_at };
    await audit(tx, caller, { action: "key.rotate", target: id, before, after: { ...data, grace_seconds } });
    return { key: toKey(row), secret };
  });
}

export function revokeKey(admitted: Caller, id: string): Promise<void> {
  return withAccessLock(admitted, async (tx, caller) => {
    if ((await findKey(tx, id)).revoked_at) return;
    const after = { revoked_at: new Date() };
    await tx.adminKey.update({ where: { id }, data: after });
    await audit(tx, caller, { action: "key.revoke", target: id, after });
  });
}

/** A key can't gain time by handing itself a secret that outlives it. */
function capExpiry({ key }: Caller, wanted: Date): Date {
  if (key?.retiring) {
    throw new Problem(
      "scope_required",
      "A secret that was rotated out can't issue secrets. Use the new one.",
    );
  }
  return key?.expiresAt && key.expiresAt < wanted ? key.expiresAt : wanted;
}

/** Credit whoever created or last rotated the key, not the admin it acts as. */
async function personBehind(tx: Tx, { key, sessionId, userDid }: Caller): Promise<string | null> {
  if (!key?.secretHash || sessionId) return userDid;
  const { rotated_by, created_by } = await findKey(tx, key.id);
  return rotated_by ?? created_by;
}

async function findKey(tx: Tx, id: string): Promise<KeyRow> {
  const row = await tx.adminKey.findUnique({ where: { id }, include });
  if (!row) throw notFound("key");
  return row;
}

function toKey(row: KeyRow): AdminKey {
  const { id, name, prefix, scopes, created_by, created_by_key, rotated_by, creator, rotator } = row;
  const daysLeft = (row.expires_at.getTime() - Date.now()) / DAY_MS;
  const status = row.revoked_at ? "revoked" : daysLeft <= 0 ? "expired" : "active";
  const graceEnds = row.secrets.reduce((last, { retires_at }) => Math.max(last, Number(retires_at)), 0);
  const inGrace = status === "active" && graceEnds > Date.now();
  return {
    id,
    name,
    prefix,
    scopes,
    status,
    created_by,
    created_by_key,
    rotated_by,
    created_at: row.created_at.toISOString(),
    expires_at: row.expires_at.toISOString(),
    last_used_at: row.last_used_at?.toISOString() ?? null,
    revoked_at: row.revoked_at?.toISOString() ?? null,
    grace_ends_at: inGrace ? new Date(Math.min(graceEnds, row.expires_at.getTime())).toISOString() : null,
    expires_soon: status === "active" && daysLeft < EXPIRY_WARNING_DAYS,
    creator_not_admin:
      status === "active" &&
      [creator, rotator].some((user) => user && (user.suspended || !user.roles.includes("admin"))),
  };
}
