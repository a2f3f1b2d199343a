import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/platform/db/client";
import { Prisma } from "@/lib/platform/db/generated/client";
import { sql } from "@/lib/platform/db/query";
import { auditEntries } from "./merge";
import { CONTACT_FIELDS, type ImportedUser } from "./schemas";
import type { UserRow } from "../rows";
import { addressesOf, userSearchText } from "../search-text";

const COLUMNS = Prisma.raw(["roles", ...CONTACT_FIELDS, "suspended", "search_text"].join(", "));

/** Creates those who are not known, and gives their DIDs. One of them may be signing in at this moment. */
export async function createUsers(tx: Tx, caller: Caller, users: ImportedUser[]): Promise<Set<string>> {
  const rows = users.map((user) => ({
    ...user,
    search_text: userSearchText({ ...user, verified_email: "", verified_phone: "" }),
  }));
  const made = await tx.$queryRaw<{ id: string }[]>`
    INSERT INTO users (id, ${COLUMNS})
    SELECT id, ${COLUMNS} FROM jsonb_populate_recordset(NULL::users, ${JSON.stringify(rows)}::jsonb) WITH ORDINALITY
    ORDER BY ordinality ON CONFLICT (id) DO NOTHING RETURNING id`;
  const dids = new Set(made.map(({ id }) => id));
  const entries = users.flatMap((user) => (dids.has(user.id) ? auditEntries(undefined, user) : []));
  await audit(tx, caller, ...entries);
  return dids;
}

/** Locked in the order of JavaScript's `sort`, as owners are. */
export async function findUsers(tx: Tx, dids: string[], lock: boolean): Promise<UserRow[]> {
  if (dids.length === 0) return [];
  return tx.$queryRaw<UserRow[]>`
    SELECT * FROM users WHERE id = ANY(${dids}::text[])
    ORDER BY id COLLATE "C" ${lock ? sql`FOR NO KEY UPDATE` : Prisma.empty}`;
}

export async function rolesChangedSince(tx: Tx, dids: string[], entry: bigint): Promise<Set<string>> {
  const changed = await tx.$queryRaw<{ target: string }[]>`
    SELECT target FROM unnest(${dids}::text[]) AS did,
      LATERAL (SELECT target, action, id FROM audit_log WHERE target = did OFFSET 0) AS entries
    WHERE action = 'user.role' AND id > ${entry}`;
  return new Set(changed.map(({ target }) => target));
}

/** The caller must hold the users' row locks. */
export async function updateUsers(tx: Tx, users: UserRow[]): Promise<void> {
  if (users.length === 0) return;
  const dids = users.map(({ id }) => id);
  const addresses = await addressesOf(tx, dids);
  const rows = users.map((user, index) => [
    user.id,
    { ...user, search_text: userSearchText(user, addresses[index]) },
  ]);
  await tx.$executeRaw`
    UPDATE users SET (${COLUMNS}) = (SELECT ${COLUMNS} FROM jsonb_populate_record(
      NULL::users, ${JSON.stringify(Object.fromEntries(rows))}::jsonb -> users.id))
    WHERE id = ANY(${dids}::text[])`;
}
