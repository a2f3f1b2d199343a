// A wallet has one holder, as at Privy. The SQL functions `wallet_holders` and `reserve_wallets` compare addresses.
import type { Caller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import type { Identity } from "./linked-accounts";
import { lockUser } from "./rows";
import { addressesOf, userSearchText } from "./search-text";

type Wallets = Pick<Identity, "wallets" | "smart_wallets">;

/** A row of `wallet_holders`. */
export interface Holding {
  /** The address as it was asked for. */
  listed: string;
  /** The same address as its holder has it, perhaps in another case. */
  stored: string;
  holder: string;
}

export function addressesIn({ wallets, smart_wallets }: Wallets): string[] {
  return [...wallets.map((wallet) => wallet.eoa_address), ...smart_wallets.map((wallet) => wallet.address)];
}

export function withoutWallets<Holder extends Wallets>(holder: Holder, addresses: string[]): Holder {
  return {
    ...holder,
    wallets: holder.wallets.filter((wallet) => !addresses.includes(wallet.eoa_address)),
    smart_wallets: holder.smart_wallets.filter((wallet) => !addresses.includes(wallet.address)),
  };
}

/**
 * Takes a wallet from its holder, unless they have meanwhile sent a token newer than `issuedAt`. It locks only the
 * holder's row, so two users who swap wallets can't wait for each other.
 */
export function releaseWallet(caller: Caller, { holder, stored }: Holding, issuedAt: Date): Promise<void> {
  return transactionFor(caller, async (tx) => {
    const user = await lockUser(tx, holder);
    if (user.identity_issued_at && user.identity_issued_at > issuedAt) return;
    await tx.wallet.deleteMany({ where: { user_id: holder, eoa_address: stored } });
    await tx.smartWallet.deleteMany({ where: { user_id: holder, address: stored } });
    const [addresses] = await addressesOf(tx, [holder]);
    await tx.user.update({ where: { id: holder }, data: { search_text: userSearchText(user, addresses) } });
  });
}
