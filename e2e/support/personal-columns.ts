// Every column, classed. A new one fails e2e/api/privacy.spec.ts until it is listed here, and if it is listed as
// `erased` and holds text, until that test gives it a marked value, finds it in the export and sees it erased.

interface Classes {
  /** About a person, and removed or blanked when they are erased. */
  erased?: string;
  /** About a person, and kept for a reason that docs/privacy.md gives. */
  kept?: string;
  /** About nobody. */
  impersonal?: string;
}

export const COLUMNS: Record<string, Classes> = {
  users: {
    erased:
      "roles contact_name contact_email contact_phone verified_email verified_phone search_text has_passkey created_at",
    kept: "id seq suspended signed_out_at identity_issued_at erased_at",
  },
  wallets: { erased: "user_id chain_type eoa_address kind" },
  smart_wallets: { erased: "user_id address type" },
  named_wallets: { erased: "id user_id name is_eoa eoa_address smart_address smart_index" },
  passkeys: {
    erased: "id user_id name host credential_id public_key counter transports created_at last_used_at",
  },
  sessions: {
    erased: "device address unlock_hash unlocked_at",
    kept: "id seq user_id fingerprint refreshable admitted first_issued_at created_at last_used_at token_expires_at ended_at ended_by",
  },
  locations: {
    erased: `owner_id review_note admin_email admin_phone contact_firstname contact_lastname contact_phone pos_system
      sole_proprietorship tipping_policy tipping_division table_coverage service_stations tablet_model messaging_service
      reference`,
    // Once it is approved. Otherwise the whole row goes.
    kept: `id name description type street city state zip lat lng phone email website image_url maps_page google_id rating
      opening_hours approval revision search_text match_key created_at`,
  },
  location_traces: { erased: "user_id", kept: "id location_id match_key digest" },
  audit_subjects: { erased: "entry_id user_id" },
  former_locations: { erased: "user_id location_id last_entry" },
  claims: { kept: "id code_id event_id user_id address tx_hash created_at paid_at" },
  audit_log: {
    erased: "changes address",
    kept: "id at action actor target request_id",
    impersonal: "key key_name",
  },
  events: {
    kept: "owner_id",
    impersonal: "id seq title description amount code_count claim_count expires_at search_text",
  },
  admin_keys: {
    kept: "created_by rotated_by",
    impersonal: "id seq name prefix scopes created_by_key created_at expires_at last_used_at revoked_at",
  },
  admin_key_secrets: { impersonal: "hash key_id retires_at" },
  codes: { impersonal: "id seq event_id" },
  everyone_signed_out: { impersonal: "id at" },
  // Rows in these two are gone within minutes, and name no user.
  key_failures: { impersonal: "address count resets_at" },
  passkey_challenges: { impersonal: "challenge session_id expires_at" },
};

/** Erased text that no caller chooses, so that it can't carry a mark. */
export const UNMARKABLE = [
  ...["users.roles", "wallets.user_id", "wallets.kind", "smart_wallets.user_id", "sessions.unlock_hash"],
  ...[
    "passkeys.user_id",
    "passkeys.host",
    "passkeys.credential_id",
    "locations.owner_id",
    "former_locations.user_id",
    "location_traces.user_id",
    "audit_subjects.user_id",
    "named_wallets.user_id",
  ],
];

export const columnsThatAre = (...classes: (keyof Classes)[]) =>
  Object.entries(COLUMNS).flatMap(([table, lists]) =>
    classes.flatMap((name) => lists[name]?.split(/\s+/) ?? []).map((column) => `${table}.${column}`),
  );
