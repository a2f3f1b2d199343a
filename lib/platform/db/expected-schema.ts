// What this code needs of the database. A test compares both with the migrations.

export const LAST_MIGRATION = "20261224190000_whose_data";

export const TABLES = [
  ...["users", "wallets", "smart_wallets", "named_wallets"],
  ...["sessions", "everyone_signed_out", "passkeys", "passkey_challenges"],
  ...["admin_keys", "admin_key_secrets", "key_failures", "audit_log", "audit_subjects"],
  ...["locations", "location_traces", "former_locations", "events", "codes", "claims"],
];
