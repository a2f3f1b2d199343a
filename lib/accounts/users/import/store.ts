import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/platform/db/client";
import { Prisma } from "@/lib/platform/db/generated/client";
import { auditEntries } from "./merge";
import { CONTACT_FIELDS, type ImportedUser } from "./schemas";
import type { UserRow } from "../rows";
import { userSearchText } from "../search-text";

export type StoredUser = UserRow & ImportedUser;

const COLUMNS = Prisma.raw(
  ["roles", ...CONTACT_FIELDS, "verified_email", "verified_phone", "suspended", "search_text"].join(", "),
);

function toRow({ wallets, smart_wallets, ...user }: ImportedUser): object {
  const addresses = {
    wallets: wallets.map((wallet) => wallet.eoa_address).sort(),
    smart_wallets: smart_wallets.map((wallet) => wallet.address).sort(),
  };
  return { ...user, search_text: userSearchText(user, addresses) };
}

/** Call it only after writing these users' rows: that is how `syncIdentity` notices that their wallets changed. */
async function addWallets(tx: Tx, users: ImportedUser[]): Promise<void> {
  const all = (kind: "wallets" | "smart_wallets"): object[] =>
    users.flatMap((user) => user[kind].map((wallet) => ({ ...wallet, user_id: user.id })));
  const [wallets, smartWallets] = [all("wallets"), all("smart_wallets")];
  if (wallets.length + smartWallets.length === 0) return;
  await tx.$executeRaw`
    WITH wallet AS (
      INSERT INTO wallets (user_id, chain_type, eoa_address, kind)
      SELECT user_id, chain_type, eoa_address, kind
      FROM jsonb_populate_recordset(NULL::wallets, ${JSON.stringify(wallets)}::jsonb) ON CONFLICT DO NOTHING
    )
    INSERT INTO smart_wallets (user_id, address, type)
    SELECT user_id, address, type
    FROM jsonb_populate_recordset(NULL::smart_wallets, ${JSON.stringify(smartWallets)}::jsonb) ON CONFLICT DO NOTHING`;
}

/** Creates those who are not known, and gives their DIDs. One of them may be signing in at this moment. */
export async function createUsers(tx: Tx, caller: Caller, users: ImportedUser[]): Promise<Set<string>> {
  const rows = users.map(toRow);
  const made = await tx.$queryRaw<{ id: string }[]>`
    INSERT INTO users (id, ${COLUMNS})
    SELECT id, ${COLUMNS} FROM jsonb_populate_recordset(NULL::users, ${JSON.stringify(rows)}::jsonb) WITH ORDINALITY
    ORDER BY ordinality ON CONFLICT (id) DO NOTHING RETURNING id`;
  const dids = new Set(made.map(({ id }) => id));
  const created = users.filter(({ id }) => dids.has(id));
  await addWallets(tx, created);
  await audit(tx, caller, ...created.flatMap((user) => auditEntries(undefined, user)));
  return dids;
}

/** Locked in the order of JavaScript's `sort`, as owners are. */
export async function findUsers(tx: Tx, dids: string[], lock: boolean): Promise<StoredUser[]> {
  if (dids.length === 0) return [];
  // A statement that waited for a lock would see the wallets as they were before it waited.
  if (lock)
    await tx.$executeRaw`SELECT FROM users WHERE id = ANY(${dids}::text[]) ORDER BY id COLLATE "C" FOR NO KEY UPDATE`;
  return tx.$queryRaw<StoredUser[]>`
    SELECT *,
      (SELECT coalesce(jsonb_agg(w), '[]') FROM wallets w WHERE user_id = u.id) AS wallets,
      (SELECT coalesce(jsonb_agg(w), '[]') FROM smart_wallets w WHERE user_id = u.id) AS smart_wallets
    FROM users u WHERE id = ANY(${dids}::text[]) ORDER BY id COLLATE "C"`;
}

export async function rolesChangedSince(tx: Tx, dids: string[], entry: bigint): Promise<Set<string>> {
  const changed = await tx.$queryRaw<{ target: string }[]>`
    SELECT target FROM unnest(${dids}::text[]) AS did,
      LATERAL (SELECT target, action, id FROM audit_log WHERE target = did OFFSET 0) AS entries
    WHERE action = 'user.role' AND id > ${entry}`;
  return new Set(changed.map(({ target }) => target));
}

/** The caller must hold the users' row locks. */
export async function updateUsers(tx: Tx, users: ImportedUser[]): Promise<void> {
  if (users.length === 0) return;
  const dids = users.map(({ id }) => id);
  const rows = users.map((user) => [user.id, toRow(user)]);
  await tx.$executeRaw`
    UPDATE users SET (${COLUMNS}) = (SELECT ${COLUMNS} FROM jsonb_populate_record(
      NULL::users, ${JSON.stringify(Object.fromEntries(rows))}::jsonb -> users.id))
    WHERE id = ANY(${dids}::text[])`;
  await addWallets(tx, users);
}
