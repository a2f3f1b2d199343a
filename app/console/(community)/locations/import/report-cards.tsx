import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { type Column, Table } from "@/components/ui/table";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { counted } from "@/app/console/words";
import { FIELD_LABELS, labelOf, OUTCOMES, PRIVATE_LABELS, type Outcome, wordingOf } from "./labels";
import { LeaveOutButton, type LeftOut } from "./leave-out";

const PROBLEMS_AT_FIRST = 10;

export function Counts({ report }: { report: ImportReport }): ReactNode {
  const counts = [
    ...Object.entries(OUTCOMES).map(([name, { label }]) => [label, report[name as Outcome]] as const),
    ["With errors", report.invalid] as const,
    ["Left out", report.left_out] as const,
  ];
  return (
    <dl className="grid grid-cols-3 gap-4 sm:grid-cols-4 md:grid-cols-7">
      {counts.map(([label, count]) => (
        <div key={label}>
          <dt className="text-[13px] text-muted">{label}</dt>
          <dd className="text-2xl font-semibold tracking-tight tabular-nums">{count.toLocaleString()}</dd>
        </div>
      ))}
    </dl>
  );
}

export function UnreadColumns({ report }: { report: ImportReport }): ReactNode {
  if (report.ignored.length === 0) return null;
  return (
    <p className="text-[13px] wrap-anywhere">
      <span className="text-muted">Columns with values that were not read:</span> {report.ignored.join(" · ")}
    </p>
  );
}

export function SampleCard({ report }: { report: ImportReport }): ReactNode {
  if (report.sample.length === 0) return null;
  const fields = Object.entries(FIELD_LABELS).filter(([field]) =>
    report.sample.some(({ values }) => field in values),
  );
  const columns: Column<ImportReport["sample"][number]>[] = [
    { header: "Row", className: "whitespace-nowrap text-muted", cell: ({ row }) => row },
    {
      header: "Result",
      className: "min-w-28",
      cell: ({ outcome }) => <Badge tone={OUTCOMES[outcome].tone}>{OUTCOMES[outcome].label}</Badge>,
    },
    ...fields.map(([field, label]) => ({
      header: field in PRIVATE_LABELS ? `${label} (private)` : label,
      className: "max-w-64 truncate",
      cell: ({ values }: ImportReport["sample"][number]) => [values[field]].flat().join("; "),
    })),
  ];
  return (
    <Card
      title="First rows"
      description="As they were read. Check that each value is under the right heading."
      flush
    >
      <Table label="First rows" columns={columns} rows={report.sample} rowKey={({ row }) => row} />
    </Card>
  );
}

/** With `leftOut`, each problem of a row has a button that leaves the row out. */
export function ProblemsCard({ report, leftOut }: { report: ImportReport; leftOut?: LeftOut }): ReactNode {
  const [all, setAll] = useState(false);
  const problems = [...report.errors, ...report.warnings]
    .map((note, key) => ({ ...note, key }))
    .sort((a, b) => Number(a.row !== null) - Number(b.row !== null));
  if (problems.length === 0) return null;
  const summary = `${counted(report.invalid, "row")} with errors, and ${counted(report.warning_count, "warning")}.`;
  const cut = report.warning_count > report.warnings.length || report.invalid > report.errors.length;
  return (
    <Card
      title="Problems"
      description={cut ? `${summary} The first 1,000 of each are listed.` : summary}
      action={
        problems.length > PROBLEMS_AT_FIRST && (
          <Button size="sm" onClick={() => setAll(!all)}>
            {all ? "Show fewer" : "Show all"}
          </Button>
        )
      }
      flush
    >
      <Table
        label="Problems"
        rows={all ? problems : problems.slice(0, PROBLEMS_AT_FIRST)}
        rowKey={({ key }) => key}
        columns={[
          { header: "Row", className: "w-16 whitespace-nowrap text-muted", cell: ({ row }) => row ?? "All" },
          {
            header: "Kind",
            className: "w-24 min-w-24",
            cell: ({ key }) =>
              key < report.errors.length ? (
                <Badge tone="danger">Error</Badge>
              ) : (
                <Badge tone="warning">Warning</Badge>
              ),
          },
          {
            header: "Problem",
            cell: (note) => (
              <div className="flex items-center justify-between gap-x-3 gap-y-2 max-sm:flex-col max-sm:items-start">
                <p>
                  {note.field !== "file" && note.field !== "row" && (
                    <span className="font-medium">{labelOf(note.field)}: </span>
                  )}
                  {wordingOf(note)}
                </p>
                {leftOut && note.row !== null && <LeaveOutButton row={note.row} leftOut={leftOut} />}
              </div>
            ),
          },
        ]}
      />
    </Card>
  );
}
