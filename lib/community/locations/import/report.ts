import { Problem } from "@/lib/platform/problem";
import type { LocationFields } from "../schemas";
import { noteText } from "@/lib/http/upload/note-text";
import type { ImportReport, Outcome, RowNote } from "./schemas";
import type { Update } from "./update";

const MAX_NOTES = 1000;
const SAMPLE_ROWS = 10;
const MAX_POSITIONS = 500;
const QUOTED_LENGTH = 60;

export function newReport(): ImportReport {
  const counts = { created: 0, updated: 0, unchanged: 0, duplicates: 0, conflicts: 0, invalid: 0 };
  const columns = { headers: [], columns: {}, ignored_columns: [], ignored: [] };
  const notes = { errors: [], warnings: [], warning_count: 0 };
  const plan = { plan: "", published: 0, left_out: 0, changes: [] };
  return { ...counts, ...plan, ...columns, ...notes, sample: [], positions: [] };
}

/** A note whose advice names an option of the API. A page gives its own advice, by the code. */
export function advised(code: string, summary: string, advice: string): Omit<RowNote, "row" | "field"> {
  return { code, summary, message: `${summary} ${advice}` };
}

/** A note on the whole file is kept however many rows have one. */
export function warn(report: ImportReport, note: RowNote): void {
  if (++report.warning_count <= MAX_NOTES || note.row === null) report.warnings.push(note);
}

/** Counts one row as invalid, for all of its errors. Each is kept until the end, since its row may be left out. */
export function reject(report: ImportReport, ...errors: RowNote[]): void {
  report.invalid++;
  report.errors.push(...errors);
}

export function count(report: ImportReport, row: number, outcome: Outcome, values: LocationFields): void {
  report[outcome]++;
  if (report.sample.length < SAMPLE_ROWS) report.sample.push({ row, outcome, values });
}

/** Lists a row that has been counted, with what it changes. */
export function listChange(
  report: ImportReport,
  change: Omit<ImportReport["changes"][number], "fields">,
  { before, after }: Pick<Update, "before" | "after">,
  hidden: string[] = [],
): void {
  if (after.approval && change.outcome !== "conflicts") report.published++;
  if (report[change.outcome] > MAX_NOTES) return;
  const shown = (Object.keys(after) as (keyof typeof after)[]).filter((field) => !hidden.includes(field));
  const fields = shown.map((field) => ({ field, before: before[field] ?? null, after: after[field] }));
  report.changes.push({ ...change, fields });
}

/** The outermost are always among them, since a wrong position is usually far from the rest. */
export function notePositions(
  report: ImportReport,
  entries: { row: number; fields: LocationFields }[],
): void {
  const all = entries.flatMap(({ row, fields: { name = "", lat, lng } }) =>
    typeof lat === "number" && typeof lng === "number" ? { row, name, lat, lng } : [],
  );
  const outermost = (["lat", "lng"] as const).flatMap((axis) =>
    all.length === 0
      ? []
      : [1, -1].map((sign) => all.reduce((a, b) => (sign * (b[axis] - a[axis]) > 0 ? b : a))),
  );
  const step = Math.ceil(all.length / (MAX_POSITIONS - outermost.length));
  report.positions = all.filter((one, index) => index % step === 0 || outermost.includes(one));
}

export function inRowOrder(report: ImportReport): ImportReport {
  const byRow = (a: RowNote, b: RowNote): number => (a.row ?? 0) - (b.row ?? 0);
  const warnings = report.warnings.toSorted(byRow).slice(0, MAX_NOTES);
  return { ...report, errors: report.errors.toSorted(byRow).slice(0, MAX_NOTES), warnings };
}

export function refusal(report: ImportReport, detail: string): Problem {
  return new Problem("import_invalid", detail, { members: inRowOrder(report) });
}

export function refuseInvalid(report: ImportReport): void {
  const [first] = inRowOrder(report).errors;
  if (!first) return;
  const rows = report.invalid === 1 ? "1 row has" : `${report.invalid} rows have`;
  throw refusal(
    report,
    `${rows} errors, so nothing was stored. ${noteText(first)} Correct the file, or add skip_invalid=true.`,
  );
}

export function quoted(value: string): string {
  return `"${value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH).toWellFormed()}…` : value}"`;
}
