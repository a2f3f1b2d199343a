import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";
import { madeByKey } from "../audit/list";

export const keys: Feature = {
  paths: { "Keys and audit": ["/admin/keys"] },
  tables: ["admin_keys", "admin_key_secrets", "key_failures"],
  auditActions: { "key.create": "Key created", "key.rotate": "Key rotated", "key.revoke": "Key revoked" },
  errors: { key_inactive: 409 },
  export: {
    keys: {
      about: "Those that they created or last rotated.",
      rows: (did) => sql`
        SELECT id, name, created_at FROM admin_keys
        WHERE ${did} IN (created_by, rotated_by) AND NOT ${madeByKey(sql`admin_keys.id`)} ORDER BY seq`,
    },
  },
  erase: { nothing: "Their keys go on working, so that no script stops." },
};
