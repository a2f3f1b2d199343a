import { z } from "zod";
import { optional, text, timestamp } from "@/lib/platform/fields";
import { DAY_MS, LATEST_MS } from "@/lib/platform/time";

export const AuditEntry = z
  .object({
    id: z.int(),
    at: timestamp,
    action: z.string().meta({ example: "user.role" }),
    actor: z.string().nullable().describe("The DID of the user who acted, or whom the key acted as."),
    key: z.string().nullable().describe("The ID of the key that was used, or ADMIN_KEY."),
    key_name: z.string().nullable(),
    target: z.string().describe("The ID of what changed."),
    changes: z.record(z.string(), z.object({ before: z.unknown(), after: z.unknown() })),
    address: z.string(),
    request_id: z.string(),
  })
  .meta({ id: "AuditEntry" });
export type AuditEntry = z.infer<typeof AuditEntry>;

/** A date alone means the whole of that day in UTC, so as an upper bound it is the day's last moment. */
function moment(dayOffsetMs: number): z.ZodType<Date> {
  const forms = [
    z.iso.date().transform((day) => Date.parse(day) + dayOffsetMs),
    z.iso.datetime({ offset: true }).transform(Date.parse),
    z
      .string()
      .regex(/^\d{1,11}$/)
      .transform((seconds) => Number(seconds) * 1000),
  ] as const;
  const error = "Must be a date like 2030-01-31, a time like 2030-01-31T09:00:00Z, or Unix seconds.";
  // A + in a query string arrives as a space.
  const restorePlus = (value: unknown): unknown =>
    typeof value === "string" ? value.replace(/ (?=\d\d:\d\d$)/, "+") : value;
  return z
    .preprocess(restorePlus, z.union(forms, { error }))
    .transform((ms) => new Date(Math.min(Math.max(ms, 0), LATEST_MS)));
}

export const AuditFilter = z.object({
  actor: optional(text()),
  action: optional(text()),
  target: optional(text()),
  key: optional(text()),
  from: optional(moment(0)).describe("Inclusive. A date, an ISO 8601 time or Unix seconds."),
  to: optional(moment(DAY_MS - 1)).describe("Inclusive. A date, an ISO 8601 time or Unix seconds."),
});
export type AuditFilter = z.infer<typeof AuditFilter>;
