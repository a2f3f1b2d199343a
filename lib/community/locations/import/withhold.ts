// A file must not bring back what an erasure removed. docs/privacy.md states the rule.
import { BLANK_PRIVATE_FIELDS, PRIVATE_VALUES } from "../rows";
import { count, warn } from "./report";
import { isSame } from "./retyped";
import type { ImportReport } from "./schemas";
import type { Entry } from "./values";

export function withoutPrivateValues<Values extends object>(values: Values): Partial<Values> {
  const kept = Object.entries(values).filter(([field]) => !PRIVATE_VALUES.includes(field));
  return Object.fromEntries(kept) as Partial<Values>;
}

/** Treats an erased owner's row as erasing does: an approved one loses its private fields, and any other is left out. */
export function withhold<Row extends Entry>(entry: Row, report: ImportReport): Row | undefined {
  const { row, approval } = entry;
  const result = approval ? "its owner and private fields were" : "the row was";
  warn(report, { row, field: "owner_id", message: `Is an erased account, so ${result} left out.` });
  const fields = withoutPrivateValues(entry.fields);
  if (approval) return { ...entry, fields };
  count(report, row, "unchanged", fields);
  return undefined;
}

/** The private fields in which `values` differ from `stored`, or else from a new location. */
export function privateChanges(values: object, stored: object = BLANK_PRIVATE_FIELDS): string[] {
  return Object.entries(values).flatMap(([field, value]) =>
    PRIVATE_VALUES.includes(field) && !isSame(Reflect.get(stored, field), value, field) ? field : [],
  );
}

export function warnOfSeal(report: ImportReport, row: number, id: number, skipped: string[]): void {
  if (skipped.length === 0) return;
  const message = `A member who once owned location ${id} was erased, so these private fields were left out: ${skipped.join(", ")}. Set them in a new export, or in the console.`;
  warn(report, { row, field: "row", message });
}
