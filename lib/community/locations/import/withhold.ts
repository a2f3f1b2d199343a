// A file must not bring back what an erasure removed, nor put one member's details on another's location.
import { BLANK_PRIVATE_FIELDS } from "../rows";
import { count, warn } from "./report";
import type { ImportReport } from "./schemas";
import type { Entry } from "./values";

/** Treats a row as erasing does: an approved one loses its private fields, and any other is left out. */
export function withhold<Row extends Entry>(entry: Row, report: ImportReport): Row | undefined {
  const { row, approval } = entry;
  const result = approval ? "its owner and private fields were" : "the row was";
  const message = `Has the details of an erased account or a former owner, so ${result} left out.`;
  warn(report, { row, field: "owner_id", message });
  const fields = Object.fromEntries(
    Object.entries(entry.fields).filter(([field]) => !(field in BLANK_PRIVATE_FIELDS)),
  );
  if (approval) return { ...entry, fields };
  count(report, row, "unchanged", fields);
  return undefined;
}
