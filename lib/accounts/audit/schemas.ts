import { z } from "zod";
import { cursorOf, paging } from "@/lib/http/paging";
import { AUDIT_LABELS } from "@/lib/platform/catalogue.gen";
import { flag, optional, text, timestamp } from "@/lib/platform/fields";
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

/** A date means the whole of that day in UTC, and a time with no fraction the whole of its second. */
function moment(end: "first" | "last"): z.ZodType<Date> {
  const within = (start: number, lengthMs: number): number =>
    end === "first" ? start : start + lengthMs - 1;
  const forms = [
    z.iso.date().transform((day) => within(Date.parse(day), DAY_MS)),
    z.iso
      .datetime({ offset: true })
      .transform((time) => within(Date.parse(time), time.includes(".") ? 1 : 1000)),
    z
      .string()
      .regex(/^\d{1,11}$/)
      .transform((seconds) => within(Number(seconds) * 1000, 1000)),
  ] as const;
  const error = "Must be a date like 2030-01-31, a time like 2030-01-31T09:00:00Z, or Unix seconds.";
  // A + in a query string arrives as a space.
  const restorePlus = (value: unknown): unknown =>
    typeof value === "string" ? value.replace(/ (?=\d\d:\d\d$)/, "+") : value;
  return z
    .preprocess(restorePlus, z.union(forms, { error }))
    .transform((ms) => new Date(Math.min(Math.max(ms, 0), LATEST_MS)));
}

const actions = text().transform((list) => [...new Set(list.split(",").map((action) => action.trim()))]);
const ACTIONS_HELP = "One action, or several with commas.";

export const AuditFilter = z.object({
  actor: optional(text()),
  action: optional(actions).describe(ACTIONS_HELP),
  target: optional(text()),
  key: optional(text()),
  by_key: optional(flag).describe("With `actor`, false leaves out what keys did while acting as them."),
  from: optional(moment("first")).describe("Inclusive. A date, an ISO 8601 time or Unix seconds."),
  to: optional(moment("last")).describe("Inclusive. A date, an ISO 8601 time or Unix seconds."),
});
export type AuditFilter = z.infer<typeof AuditFilter>;

/** A typo would look like silence. */
const knownActions = actions.superRefine((list, context) => {
  if (list.every((action) => Object.hasOwn(AUDIT_LABELS, action))) return;
  context.addIssue(`Must be among ${Object.keys(AUDIT_LABELS).join(", ")}.`);
});

/** `time` is that of the entry at `position`, and `removed` how far retention had got when the reader was last told. */
const FeedCursor = z.object({ position: z.int().min(0), time: z.int(), removed: z.int().min(0) });

export const FeedQuery = z.object({
  cursor: optional(cursorOf(FeedCursor, "the feed")).describe(
    "From the last answer. Without it, the feed starts at the beginning.",
  ),
  action: optional(knownActions).describe(ACTIONS_HELP),
  count: paging().count,
});
export type FeedQuery = z.infer<typeof FeedQuery>;

export const FeedPage = z.object({
  entries: z.array(AuditEntry),
  cursor: z.string().describe("Send it with the next poll, even if there were no entries."),
  more: z.boolean().describe("Whether to ask again at once."),
  missed: z.boolean().describe("Whether retention has removed entries that the cursor had not reached."),
});
export type FeedPage = z.infer<typeof FeedPage>;
