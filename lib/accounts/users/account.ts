import { audit } from "@/lib/audit/record";
import type { UserCaller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import { batched } from "@/lib/db/batch";
import { literal, query, sql } from "@/lib/db/query";
import { type LocationRow, toFullLocation } from "@/lib/locations/rows";
import { lockUser, toUser, unknownUser, type ShownColumns } from "./rows";
import type { Account, Contact, SmartWallet, Wallet } from "./schemas";
import { addressesOf, userSearchText } from "./search-text";

interface AccountRow extends ShownColumns {
  wallets: Wallet[] | null;
  smart_wallets: SmartWallet[] | null;
  locations: LocationRow[] | null;
}

/** The rest of an owner's are read apart, so that a large account holds up nobody else in its batch. */
const FIRST_LOCATIONS = 2;
const LOCATIONS_PER_READ = 25;

/** One statement, where Prisma's `include` would send four: this is the busiest route. */
const readAccount = batched<string, AccountRow>(
  "account",
  "ordinary",
  (each) => sql`
    SELECT n::int, u.*,
      (SELECT json_agg(json_build_object('eoa_address', eoa_address, 'chain_type', chain_type, 'kind', kind)
                       ORDER BY chain_type, eoa_address) FROM wallets WHERE user_id = u.id) AS wallets,
      (SELECT json_agg(json_build_object('address', address, 'type', type) ORDER BY address)
       FROM smart_wallets WHERE user_id = u.id) AS smart_wallets,
      (SELECT json_agg(l) FROM (SELECT * FROM locations WHERE owner_id = u.id ORDER BY id LIMIT ${literal(FIRST_LOCATIONS)}) l) AS locations
    FROM unnest(${each((did) => did)}) WITH ORDINALITY AS wanted (did, n),
      LATERAL (
        SELECT id, roles, contact_name, contact_email, contact_phone, verified_email, verified_phone, has_passkey,
               suspended, created_at
        FROM users WHERE id = did LIMIT 1
      ) u`,
);

export async function getAccount(did: string): Promise<Account> {
  const row = await readAccount(did);
  if (!row) throw unknownUser();
  return {
    user: toUser(row),
    wallets: row.wallets ?? [],
    smart_wallets: row.smart_wallets ?? [],
    locations: (await withTheRest(did, row.locations ?? [])).map(toFullLocation),
  };
}

/** A few rows at a time, since an account from before the limit on size can hold tens of megabytes. */
async function withTheRest(did: string, first: LocationRow[]): Promise<LocationRow[]> {
  const all = [...first];
  for (let hasMore = first.length === FIRST_LOCATIONS; hasMore;) {
    const rows = await query<LocationRow>(sql`
      SELECT * FROM locations WHERE owner_id = ${did} AND id > ${all.at(-1)?.id} ORDER BY id LIMIT ${LOCATIONS_PER_READ}`);
    all.push(...rows);
    hasMore = rows.length === LOCATIONS_PER_READ;
  }
  return all;
}

export async function updateContact(caller: UserCaller, contact: Contact): Promise<void> {
  await transactionFor(caller, async (tx) => {
    const before = await lockUser(tx, caller.userDid);
    const after = { ...before, ...contact };
    const search_text = userSearchText(after, await addressesOf(tx, before.id));
    await tx.user.update({ where: { id: before.id }, data: { ...contact, search_text } });
    await audit(tx, caller, { action: "user.update", target: before.id, before, after });
  });
}
