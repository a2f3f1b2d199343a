// Written by `npm run openapi`, from each feature.ts and the migrations.

export const API_ROOTS = [
  "users",
  "admin",
  "auth",
  "wallets",
  "locations",
  "events",
  "claims",
  "health",
  "metrics",
  "openapi.json"
] as const;

export const TABLES = [
  "users",
  "wallets",
  "smart_wallets",
  "sessions",
  "everyone_signed_out",
  "roles",
  "named_wallets",
  "passkeys",
  "passkey_challenges",
  "locations",
  "location_owners",
  "deleted_locations",
  "location_seals",
  "events",
  "codes",
  "claims",
  "admin_keys",
  "admin_key_secrets",
  "key_failures",
  "audit_log",
  "audit_subjects",
  "audit_feed"
] as const;

export const LAST_MIGRATION = "20261225033000_role_revisions" as const;

export const SCOPE_WORDS = {
  "users:read": "See members’ details, wallets, sessions and locations",
  "users:suspend": "Suspend, restore and sign out members",
  "users:write": "Suspend members, and grant or remove any role that has no scopes, which shows that member’s roles",
  "locations:read": "See and export every location, with its private details",
  "locations:write": "Review, edit, import and delete locations, and see the public details of those that it changes",
  "events:read": "See events, and claims with their members and addresses, and print codes",
  "events:write": "Create and change events, and mark claims paid without seeing whose they are",
  "audit:read": "Read the audit log, with who did what and from which address",
  "metrics:read": "Read the metrics",
  "admin": "All of these, and managing keys and admins"
} as const;

export const AUDIT_LABELS = {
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
  "role.create": "Role created",
  "role.update": "Role edited",
  "role.delete": "Role deleted",
  "session.unlock": "Unlocked",
  "session.lock": "Locked",
  "passkey.add": "Passkey added",
  "passkey.remove": "Passkey removed",
  "passkey.reset": "Passkeys reset",
  "location.create": "Location added",
  "location.update": "Location edited",
  "location.review": "Location reviewed",
  "location.delete": "Location deleted",
  "location.import": "Locations imported",
  "event.create": "Event created",
  "event.update": "Event edited",
  "event.add_codes": "Codes added",
  "event.delete": "Event deleted",
  "claim.create": "Code claimed",
  "claim.pay": "Claim paid",
  "claim.unpay": "Payment taken back",
  "key.create": "Key created",
  "key.rotate": "Key rotated",
  "key.revoke": "Key revoked",
  "audit.prune": "Old entries removed"
} as const;

export const FEATURE_ERRORS = {
  "last_admin": 409,
  "account_deleted": 409,
  "role_in_use": 409,
  "role_changed": 409,
  "role_exists": 409,
  "wallet_limit": 409,
  "passkey_invalid": 403,
  "location_limit": 409,
  "location_changed": 409,
  "import_invalid": 422,
  "event_has_claims": 409,
  "event_expired": 409,
  "code_claimed": 409,
  "already_claimed": 409,
  "already_paid": 409,
  "key_inactive": 409
} as const;
