import { z } from "zod";
import {
  clearable,
  flag,
  integer,
  MAX_INT,
  MAX_LENGTH,
  numeric,
  optional,
  requiredText,
  text,
  uuid,
} from "@/lib/platform/fields";
import { LATEST_MS } from "@/lib/platform/time";

const CODES_PER_REQUEST = 10_000;
const LATEST_SECONDS = LATEST_MS / 1000;

export const Event = z
  .object({
    id: z.uuid(),
    title: z.string(),
    description: z.string(),
    amount: z.int().describe("What each code is worth, in whole tokens."),
    codes: z.int().describe("How many codes it has."),
    claims: z.int().describe("How many have been claimed."),
    expiration: z.int().describe("Unix seconds, or 0 for never."),
    owner: z.string().nullable(),
  })
  .meta({ id: "Event" });
export type Event = z.infer<typeof Event>;

export const Code = z.object({ id: z.uuid(), redeemed: z.boolean(), event: z.uuid() }).meta({ id: "Code" });
export type Code = z.infer<typeof Code>;

const SECONDS = "Must be whole Unix seconds, or 0 for never.";
const expiration = z
  .preprocess(
    (value) => (value === null || value === "" ? 0 : value),
    numeric(
      z.int(SECONDS).min(0, SECONDS).max(LATEST_SECONDS, "Looks like milliseconds. Send Unix seconds."),
    ),
  )
  .optional();

export const EventEdit = z
  .object({
    title: requiredText(MAX_LENGTH.name).optional(),
    description: clearable(text(MAX_LENGTH.description)),
    expiration,
  })
  .meta({ id: "EventEdit", example: { description: "Gloves and bags provided." } });
export type EventEdit = z.infer<typeof EventEdit>;

export const NewEvent = EventEdit.extend({
  title: requiredText(MAX_LENGTH.name),
  amount: integer(1, MAX_INT),
  codes: integer(0, CODES_PER_REQUEST),
}).meta({ id: "NewEvent", example: { title: "Street clean-up", amount: 10, codes: 25, expiration: 0 } });
export type NewEvent = z.infer<typeof NewEvent>;

export const NewCodes = z.object({ count: integer(1, CODES_PER_REQUEST) }).meta({ example: { count: 10 } });

export const EventId = z.object({ id: uuid });

export const EventFilter = z.object({
  search: optional(text()).describe("Plain text in the title or description."),
  expired: optional(flag).describe("Whether to include past events."),
  id: optional(uuid).describe("Only this event."),
});
export type EventFilter = z.infer<typeof EventFilter>;
