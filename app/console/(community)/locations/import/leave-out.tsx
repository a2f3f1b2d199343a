import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";

/** The rows that the admin has left out of the import. */
export interface LeftOut {
  /** Each row's number, with its location's name where the preview gave one. */
  rows: ReadonlyMap<number, string>;
  toggle: (row: number) => void;
}

export function LeaveOutButton({ row, leftOut }: { row: number; leftOut: LeftOut }): ReactNode {
  const label = leftOut.rows.has(row) ? "Put back" : "Leave out";
  return (
    <Button size="sm" aria-label={`${label} row ${row}`} onClick={() => leftOut.toggle(row)}>
      {label}
    </Button>
  );
}

/** The report only counts these rows, so the page lists them from its own state. */
export function LeftOutList({ leftOut }: { leftOut: LeftOut }): ReactNode {
  if (leftOut.rows.size === 0) return null;
  return (
    <ul aria-label="Rows left out" className="divide-y rounded-lg border border-dashed">
      {[...leftOut.rows]
        .sort(([a], [b]) => a - b)
        .map(([row, name]) => (
          <li key={row} className="flex items-center justify-between gap-3 px-3 py-2.5">
            <p className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
              <span className="text-muted">Row {row}</span>
              {name && <span className="min-w-0 font-medium wrap-anywhere">{name}</span>}
              <Badge tone="neutral">Left out</Badge>
            </p>
            <LeaveOutButton row={row} leftOut={leftOut} />
          </li>
        ))}
    </ul>
  );
}
