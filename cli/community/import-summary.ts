import type { Schemas } from "@/exports/client";
import { noteText } from "@/lib/http/upload/note-text";
import { plain } from "../output";

type Report = Schemas["ImportReport"];

const SHOWN_WARNINGS = 20;
const SHOWN_CHANGES = 50;

/** The server's advice names its query parameters, which here are flags. */
export function inFlagTerms(message: string): string {
  return message
    .replace(
      /\b(skip_invalid|dry_run|overwrite|approve)=true/g,
      (_, name: string) => `--${name.replace("_", "-")}`,
    )
    .replace(/\b(column|encoding|leave_out)=/g, (_, name: string) => `--${name.replace("_", "-")} `);
}

/** The rows that overwrite a conflict come first, since they undo someone's work. */
function changeLines({ changes = [], updated }: Report): string[] {
  const edits = [
    ...changes.filter(({ overwrites }) => overwrites),
    ...changes.filter(({ outcome, overwrites }) => outcome === "updated" && !overwrites),
  ].slice(0, SHOWN_CHANGES);
  const lines = edits.flatMap(({ row, name, outcome, overwrites, fields }) => {
    const where = `Row ${row}, ${name}`;
    if (outcome === "created") return `${where}: in conflict, and brings back a deleted location.`;
    return [
      ...(overwrites ? [`${where}: in conflict, and overwrites a newer change.`] : []),
      ...fields.map(
        ({ field, before, after }) =>
          `${where}, ${field}: ${JSON.stringify(before)} to ${JSON.stringify(after)}`,
      ),
    ];
  });
  const more = updated - edits.filter(({ outcome }) => outcome === "updated").length;
  return more > 0 ? [...lines, `And ${more} more rows change; see --json.`] : lines;
}

function whyNothing({ conflicts, invalid, left_out, unchanged }: Report): string {
  const advice = [
    conflicts > 0 && "Export again for the rows in conflict, or add --overwrite.",
    invalid > 0 && "Correct the invalid rows.",
    left_out > 0 && "Take a row off --leave-out to import it.",
    unchanged > 0 && "If you expected an unchanged row to change, check the columns and any warnings above.",
  ].filter(Boolean);
  return advice.join(" ") || "The file has no row that can be imported.";
}

/** An import's report for a person. A preview also lists the values that would change. */
export function summary(report: Report, isPreview: boolean): string {
  const { created, updated, unchanged, duplicates, invalid, left_out, warning_count } = report;
  // An older server does not say which of the columns hold values.
  const { ignored = report.ignored_columns } = report;
  const note = (kind: string) => (one: Report["errors"][number]) => `${kind}: ${inFlagTerms(noteText(one))}`;
  const columns = Object.entries(report.columns).map(([field, header]) => `${field}:${header}`);
  const lines = [
    `Columns: ${columns.join(", ")}`,
    ignored.length > 0 && `Columns with values that were not read: ${ignored.join(", ")}`,
    ...report.warnings.slice(0, SHOWN_WARNINGS).map(note("Warning")),
    warning_count > SHOWN_WARNINGS && `And ${warning_count - SHOWN_WARNINGS} more warnings; see --json.`,
    ...report.errors.map(note("Skipped")),
    ...(isPreview ? changeLines(report) : []),
    report.published > 0 && `${report.published} ${isPreview ? "would be " : ""}published.`,
    `${created} created, ${updated} updated, ${unchanged} unchanged, ${duplicates} duplicates, ${invalid} invalid.`,
    left_out > 0 && `${left_out} left out.`,
    report.conflicts > 0 && `${report.conflicts} in conflict, and left alone. --overwrite applies them.`,
    created + updated === 0 && `Nothing ${isPreview ? "would be" : "was"} stored. ${whyNothing(report)}`,
  ];
  return lines.flatMap((line) => (line ? plain(line) : [])).join("\n");
}
