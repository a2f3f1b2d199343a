"use client";

import { Plus, Ticket } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import type { Column } from "@/components/ui/table";
import type { Event } from "@/lib/client/openapi.gen";
import { useList } from "@/app/console/data";
import { SearchFilter, SegmentFilter, Toolbar, useFilters } from "@/app/console/filters";
import { DialogButton } from "@/components/ui/form-dialog";
import { NameLink } from "@/app/console/links";
import { ListTable } from "@/app/console/list";
import { counted } from "@/app/console/words";
import { EndTime, EventStatus } from "./event";
import { EventDialog } from "./event-dialog";
import { May } from "@/app/console/may";

const COLUMNS: Column<Event>[] = [
  {
    header: "Event",
    cell: ({ id, title, amount }) => (
      <>
        <NameLink href={`/console/events/${id}`}>{title}</NameLink>
        <p className="text-xs text-muted">{counted(amount, "token")} a code</p>
      </>
    ),
  },
  {
    header: "Claimed",
    className: "whitespace-nowrap tabular-nums",
    cell: ({ claims, codes }) => (
      <div className="flex items-center gap-3">
        <div className="h-1.5 w-20 overflow-hidden rounded-full bg-line max-sm:hidden">
          <div className="h-full bg-coral" style={{ width: `${codes && (100 * claims) / codes}%` }} />
        </div>
        {claims.toLocaleString()} of {codes.toLocaleString()}
      </div>
    ),
  },
  {
    header: "Ends",
    className: "whitespace-nowrap text-muted max-sm:hidden",
    cell: (event) => <EndTime event={event} />,
  },
  { header: "Status", cell: (event) => <EventStatus event={event} /> },
];

export function EventsView(): ReactNode {
  const filters = useFilters("search", "expired");
  const events = useList("/events", { query: filters });
  const create = (
    <DialogButton variant="primary" icon={<Plus />} dialog={(onClose) => <EventDialog onClose={onClose} />}>
      New event
    </DialogButton>
  );
  const empty = (
    <Empty
      icon={<Ticket />}
      title={filters.search ? "No events match" : filters.expired ? "No events yet" : "No open events"}
    >
      Create an event, print its QR codes, and hand one to each person who comes.
    </Empty>
  );
  return (
    <Page
      title="Events"
      description="One-time codes that members scan to claim tokens."
      action={<May scope="events:write">{create}</May>}
    >
      <Toolbar>
        <SegmentFilter
          name="expired"
          label="Which events"
          choices={[
            ["", "Open"],
            ["true", "All"],
          ]}
        />
        <SearchFilter name="search" label="Search events" />
      </Toolbar>
      <Card flush>
        <ListTable label="Events" list={events} columns={COLUMNS} empty={empty} />
      </Card>
    </Page>
  );
}
