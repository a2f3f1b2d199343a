import { addressOf } from "@/components/community/locations/links";
import { ReviewBadge } from "@/components/community/locations/review-badge";
import type { Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { NameLink, UserLink } from "@/app/console/links";

export const NAME_COLUMN: Column<FullLocation> = {
  header: "Location",
  cell: (location) => (
    <>
      <NameLink href={`/console/locations/${location.id}`}>{location.name}</NameLink>
      <p className="text-xs text-muted">{addressOf(location)}</p>
    </>
  ),
};

export const STATUS_COLUMN: Column<FullLocation> = {
  header: "Status",
  className: "w-28",
  cell: ({ approval }) => <ReviewBadge approval={approval} />,
};

export const COLUMNS: Column<FullLocation>[] = [
  NAME_COLUMN,
  { header: "Type", className: "w-1/6 text-muted max-md:hidden", cell: ({ type }) => type },
  {
    header: "Owner",
    className: "w-1/5 text-muted max-sm:hidden",
    cell: ({ owner_id }) => (owner_id ? <UserLink id={owner_id} /> : "None"),
  },
  {
    header: "Added",
    className: "text-muted max-md:hidden",
    cell: (row) => <Time value={row.created_at} dateOnly />,
  },
  STATUS_COLUMN,
];
