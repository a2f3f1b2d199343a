import { type ReactNode, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { counted } from "@/app/console/words";
import { labelOf, OUTCOMES } from "./labels";
import { LeaveOutButton, type LeftOut } from "./leave-out";

type Change = ImportReport["changes"][number];

const SHOWN_AT_FIRST = 10;
const NAMED = 20;
/** What could lose someone's work comes first. */
const ORDER: Change["outcome"][] = ["conflicts", "updated", "created"];
const CONFLICT_RESULTS: Record<Change["outcome"], string> = {
  conflicts: "so it is left alone",
  updated: "and will be overwritten",
  created: "and will be brought back",
};
const FIELD_ROW = "grid grid-cols-2 gap-x-3 sm:grid-cols-[10rem_minmax(0,1fr)_minmax(0,1fr)]";

/** A conflict that Overwrite applies has the outcome "updated" or "created". */
const isConflict = ({ outcome, overwrites }: Change): boolean =>
  outcome === "conflicts" || overwrites === true;
const rankOf = (change: Change): number => ORDER.indexOf(isConflict(change) ? "conflicts" : change.outcome);

const isPublished = ({ outcome, fields }: Change): boolean =>
  outcome !== "conflicts" && fields.some(({ field, after }) => field === "approval" && after === true);

function wordsFor(field: string, value: unknown): string {
  if (field === "approval") return value === null ? "Waiting for review" : value ? "Published" : "Rejected";
  return [value].flat().join("\n");
}

/** The rows that an import changes or leaves in conflict, each with what is stored beside what the file has. */
export function ChangeList({ report, leftOut }: { report: ImportReport; leftOut: LeftOut }): ReactNode {
  const [all, setAll] = useState(false);
  const changes = report.changes.toSorted((a, b) => rankOf(a) - rankOf(b));
  if (changes.length === 0) return null;
  const shown = all ? changes : changes.slice(0, SHOWN_AT_FIRST);
  const total = report.created + report.updated + report.conflicts;
  return (
    <div className="grid grid-cols-1 gap-2">
      <ul aria-label="Changes" className="divide-y rounded-lg border">
        {shown.map((change) => (
          <ChangeItem key={change.row} change={change} leftOut={leftOut} />
        ))}
      </ul>
      {total > SHOWN_AT_FIRST && (
        <p className="flex items-center justify-between gap-3 text-[13px] text-muted">
          {shown.length.toLocaleString()} of {counted(total, "row")}
          <Button size="sm" onClick={() => setAll(!all)}>
            {all ? "Show fewer changes" : "Show more changes"}
          </Button>
        </p>
      )}
    </div>
  );
}

function ChangeItem({ change, leftOut }: { change: Change; leftOut: LeftOut }): ReactNode {
  const { row, outcome, id, name, fields } = change;
  const { tone, label } = OUTCOMES[isConflict(change) ? "conflicts" : outcome];
  return (
    <li className="grid grid-cols-1 gap-2 px-3 py-2.5">
      <div className="flex items-start justify-between gap-3">
        <p className="flex min-h-8 min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
          <span className="text-muted">Row {row}</span>
          <span className="min-w-0 font-medium wrap-anywhere">{name}</span>
          <Badge tone={tone}>{label}</Badge>
          {isPublished(change) && <Badge tone="accent">To be published</Badge>}
          {isConflict(change) && (
            <span className="text-[13px] text-muted">
              {id === null ? "Deleted" : "Changed"} since the export, {CONFLICT_RESULTS[outcome]}.
            </span>
          )}
        </p>
        <LeaveOutButton row={row} leftOut={leftOut} />
      </div>
      {id !== null && fields.length > 0 && (
        <dl className="grid grid-cols-1 gap-1.5 text-[13px]">
          {fields.map(({ field, before, after }) => (
            <div key={field} className={FIELD_ROW}>
              <dt className="font-medium max-sm:col-span-full">{labelOf(field)}</dt>
              <Value label="Now" text={wordsFor(field, before)} />
              <Value label={field === "approval" ? "After" : "In the file"} text={wordsFor(field, after)} />
            </div>
          ))}
        </dl>
      )}
    </li>
  );
}

function Value({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <dd className="min-w-0 whitespace-pre-line wrap-anywhere">
      <span className="text-muted">{label}: </span>
      {text || <i>blank</i>}
    </dd>
  );
}

/** An export holds other people's applications too, which approving would publish unseen. */
export function PublishWarning({ report }: { report: ImportReport }): ReactNode {
  if (report.published === 0) return null;
  const waiting = report.changes.filter((change) => change.id !== null && isPublished(change));
  const names = waiting.slice(0, NAMED).map(({ name }) => name);
  return (
    <Alert tone={waiting.length > 0 ? "warning" : "neutral"} className="wrap-anywhere">
      This publishes {counted(report.published, "location")}.
      {waiting.length > 0 && ` From the review queue: ${names.join("; ")}`}
      {waiting.length > NAMED && "; and more in the list above"}
      {waiting.length > 0 && "."}
    </Alert>
  );
}
