"use client";

import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { addressOf } from "@/components/community/locations/links";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { Empty, QueryView } from "@/components/ui/query-view";
import { Time } from "@/components/ui/time";
import type { Overview } from "@/lib/client/openapi.gen";
import { Sentence } from "../audit/sentence";
import { useGet } from "../data";
import { DayChart } from "./day-chart";
import { SegmentFilter, useFilters } from "../filters";
import { ButtonLink, NameLink } from "../links";
import { Stat, Stats } from "./stat";

const ROW = "flex items-baseline justify-between gap-4 px-4 py-3 sm:px-5";

export function OverviewView(): ReactNode {
  const filters = useFilters("days");
  const utc_offset_minutes = -new Date().getTimezoneOffset();
  const overview = useGet("/admin/overview", { query: { ...filters, utc_offset_minutes } });
  const period = (
    <SegmentFilter
      name="days"
      label="Period"
      choices={[
        ["7", "7 days"],
        ["", "30 days"],
        ["90", "90 days"],
      ]}
    />
  );
  return (
    <Page title="Overview" description="What needs you, and how the community is growing." action={period}>
      <div className="grid grid-cols-1 gap-5">
        <QueryView query={overview}>{(data) => <Figures {...data} />}</QueryView>
        <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
          <Waiting />
          <Activity />
        </div>
      </div>
    </Page>
  );
}

function Figures({ days, ...totals }: Overview): ReactNode {
  return (
    <>
      <Stats>
        <Stat label="Waiting for review" value={totals.pending_locations} href="/console/locations" />
        <Stat label="Unpaid claims" value={totals.unpaid_claims} href="/console/claims?paid=false" />
        <Stat
          label="In the directory"
          value={totals.approved_locations}
          href="/console/locations?status=approved"
        />
        <Stat label="Users" value={totals.users} href="/console/users" />
      </Stats>
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <DayChart noun="sign-in" days={days.map(({ date, sign_ins }) => ({ date, count: sign_ins }))} />
        <DayChart
          noun="new location"
          days={days.map(({ date, new_locations }) => ({ date, count: new_locations }))}
        />
      </div>
    </>
  );
}

function Waiting(): ReactNode {
  const queue = useGet("/admin/locations", { query: { status: "pending", count: 5 } });
  return (
    <Card
      flush
      title="Next to review"
      action={<ButtonLink href="/console/locations">Open the queue</ButtonLink>}
    >
      <QueryView
        query={queue}
        isEmpty={({ locations }) => locations.length === 0}
        empty={<Empty icon={<CircleCheck />} title="Nothing is waiting" />}
      >
        {({ locations }) => (
          <ul className="divide-y">
            {locations.map((location) => (
              <li key={location.id} className={ROW}>
                <div className="min-w-0">
                  <NameLink href={`/console/locations/${location.id}`}>{location.name}</NameLink>
                  <p className="truncate text-xs text-muted">{addressOf(location)}</p>
                </div>
                <span className="text-xs text-muted">
                  <Time value={location.created_at} dateOnly />
                </span>
              </li>
            ))}
          </ul>
        )}
      </QueryView>
    </Card>
  );
}

function Activity(): ReactNode {
  const latest = useGet("/admin/audit", { query: { count: 6 } });
  return (
    <Card flush title="Latest activity" action={<ButtonLink href="/console/audit">See it all</ButtonLink>}>
      <QueryView query={latest} empty={<Empty title="Nothing has happened yet" />}>
        {(entries) => (
          <ul className="divide-y">
            {entries.map((entry) => (
              <li key={entry.id} className={ROW}>
                <Sentence entry={entry} />
                <span className="text-xs text-muted">
                  <Time value={entry.at} dateOnly />
                </span>
              </li>
            ))}
          </ul>
        )}
      </QueryView>
    </Card>
  );
}
