// The wallets that a member lists and names. They are the member's word, so no payout or search reads them.
import type { UserCaller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import { query, sql, type Sql } from "@/lib/platform/db/query";
import { Problem } from "@/lib/platform/problem";
import { lockUser } from "../users/rows";
import type { NamedWallet, NewWallet, WalletName } from "./schemas";

const WALLETS_PER_USER = 100;

/** Case is only a checksum in a hexadecimal address, but in a Solana address it counts. */
const canonical = (column: Sql): Sql =>
  sql`CASE WHEN ${column} ~ '^0x' THEN lower(${column}) ELSE ${column} END`;

export function listWallets(did: string): Promise<NamedWallet[]> {
  return query<NamedWallet>(sql`
    SELECT id, user_id AS owner, name, is_eoa, false AS is_redeemer, false AS is_minter,
           eoa_address, smart_address, smart_index,
           ${canonical(sql`eoa_address`)} IN (SELECT ${canonical(sql`eoa_address`)} FROM wallets WHERE user_id = ${did})
           AND CASE WHEN smart_address IS NULL THEN is_eoa ELSE
             ${canonical(sql`smart_address`)} IN (SELECT ${canonical(sql`address`)} FROM smart_wallets WHERE user_id = ${did})
           END AS verified
    FROM named_wallets WHERE user_id = ${did} ORDER BY id`);
}

/** Returns its ID. Two tabs may both add a smart wallet as they sign in, so a repeat gets the first one's. */
export function addWallet(caller: UserCaller, { name = "", ...wallet }: NewWallet): Promise<number> {
  const user_id = caller.userDid;
  const where = { ...wallet, user_id, smart_address: wallet.smart_address || null };
  return transactionFor(caller, async (tx) => {
    await lockUser(tx, user_id);
    const repeated = typeof wallet.smart_index === "number" && (await tx.namedWallet.findFirst({ where }));
    if (repeated) return repeated.id;
    if ((await tx.namedWallet.count({ where: { user_id } })) >= WALLETS_PER_USER)
      throw new Problem("wallet_limit", `A member can list ${WALLETS_PER_USER} wallets.`);
    return (await tx.namedWallet.create({ data: { ...where, name } })).id;
  });
}

export async function renameWallet(caller: UserCaller, { id, name }: WalletName): Promise<void> {
  await transactionFor(caller, (tx) =>
    tx.namedWallet.updateMany({ where: { id, user_id: caller.userDid }, data: { name } }),
  );
}
