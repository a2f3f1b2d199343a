import { audit } from "@/lib/audit/record";
import type { UserCaller } from "@/lib/auth/caller";
import { batched } from "@/lib/db/batch";
import { db, type Tx } from "@/lib/db/client";
import { sql } from "@/lib/db/query";
import { type LocationRow, toFullLocation } from "@/lib/locations/rows";
import { searchText } from "@/lib/search";
import { lockUser, toUser, unknownUser, type UserRow } from "./rows";
import type { Account, Contact, Wallet } from "./schemas";

interface AccountRow extends UserRow {
  wallets: Wallet[] | null;
  locations: LocationRow[] | null;
}

/** One statement, where Prisma's `include` would send three: this is the busiest route. */
const readAccount = batched<string, AccountRow>(
  (dids) => sql`
    SELECT n::int, u.*,
      (SELECT json_agg(json_build_object('eoa_address', eoa_address, 'chain_type', chain_type)
                       ORDER BY chain_type, eoa_address) FROM wallets WHERE user_id = u.id) AS wallets,
      (SELECT json_agg(l ORDER BY id) FROM locations l WHERE owner_id = u.id) AS locations
    FROM unnest(${dids}::text[]) WITH ORDINALITY AS wanted (did, n) JOIN users u ON u.id = did`,
);

export async function getAccount(did: string): Promise<Account> {
  const row = await readAccount(did);
  if (!row) throw unknownUser();
  return {
    user: toUser(row),
    wallets: row.wallets ?? [],
    locations: row.locations?.map(toFullLocation) ?? [],
  };
}

/** Changes the caller's contact fields, or replaces their wallets. */
export async function updateAccount(caller: UserCaller, contact: Contact, wallets?: Wallet[]): Promise<void> {
  const user_id = caller.userDid;
  await db().$transaction(async (tx) => {
    const { contact_name, contact_email, contact_phone } = await lockUser(tx, user_id);
    const before = { contact_name, contact_email, contact_phone, wallets: await addressesOf(tx, user_id) };
    if (wallets) {
      await tx.wallet.deleteMany({ where: { user_id } });
      await tx.wallet.createMany({
        data: wallets.map((wallet) => ({ ...wallet, user_id })),
        skipDuplicates: true,
      });
    }
    const after = {
      ...before,
      ...contact,
      wallets: wallets ? await addressesOf(tx, user_id) : before.wallets,
    };
    const search_text = searchText(user_id, after.contact_name, after.contact_email, ...after.wallets);
    await tx.user.update({ where: { id: user_id }, data: { ...contact, search_text } });
    await audit(tx, caller, { action: "user.update", target: user_id, before, after });
  });
}

async function addressesOf(tx: Tx, user_id: string): Promise<string[]> {
  const wallets = await tx.wallet.findMany({ where: { user_id }, orderBy: { eoa_address: "asc" } });
  return wallets.map((wallet) => wallet.eoa_address);
}
