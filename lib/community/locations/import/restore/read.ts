import { z } from "zod";
import { blankAs, clearable, did, plainMessages, text } from "@/lib/platform/fields";
import { textOf } from "../columns/column";
import type { Mapping } from "../columns/map";
import { readSource } from "../columns/source";
import type { Row } from "../formats/table";
import { reject, warn } from "../report";
import type { ImportReport } from "../schemas";
import { type Entry, readEntry, VALIDATORS } from "../values";

/** A field that is left out is one that the file says nothing about. */
const Ownership = z.object({
  owner_id: blankAs(null, did.nullable()).optional(),
  approval: blankAs(null, VALIDATORS.approval.nullable()).optional(),
  review_note: clearable(text()),
});

export interface RestoredEntry extends Entry {
  ownership: z.infer<typeof Ownership>;
  /** The row's ID where it came from, which may be another location's here. */
  sourceId: string;
}

const OWN_COLUMNS = ["owner_id", "review_note"];

/** Reads rows with their owner and verdict. A fault in either costs the row, which would otherwise arrive wrong. */
export function restoredEntryReader(
  mapping: Mapping,
  report: ImportReport,
): (row: Row) => RestoredEntry | undefined {
  const { headers } = report;
  for (const name of OWN_COLUMNS) if (headers.includes(name)) report.columns[name] = name;
  report.ignored_columns = report.ignored_columns.filter((name) => !OWN_COLUMNS.includes(name));
  for (const field of ["owner_id", "approval"].filter((name) => !report.columns[name])) {
    warn(report, { row: null, field, message: "The file has no such column, so it was not restored." });
  }
  const verdicts = mapping.sources.get("approval");

  return (line) => {
    const { row, cells } = line;
    const cell = (header: string): unknown => cells[headers.indexOf(header)];
    const verdict = verdicts && readSource(verdicts, cells);
    const approval = verdict === undefined ? undefined : textOf(verdict);
    const given = { owner_id: cell("owner_id"), approval, review_note: cell("review_note") };
    const { data: ownership, error } = Ownership.safeParse(
      Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
      { error: plainMessages },
    );
    const faults = error?.issues.map(({ path, message }) => ({ row, field: path.join(), message })) ?? [];
    if (!ownership) return void reject(report, ...faults);
    const entry = readEntry(line, mapping, report, { asStored: true });
    if (!entry) return undefined;
    const missing = (["name", "street"] as const).find((field) => !entry.fields[field]);
    if (missing) return void reject(report, { row, field: missing, message: "Is required." });
    return { ...entry, ownership, sourceId: String(entry.id ?? textOf(cell("id"))) };
  };
}
