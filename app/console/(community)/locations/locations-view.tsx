"use client";

import { CircleCheck, Store, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/download-button";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import { useList } from "@/app/console/data";
import { SearchFilter, SegmentFilter, Toolbar, useFilters } from "@/app/console/filters";
import { ButtonLink } from "@/app/console/links";
import { List, ListTable } from "@/app/console/list";
import { Actions } from "@/app/console/record-page";
import { COLUMNS } from "./columns";
import { ReviewCard } from "./review-card";

const NO_MATCH = <Empty icon={<Store />} title="No locations match" />;

export function LocationsView(): ReactNode {
  const { status, search } = useFilters("status", "search");
  const files = (
    <Actions>
      {["CSV", "GeoJSON"].map((label) => (
        <DownloadButton
          key={label}
          from={`/admin/locations/export?format=${label.toLowerCase()}`}
          saveAs={`locations.${label.toLowerCase()}`}
          aria-label={`Export all as ${label}`}
        >
          {label}
        </DownloadButton>
      ))}
      <ButtonLink href="/console/locations/import">
        <Upload /> Import
      </ButtonLink>
    </Actions>
  );
  return (
    <Page title="Locations" description="Only approved locations appear in the directory." action={files}>
      <Toolbar>
        <SegmentFilter
          name="status"
          label="Status"
          choices={[
            ["", "In review"],
            ["approved", "Approved"],
            ["rejected", "Rejected"],
            ["all", "All"],
          ]}
        />
        <SearchFilter name="search" label="Search by name, type or address" />
      </Toolbar>
      {status ? (
        <Listing status={status === "all" ? "" : status} search={search} />
      ) : (
        <Queue search={search} />
      )}
    </Page>
  );
}

function Queue({ search }: { search: string }): ReactNode {
  const queue = useList("/admin/locations", { query: { status: "pending", search, count: 10 } });
  const done = (
    <Empty icon={<CircleCheck />} title="Nothing is waiting">
      New and edited locations appear here for review.
    </Empty>
  );
  return (
    <List list={queue} empty={<Card flush>{search ? NO_MATCH : done}</Card>}>
      {(locations) => (
        <div className="grid grid-cols-1 gap-5">
          {locations.map((location) => (
            <ReviewCard key={location.id} location={location} />
          ))}
        </div>
      )}
    </List>
  );
}

function Listing(filters: { status: string; search: string }): ReactNode {
  const locations = useList("/admin/locations", { query: filters });
  return (
    <Card flush>
      <ListTable label="Locations" list={locations} columns={COLUMNS} empty={NO_MATCH} />
    </Card>
  );
}
