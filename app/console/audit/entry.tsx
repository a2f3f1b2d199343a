import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { ShortId } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { type Column, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { Sentence } from "./sentence";

type Change = AuditEntry["changes"][string] & { field: string };

function shown(value: unknown): ReactNode {
  if (value === null || value === undefined || value === "")
    return <span className="text-muted italic">none</span>;
  return typeof value === "string" ? value : JSON.stringify(value);
}

const COLUMNS: Column<Change>[] = [
  {
    header: "Field",
    className: "w-1/4 whitespace-nowrap",
    cell: ({ field }) => <code className="text-xs">{field}</code>,
  },
  { header: "Before", className: "w-1/3 text-muted", cell: ({ before }) => shown(before) },
  { header: "After", cell: ({ after }) => shown(after) },
];

export function Entry({ entry }: { entry: AuditEntry }): ReactNode {
  const [open, setOpen] = useState(false);
  const changes = Object.entries(entry.changes).map(([field, values]) => ({ field, ...values }));
  const details = (
    <div className="grid grid-cols-1 items-start gap-5 px-4 pt-1 pb-4 text-[13px] sm:px-5 lg:grid-cols-[minmax(0,1fr)_17rem]">
      <div className="rounded-lg border bg-canvas">
        <Table
          label={`Changes in entry ${entry.id}`}
          columns={COLUMNS}
          rows={changes}
          rowKey={(row) => row.field}
        />
      </div>
      <Facts
        facts={{
          Action: <code>{entry.action}</code>,
          ...(entry.actor && {
            [entry.key ? "Acting as" : "Actor"]: <ShortId value={entry.actor} what="actor’s ID" />,
          }),
          ...(entry.key && { Key: <ShortId value={entry.key} what="key ID" /> }),
          Target: <ShortId value={entry.target} what="target’s ID" />,
          Address: shown(entry.address),
          Request: <ShortId value={entry.request_id} what="request ID" />,
        }}
      />
    </div>
  );
  return (
    <li>
      <div className="flex items-center gap-3 py-2 pr-2 pl-4 sm:pl-5">
        <div className="flex min-w-0 flex-1 justify-between gap-x-6 max-sm:flex-col sm:items-baseline">
          <Sentence entry={entry} />
          <span className="text-xs text-muted tabular-nums">
            <Time value={entry.at} />
          </span>
        </div>
        <Button
          variant="ghost"
          size="icon"
          aria-label={`Details of entry ${entry.id}`}
          aria-expanded={open}
          icon={<ChevronDown className={open ? "rotate-180" : undefined} />}
          onClick={() => setOpen(!open)}
        />
      </div>
      {open && details}
    </li>
  );
}
