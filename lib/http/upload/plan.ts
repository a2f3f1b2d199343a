// What lets a caller store exactly what a dry run showed them, in either import.
import { createHash } from "node:crypto";
import { z } from "zod";
import { text } from "@/lib/platform/fields";
import { type FieldError, Problem } from "@/lib/platform/problem";

const ROW_NUMBERS = /^\s*(\d{1,9}\s*(,\s*\d{1,9}\s*)*)?$/;

export const PLAN_OPTIONS = {
  // A blank one is a script's unset variable, so it is compared like any other, and stores nothing.
  if_plan: text()
    .optional()
    .describe("The `plan` of a dry run. Unless the changes are exactly those, nothing is stored."),
  leave_out: z
    .string()
    .regex(ROW_NUMBERS, "Must be row numbers with commas between them, like 3,7.")
    .transform((list) => new Set(list.match(/\d+/g)?.map(Number)))
    .optional()
    .describe("Rows to skip, numbered as the report numbers them, like 3,7. Their errors stop nothing."),
};

export const PLAN_REPORT = {
  plan: z.string().describe("An opaque digest of what the import changes. Send it back as `if_plan`."),
  left_out: z.int().describe("Rows that `leave_out` skipped."),
  ignored: z.array(z.string()).describe("Each column or field that holds values and was not read."),
};

/** A mistyped number is refused, or the row that was meant would be stored. */
export function leaveOutErrors(chosen: Set<number> | undefined, lastRow: number): FieldError[] {
  const missing = [...(chosen ?? [])].find((row) => row < 1 || row > lastRow);
  if (missing === undefined) return [];
  const message = `The file has no row ${missing}. It has ${lastRow}, numbered from 1.`;
  return [{ field: "leave_out", message }];
}

/** Each step must be the same in a dry run and in the real one, so it can hold no time and no new ID. */
export function planDigest(steps: Iterable<unknown>): string {
  const digest = createHash("sha256");
  for (const step of steps) digest.update(`${JSON.stringify(step)}\n`);
  return digest.digest("hex").slice(0, 32);
}

/** Call this before storing, in the transaction that holds the planned rows. */
export function requirePlan(expected: string | undefined, report: { plan: string }): void {
  if (expected === undefined || expected === report.plan) return;
  throw new Problem(
    "plan_changed",
    "The import would not do what its preview showed, so nothing was stored. Check this new report, and send its plan.",
    { members: report },
  );
}
