import type { FieldError } from "@/lib/platform/problem";

/** An import's error or warning as one line, like "Row 3, name: Is required." */
export function noteText({ row, field, message }: FieldError & { row?: number | null }): string {
  // A note on a whole row has "row" for its field.
  const place = [row && `Row ${row}`, field !== "row" && field].filter(Boolean).join(", ");
  return `${place}: ${message}`;
}
