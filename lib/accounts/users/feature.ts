import type { Tx } from "@/lib/platform/db/client";
import { sql } from "@/lib/platform/db/query";
import type { Erasure, Feature } from "@/lib/platform/feature";
import { searchText } from "@/lib/platform/search";

export const users: Feature = {
  paths: { "Your account": ["/users"], Users: ["/admin/users"], Tokens: ["/auth", "/admin/sign-out"] },
  tables: ["users", "wallets", "smart_wallets", "sessions", "everyone_signed_out"],
  scopes: {
    "users:read": "See members’ details, wallets, sessions and locations",
    "users:suspend": "Suspend, restore and sign out members",
    "users:write":
      "Suspend members, and grant or remove any role that has no scopes, which shows that member’s roles",
  },
  auditActions: {
    "session.start": "Signed in",
    "session.end": "Session ended",
    "session.end_all": "Everyone signed out",
    "user.update": "Profile edited",
    "user.import": "User imported",
    "user.role": "Role changed",
    "user.suspend": "User suspended",
    "user.restore": "User restored",
    "user.sign_out": "Signed out everywhere",
    "user.erase": "Account deleted",
  },
  errors: { last_admin: 409, account_deleted: 409 },
  export: {
    sessions: {
      about: "Open and ended.",
      rows: (did) => sql`
        SELECT id, device, address, created_at, last_used_at, unlocked_at, ended_at, ended_by
        FROM sessions WHERE user_id = ${did} ORDER BY seq`,
    },
  },
  erase,
};

/** The user's and sessions' rows stay, because only they refuse the tokens that Privy has issued and may go on issuing. */
async function erase(tx: Tx, { did, isSelf }: Erasure): Promise<void> {
  await tx.wallet.deleteMany({ where: { user_id: did } });
  await tx.smartWallet.deleteMany({ where: { user_id: did } });
  await tx.$executeRaw`
    UPDATE users SET roles = '{}', has_passkey = false, search_text = ${searchText(did)},
      contact_name = '', contact_email = '', contact_phone = '', verified_email = '', verified_phone = '',
      erased_at = moment, created_at = moment, signed_out_at = greatest(signed_out_at, moment),
      identity_issued_at = greatest(identity_issued_at, moment)
    FROM clock_timestamp() AS moment WHERE id = ${did}`;
  await tx.$executeRaw`
    UPDATE sessions SET device = '', address = '', unlock_hash = NULL, unlocked_at = NULL,
      ended_at = coalesce(ended_at, now()), ended_by = coalesce(ended_by, ${isSelf ? "user" : "admin"})
    WHERE user_id = ${did}`;
}
