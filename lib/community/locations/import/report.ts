import { Problem } from "@/lib/platform/problem";
import type { LocationFields } from "../schemas";
import { noteText } from "@/lib/http/upload/note-text";
import type { ImportReport, Outcome, RowNote } from "./schemas";

const MAX_NOTES = 1000;
const SAMPLE_ROWS = 10;
const MAX_POSITIONS = 500;
const QUOTED_LENGTH = 60;

export function newReport(): ImportReport {
  const counts = { created: 0, updated: 0, unchanged: 0, duplicates: 0, invalid: 0, warning_count: 0 };
  return {
    ...counts,
    headers: [],
    columns: {},
    ignored_columns: [],
    errors: [],
    warnings: [],
    sample: [],
    positions: [],
  };
}

export function warn(report: ImportReport, note: RowNote): void {
  if (++report.warning_count <= MAX_NOTES) report.warnings.push(note);
}

/** Counts one row as invalid, for all of its errors. */
export function reject(report: ImportReport, ...errors: RowNote[]): void {
  report.invalid++;
  report.errors.push(...errors.slice(0, MAX_NOTES - report.errors.length));
}

export function count(report: ImportReport, row: number, outcome: Outcome, values: LocationFields): void {
  report[outcome]++;
  if (report.sample.length < SAMPLE_ROWS) report.sample.push({ row, outcome, values });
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
  return { ...report, errors: report.errors.toSorted(byRow), warnings: report.warnings.toSorted(byRow) };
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
