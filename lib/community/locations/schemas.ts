import { z } from "zod";
import {
  blankAs,
  clearable,
  did,
  email,
  integer,
  MAX_INT,
  MAX_LENGTH,
  numeric,
  optional,
  requiredText,
  serialId,
  text,
  timestamp,
  webUrl,
} from "@/lib/platform/fields";
import { BoundingBox, Point } from "./coordinates";

export const PublicLocation = z
  .object({
    id: z.int(),
    name: z.string(),
    description: z.string(),
    type: z.string(),
    street: z.string(),
    address: z.string().describe("The same as street."),
    city: z.string(),
    state: z.string(),
    zip: z.string(),
    lat: z.number().nullable(),
    lng: z.number().nullable(),
    latitude: z.number().nullable().describe("The same as lat."),
    longitude: z.number().nullable().describe("The same as lng."),
    phone: z.string(),
    email: z.string(),
    website: z.string(),
    image_url: z.string(),
    maps_page: z.string(),
    google_id: z.string(),
    rating: z.number().nullable(),
    opening_hours: z.array(z.string()),
    approval: z.boolean().nullable().describe("Null while it waits for review."),
  })
  .meta({ id: "PublicLocation" });
export type PublicLocation = z.infer<typeof PublicLocation>;

export const FullLocation = PublicLocation.extend({
  owner_id: z.string().nullable(),
  review_note: z.string(),
  admin_email: z.string(),
  admin_phone: z.string(),
  contact_firstname: z.string(),
  contact_lastname: z.string(),
  contact_phone: z.string(),
  pos_system: z.string(),
  sole_proprietorship: z.string(),
  tipping_policy: z.string(),
  tipping_division: z.string(),
  table_coverage: z.string(),
  service_stations: z.int().nullable(),
  tablet_model: z.string(),
  messaging_service: z.string(),
  reference: z.string(),
  revision: z.int().describe("Goes up by one with each change."),
  created_at: timestamp,
}).meta({ id: "FullLocation" });
export type FullLocation = z.infer<typeof FullLocation>;

const MAX_OPENING_HOURS = 50;

const short = clearable(text());
const numberOrNone = (schema: z.ZodType<number>): z.ZodOptional<z.ZodType<number | null>> =>
  blankAs(null, schema.nullable()).optional();
const coordinate = numberOrNone(numeric(z.number()));
const RATING = "Must be from 0 to 5.";

/** What an owner may set, under the stored names. Anything else in a body is ignored. */
export const LocationFields = z.object({
  name: requiredText(MAX_LENGTH.name).optional(),
  description: clearable(text(MAX_LENGTH.description)),
  type: short,
  street: short,
  city: short,
  state: short,
  zip: clearable(z.preprocess((value) => (Number.isSafeInteger(value) ? String(value) : value), text())),
  lat: coordinate,
  lng: coordinate,
  phone: short,
  email: clearable(email),
  website: clearable(webUrl),
  image_url: clearable(webUrl),
  maps_page: clearable(webUrl),
  google_id: short,
  rating: numberOrNone(numeric(z.number().min(0, RATING).max(5, RATING))),
  opening_hours: z
    .preprocess(
      (value) => (value === null || value === "" ? [] : value),
      z.array(text()).max(MAX_OPENING_HOURS, `Must have at most ${MAX_OPENING_HOURS} lines.`),
    )
    .optional(),
  admin_email: clearable(email),
  admin_phone: short,
  contact_firstname: clearable(text(MAX_LENGTH.name)),
  contact_lastname: clearable(text(MAX_LENGTH.name)),
  contact_phone: short,
  pos_system: short,
  sole_proprietorship: short,
  tipping_policy: short,
  tipping_division: short,
  table_coverage: short,
  service_stations: numberOrNone(integer(0, MAX_INT)),
  tablet_model: short,
  messaging_service: short,
  reference: short,
});
export type LocationFields = z.infer<typeof LocationFields>;

const BothSpellings = LocationFields.extend({ address: short, latitude: coordinate, longitude: coordinate });
export type BothSpellings = z.infer<typeof BothSpellings>;

export const NewLocation = BothSpellings.extend({
  name: requiredText(MAX_LENGTH.name),
  if_absent: z
    .boolean()
    .optional()
    .describe(
      "Makes the request safe to repeat. A location of yours with this name, address and city is returned instead, or is a 400 if its other fields differ.",
    ),
}).meta({
  id: "NewLocation",
  description: "Needs a name, and an address or street. Coordinates come as a pair, and 0,0 means none.",
  example: { name: "Coffee Shop", address: "123 Main St", latitude: 37.7749, longitude: -122.4194 },
});
export type NewLocation = z.infer<typeof NewLocation>;

export const LocationEdit = BothSpellings.extend({
  id: serialId,
  // Not `revision`, which released clients send back, however old, with the rest of a location.
  if_revision: serialId.optional().describe("The revision that was edited. 409 if it has changed since."),
}).meta({
  id: "LocationEdit",
  example: { id: 1, phone: "+1 415 555 0100" },
});
export type LocationEdit = z.infer<typeof LocationEdit>;

export const Correction = BothSpellings.extend({
  revision: serialId.optional().describe("The revision that was edited. 409 if it has changed since."),
}).meta({ id: "Correction", example: { phone: "+1 415 555 0100" } });
export type Correction = z.infer<typeof Correction>;

export const Review = z
  .object({
    id: serialId,
    approval: z.boolean().nullable().optional().describe("Null puts it back in the queue."),
    review_note: clearable(text()),
    owner_id: blankAs(null, did.nullable()).optional().describe("Null leaves it with no owner."),
    clear_private_fields: z
      .boolean()
      .optional()
      .describe(
        "With a change of owner, blanks the private fields and any earlier note, which the new owner could read.",
      ),
    revision: serialId.optional().describe("The revision that was reviewed. 409 if it has changed since."),
  })
  .refine((body) => [body.approval, body.review_note, body.owner_id].some((value) => value !== undefined), {
    path: ["approval"],
    error: "Is required, unless review_note or owner_id is sent.",
  })
  .meta({ id: "Review", example: { id: 1, approval: true } });
export type Review = z.infer<typeof Review>;

export const LocationId = z.object({ id: serialId });

const search = optional(text()).describe("Words in any order, ignoring case, accents and punctuation.");

export const DirectoryFilter = z.object({
  search,
  type: optional(text()).describe("The whole type, ignoring case."),
  bbox: optional(BoundingBox).describe("west,south,east,north"),
  near: optional(Point).describe("lat,lng. Nearest first, then those with no coordinates."),
});
export type DirectoryFilter = z.infer<typeof DirectoryFilter>;

export const QueueFilter = z.object({
  search,
  status: optional(z.enum(["pending", "approved", "rejected"])),
});
export type QueueFilter = z.infer<typeof QueueFilter>;
