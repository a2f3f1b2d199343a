import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";

export const claims: Feature = {
  paths: { Claims: ["/claims", "/admin/claims"] },
  tables: ["claims"],
  auditActions: {
    "claim.create": "Code claimed",
    "claim.pay": "Claim paid",
    "claim.unpay": "Payment taken back",
  },
  errors: { code_claimed: 409, already_claimed: 409, already_paid: 409 },
  export: {
    claims: {
      about: "With the address that each is paid to.",
      rows: (did) => sql`
        SELECT c.id, event_id AS event, title, amount, address, tx_hash, created_at, paid_at
        FROM claims c JOIN events e ON e.id = event_id WHERE user_id = ${did} ORDER BY c.id`,
    },
  },
  erase: { nothing: "A claim stays, so that it is paid once, and an unpaid one can still be paid." },
};
