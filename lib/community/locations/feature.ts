import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";
import { eraseFromLocations, lockLocationsOf } from "./erase";

export const locations: Feature = {
  paths: { Locations: ["/locations", "/admin/locations"] },
  tables: ["locations", "location_owners", "deleted_locations", "location_seals"],
  scopes: {
    "locations:read": "See and export every location, with its private details",
    "locations:write":
      "Review, edit, import and delete locations, and see the public details of those that it changes",
  },
  auditActions: {
    "location.create": "Location added",
    "location.update": "Location edited",
    "location.review": "Location reviewed",
    "location.delete": "Location deleted",
    "location.import": "Locations imported",
  },
  errors: { location_limit: 409, location_changed: 409, import_invalid: 422 },
  // Those that they own now are part of their account, which the download starts with.
  export: {
    former_locations: {
      about: "The IDs of those that they once owned.",
      rows: (did) => sql`
        SELECT location_id AS id FROM location_owners WHERE user_id = ${did}
        EXCEPT SELECT id FROM locations WHERE owner_id = ${did} ORDER BY id`,
    },
  },
  lockBeforeErasing: lockLocationsOf,
  erase: eraseFromLocations,
};
