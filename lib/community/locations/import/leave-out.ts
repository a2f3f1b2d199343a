import { notePositions, warn } from "./report";
import type { ImportReport, RowNote } from "./schemas";
import type { Entry } from "./values";

/** Drops the chosen rows from a file that has been read, along with their errors and warnings. */
export function leaveOut<Row extends Entry>(
  entries: Row[],
  chosen: Set<number> | undefined,
  report: ImportReport,
): Row[] {
  if (!chosen?.size) return entries;
  const isKept = ({ row }: Pick<RowNote, "row">): boolean => row === null || !chosen.has(row);
  const leftOutOf = (all: Pick<RowNote, "row">[]): Set<unknown> =>
    new Set(all.filter((one) => !isKept(one)).map(({ row }) => row));
  const [valid, invalid] = [leftOutOf(entries), leftOutOf(report.errors)];
  const warnings = report.warnings.filter(isKept);

  report.left_out = valid.size + invalid.size;
  report.invalid -= invalid.size;
  report.errors = report.errors.filter(isKept);
  report.warning_count -= report.warnings.length - warnings.length;
  report.warnings = warnings;

  const unknown = [...chosen].filter((row) => !valid.has(row) && !invalid.has(row));
  const message = `The file has no location in row ${unknown.join(", ")}. Check the numbers.`;
  if (unknown.length > 0) warn(report, { row: null, field: "leave_out", message });
  const kept = entries.filter(isKept);
  notePositions(report, kept);
  return kept;
}
