import type { Tx } from "@/lib/platform/db/client";
import { sql } from "@/lib/platform/db/query";
import { searchText } from "@/lib/platform/search";
import type { UserRow } from "./rows";

export interface Addresses {
  wallets: string[];
  smart_wallets: string[];
}

/** The `Addresses` of the user `u`, in the order of JavaScript's `sort`. */
export const ADDRESSES = sql`
  ARRAY(SELECT eoa_address FROM wallets WHERE user_id = u.id ORDER BY eoa_address COLLATE "C") AS wallets,
  ARRAY(SELECT address FROM smart_wallets WHERE user_id = u.id ORDER BY address COLLATE "C") AS smart_wallets`;

/** One for each DID, in the same order. */
export function addressesOf(tx: Tx, dids: string[]): Promise<Addresses[]> {
  return tx.$queryRaw`SELECT ${ADDRESSES} FROM unnest(${dids}::text[]) WITH ORDINALITY AS u (id, n) ORDER BY n`;
}

export type Searched = Pick<
  UserRow,
  "id" | "contact_name" | "contact_email" | "verified_email" | "verified_phone"
>;

export function userSearchText(
  user: Searched,
  { wallets = [], smart_wallets = [] }: Partial<Addresses> = {},
): string {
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
