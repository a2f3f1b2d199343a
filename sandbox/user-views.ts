import { createHash } from "node:crypto";
import type { WalletMode } from "./options";
import { type Account, isEmbedded, type User, type Wallet } from "./users";

export const walletId = ({ address }: Wallet): string =>
  createHash("sha256").update(address).digest("hex").slice(0, 24);

/** Only a TEE wallet has an ID. It is not stored, so one `stateDir` serves either mode. */
const idOf = (account: Account, mode: WalletMode): string | undefined =>
  mode === "tee" && account.type === "wallet" && isEmbedded(account) ? walletId(account) : undefined;

/** A user as Privy's API gives one. */
export function apiUser({ did, createdAt, links, metadata }: User, mode: WalletMode): object {
  const recovery_method = mode === "tee" ? "privy-v2" : "privy";
  return {
    id: did,
    created_at: createdAt,
    linked_accounts: links.map(({ account, verifiedAt }) => ({
      ...account,
      id: idOf(account, mode),
      ...(isEmbedded(account) && { wallet_index: 0, recovery_method, imported: false, delegated: false }),
      verified_at: verifiedAt,
      first_verified_at: verifiedAt,
      latest_verified_at: verifiedAt,
    })),
    custom_metadata: metadata,
    mfa_methods: [],
    has_accepted_terms: false,
    is_guest: false,
  };
}

/** The same user in an identity token, which has fewer fields and names some differently. */
export function identityClaims(
  { createdAt, links, metadata }: User,
  mode: WalletMode,
): Record<string, unknown> {
  const accounts = links.map(({ account, verifiedAt: lv }) =>
    account.type === "phone"
      ? { type: "phone", phone_number: account.phoneNumber, lv }
      : { ...account, id: idOf(account, mode), connector_type: undefined, lv },
  );
  return {
    cr: String(createdAt),
    linked_accounts: JSON.stringify(accounts),
    custom_metadata: metadata && JSON.stringify(metadata),
  };
}
