import { isEmbedded, type User } from "./users";

const EMBEDDED = { wallet_index: 0, recovery_method: "privy", imported: false, delegated: false };

/** A user as Privy's API gives one. */
export function apiUser({ did, createdAt, links, metadata }: User): object {
  return {
    id: did,
    created_at: createdAt,
    linked_accounts: links.map(({ account, verifiedAt }) => ({
      ...account,
      ...(isEmbedded(account) && EMBEDDED),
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
export function identityClaims({ createdAt, links, metadata }: User): Record<string, unknown> {
  const accounts = links.map(({ account, verifiedAt: lv }) =>
    account.type === "phone"
      ? { type: "phone", phone_number: account.phoneNumber, lv }
      : { ...account, connector_type: undefined, lv },
  );
  return {
    cr: String(createdAt),
    linked_accounts: JSON.stringify(accounts),
    custom_metadata: metadata && JSON.stringify(metadata),
  };
}
