import { z } from "zod";
import { PLAN_OPTIONS, PLAN_REPORT } from "@/lib/http/upload/plan";
import { flag, optional, text } from "@/lib/platform/fields";
import { LocationFields } from "../schemas";

export const STORED_FIELDS = LocationFields.keyof().options;
/** `position` is both coordinates in one column. `approval` and `revision` are compared, and not stored. */
export const IMPORT_FIELDS = ["sfluv_id", ...STORED_FIELDS, "position", "approval", "revision"] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

const SPELLINGS = new Map<string, ImportField>([
  ...IMPORT_FIELDS.map((field) => [field, field] as const),
  ["address", "street"],
  ["latitude", "lat"],
  ["longitude", "lng"],
]);

const ColumnChoice = text().transform((choice, context) => {
  const [, name = "", header = ""] = /^([^:]*):(.*)$/s.exec(choice) ?? [];
  const field = SPELLINGS.get(name.trim());
  if (field) return { field, header: header.trim() };
  context.addIssue(`Must be field:Header, where the field is one of: ${IMPORT_FIELDS.join(", ")}.`);
  return z.NEVER;
});
export type ColumnChoice = z.infer<typeof ColumnChoice>;

// Strict, or a misspelt dry_run would be ignored and the file stored.
export const ImportOptions = z
  .strictObject({
    dry_run: flag.optional().describe("Report what would happen, and store nothing."),
    approve: flag.optional().describe("Publish the locations without review."),
    restore: flag
      .optional()
      .describe("Keep each row's owner_id, approval and review_note. Needs the `admin` scope."),
    overwrite: flag.optional().describe("Apply a row even if its location has changed since its revision."),
    skip_invalid: flag.optional().describe("Store the good rows even if others have errors."),
    ...PLAN_OPTIONS,
    column: z
      .preprocess((value) => [value].flat(), z.array(ColumnChoice))
      .refine((all) => new Set(all.map(({ field }) => field)).size === all.length, "Names a field twice.")
      .optional()
      .describe(
        "field:Header reads a field from that column. field: alone leaves the field out. `A + B` joins two columns with a space, `A, B` with a comma, and `A | B` takes B where A is blank.",
      ),
    encoding: optional(text()).describe("For text that is not Unicode or Windows-1252, like shift_jis."),
  })
  .refine(({ approve, restore }) => !(approve && restore), {
    path: ["approve"],
    error: "Can't be used with restore, which keeps each row's own verdict.",
  });
export type ImportOptions = z.infer<typeof ImportOptions>;

const RowNote = z.object({
  row: z.int().nullable().describe("As a spreadsheet numbers it; in JSON, from 1. Null for the whole file."),
  field: z.string(),
  message: z.string(),
  code: z.string().optional().describe("Names the fault, where the message ends with advice on an option."),
  summary: z.string().optional().describe("The message without that advice."),
});
export type RowNote = z.infer<typeof RowNote>;

const RowChange = z.object({
  row: z.int(),
  outcome: z.enum(["created", "updated", "conflicts"]),
  id: z.int().nullable().describe("The stored location, if there is one."),
  name: z.string(),
  overwrites: z.boolean().describe("Whether the row would be a conflict without `overwrite`."),
  fields: z.array(z.object({ field: z.string(), before: z.unknown(), after: z.unknown() })),
});

export const ImportReport = z
  .object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    duplicates: z.int(),
    conflicts: z.int().describe("Rows left alone: their location was changed or deleted after the export."),
    published: z.int().describe("How many of the created and updated locations become public."),
    invalid: z.int().describe("Rows with an error."),
    ...PLAN_REPORT,
    headers: z.array(z.string()).describe("Every column of the file, in order."),
    columns: z
      .record(z.string(), z.string())
      .describe("Each field that was read, with its columns as `column` would name them."),
    ignored_columns: z.array(z.string()),
    errors: z.array(RowNote).describe("The first 1,000."),
    warnings: z.array(RowNote).describe("The first 1,000."),
    warning_count: z.int(),
    changes: z.array(RowChange).describe("The first 1,000 of each outcome. A new row lists only approval."),
    sample: z
      .array(
        z.object({
          row: z.int(),
          outcome: z.enum(["created", "updated", "unchanged", "duplicates", "conflicts"]),
          values: z.record(z.string(), z.unknown()),
        }),
      )
      .describe("The first valid rows, as they were read from the file."),
    positions: z
      .array(z.object({ row: z.int(), name: z.string(), lat: z.number(), lng: z.number() }))
      .describe("Up to 500 of the rows' positions: the outermost, and an even share of the rest."),
  })
  .meta({ id: "ImportReport" });
export type ImportReport = z.infer<typeof ImportReport>;
export type Outcome = ImportReport["sample"][number]["outcome"];
