import { madeByKey } from "@/lib/accounts/audit/list";
import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";

export const events: Feature = {
  paths: { Events: ["/events"] },
  tables: ["events", "codes"],
  scopes: {
    "events:read": "See events, and claims with their members and addresses, and print codes",
    "events:write": "Create and change events, and mark claims paid without seeing whose they are",
  },
  auditActions: {
    "event.create": "Event created",
    "event.update": "Event edited",
    "event.add_codes": "Codes added",
    "event.delete": "Event deleted",
  },
  errors: { event_has_claims: 409, event_expired: 409 },
  export: {
    events: {
      about: "Those that they created.",
      rows: (did) =>
        sql`SELECT id, title FROM events WHERE owner_id = ${did} AND NOT ${madeByKey(sql`events.id`)} ORDER BY seq`,
    },
  },
  erase: { nothing: "An event is the community's, and holds only the DID of whoever made it." },
};
