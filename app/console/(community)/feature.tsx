import { Coins, LayoutGrid, Store, Ticket, Upload } from "lucide-react";
import type { PageFeature } from "@/app/features";
import { ClaimsCard, UnpaidClaims } from "@/components/community/account/claims-card";
import { LocationsCard } from "@/components/community/account/locations-card";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/query-view";
import { Table } from "@/components/ui/table";
import { WriteOnlyEventsCard } from "./events/write-only-card";
import { NAME_COLUMN, STATUS_COLUMN } from "./locations/columns";
import { sentences } from "./sentences";

export const community: PageFeature = {
  sections: [
    ["/console", "Overview", LayoutGrid, "admin"],
    ["/console/locations", "Locations", Store, "locations:read"],
    ["/console/locations/import", "Import", Upload, "locations:write"],
    ["/console/events", "Events", Ticket, "events:read"],
    ["/console/claims", "Claims", Coins, "events:read"],
  ],
  sentences,
  AccountCards: ({ locations }) => (
    <>
      <LocationsCard locations={locations} />
      <ClaimsCard />
    </>
  ),
  UserCards: ({ locations }) => (
    <Card flush title="Locations">
      {locations.length === 0 ? (
        <Empty icon={<Store />} title="No locations" />
      ) : (
        <Table
          label="Their locations"
          columns={[NAME_COLUMN, STATUS_COLUMN]}
          rows={locations}
          rowKey={(row) => row.id}
        />
      )}
    </Card>
  ),
  AccessCards: WriteOnlyEventsCard,
  erasure: {
    goes: ", and any location that is not approved",
    stays:
      ", and each claim with the address that it is paid to. An approved location stays in the directory, with no owner and no private details",
    Warning: UnpaidClaims,
  },
};
