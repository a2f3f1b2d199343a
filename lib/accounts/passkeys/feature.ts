import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";

export const passkeys: Feature = {
  paths: { "Admin mode": ["/users/passkeys", "/admin/users/{id}/passkeys", "/auth/unlock", "/auth/lock"] },
  tables: ["passkeys", "passkey_challenges"],
  auditActions: {
    "session.unlock": "Unlocked",
    "session.lock": "Locked",
    "passkey.add": "Passkey added",
    "passkey.remove": "Passkey removed",
    "passkey.reset": "Passkeys reset",
  },
  errors: { passkey_invalid: 403 },
  export: {
    passkeys: {
      about: "With their public keys.",
      rows: (did) => sql`
        SELECT id, name, host, credential_id, encode(public_key, 'hex') AS public_key, transports, created_at, last_used_at
        FROM passkeys WHERE user_id = ${did} ORDER BY created_at`,
    },
  },
  erase: (tx, { did }) => tx.passkey.deleteMany({ where: { user_id: did } }),
};
