import type { Tx } from "@/lib/platform/db/client";
import { searchText } from "@/lib/platform/search";
import type { UserRow } from "./rows";

export interface Addresses {
  wallets: string[];
  smart_wallets: string[];
}

export async function addressesOf(tx: Tx, user_id: string): Promise<Addresses> {
  const wallets = await tx.wallet.findMany({ where: { user_id }, orderBy: { eoa_address: "asc" } });
  const smart = await tx.smartWallet.findMany({ where: { user_id }, orderBy: { address: "asc" } });
  return {
    wallets: wallets.map((wallet) => wallet.eoa_address),
    smart_wallets: smart.map((wallet) => wallet.address),
  };
}

type Searched = Pick<UserRow, "id" | "contact_name" | "contact_email" | "verified_email" | "verified_phone">;

export function userSearchText(user: Searched, { wallets, smart_wallets }: Addresses): string {
  const { id, contact_name, contact_email, verified_email, verified_phone } = user;
  return searchText(
    id,
    contact_name,
    contact_email,
    verified_email,
    verified_phone,
    ...wallets,
    ...smart_wallets,
  );
}
