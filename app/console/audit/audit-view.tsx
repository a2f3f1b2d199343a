"use client";

import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CONTROL } from "@/components/ui/field";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import { AUDIT_LABELS } from "@/lib/platform/catalogue.gen";
import { useList } from "../data";
import { SearchFilter, SelectFilter, setFilter, Toolbar, useFilters, useMirror } from "../filters";
import { ButtonLink } from "../links";
import { List } from "../list";
import { Entry } from "./entry";
import { actionsOn, KINDS } from "./kinds";

const ACTION_CHOICES: [string, string][] = [
  ["", "Any action"],
  ...KINDS.map((kind): [string, string] => [actionsOn(kind), `Any ${kind} action`]),
  ...Object.entries(AUDIT_LABELS),
];

/** The API takes a bare date as a day in UTC, but times are shown in the viewer's zone. A half-typed year is no limit. */
function localMoment(day: string, time: string): string {
  const moment = new Date(`${day}T${time}`);
  if (Number.isNaN(moment.getTime())) return "";
  return /^\d{4}-/.test(moment.toISOString()) ? moment.toISOString() : "";
}

export function AuditView(): ReactNode {
  const filters = useFilters("action", "actor", "target", "key", "by_key", "from", "to");
  const period = { from: localMoment(filters.from, "00:00"), to: localMoment(filters.to, "23:59:59.999") };
  const entries = useList("/admin/audit", { query: { ...filters, ...period } });
  const clear = Object.values(filters).some(Boolean) && (
    <ButtonLink href="/console/audit">Clear filters</ButtonLink>
  );
  const empty = (
    <Empty icon={<ScrollText />} title="No entries match">
      An ID must be given in full. Copy it from an entry’s details.
    </Empty>
  );
  return (
    <Page
      title="Audit log"
      description="Who signed in, and who changed what. It can’t be edited."
      action={clear}
    >
      <Toolbar>
        <SelectFilter name="action" label="Action" choices={ACTION_CHOICES} />
        <SelectFilter
          name="by_key"
          label="Done by"
          choices={[
            ["", "People and keys"],
            ["false", "People only"],
            ["true", "Keys only"],
          ]}
        />
        <DayFilter name="from" label="From" value={filters.from} />
        <DayFilter name="to" label="To" value={filters.to} />
        <div className="flex w-full flex-wrap gap-2">
          <SearchFilter name="actor" label="Actor’s ID" />
          <SearchFilter name="target" label="Target’s ID" />
          <SearchFilter name="key" label="Key’s ID" />
        </div>
      </Toolbar>
      <Card flush>
        <List list={entries} empty={empty}>
          {(rows) => (
            <ol aria-label="Entries" className="divide-y">
              {rows.map((entry) => (
                <Entry key={entry.id} entry={entry} />
              ))}
            </ol>
          )}
        </List>
      </Card>
    </Page>
  );
}

function DayFilter({ name, label, value }: { name: string; label: string; value: string }): ReactNode {
  const input = useMirror(value);
  return (
    <label className="flex items-center gap-2 text-[13px] whitespace-nowrap text-muted max-sm:w-full sm:ml-2">
      <span className="max-sm:w-12">{label}</span>
      <input
        ref={input}
        type="date"
        max="9999-12-31"
        onChange={({ target }) => setFilter(name, target.value)}
        className={`${CONTROL} text-ink`}
      />
    </label>
  );
}
