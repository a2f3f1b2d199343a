import { REVIEWED_FIELDS } from "@/lib/locations/reviewed-fields";
import type { FullLocation } from "@/lib/locations/schemas";

/** What an owner can edit, with its label. */
export const LABELS = {
  name: "Name",
  type: "Type",
  description: "Description",
  street: "Street address",
  city: "City",
  state: "State",
  zip: "ZIP code",
  lat: "Latitude",
  lng: "Longitude",
  phone: "Phone",
  email: "Email",
  website: "Website",
  image_url: "Photo link",
  maps_page: "Map link",
  opening_hours: "Opening hours",
  contact_firstname: "Contact’s first name",
  contact_lastname: "Contact’s last name",
  contact_phone: "Contact’s phone",
  admin_email: "Office email",
  admin_phone: "Office phone",
  pos_system: "Point-of-sale system",
  sole_proprietorship: "Sole proprietorship",
  tipping_policy: "Tipping policy",
  tipping_division: "How tips are divided",
  table_coverage: "Table coverage",
  service_stations: "Service stations",
  tablet_model: "Tablet model",
  messaging_service: "Messaging service",
  reference: "How you heard of SFLUV",
} satisfies Partial<Record<keyof FullLocation, string>>;

export type FieldName = keyof typeof LABELS;

/** Everything as typed. The API reads numbers from text, and explains what it can't read. */
export type LocationValues = Record<FieldName, string>;

const FIELDS = Object.keys(LABELS) as FieldName[];

export function valuesOf(location?: FullLocation): LocationValues {
  return Object.fromEntries(
    FIELDS.map((field) => [field, [location?.[field] ?? ""].flat().join("\n")]),
  ) as LocationValues;
}

function changedFields(values: LocationValues, location?: FullLocation): FieldName[] {
  const before = valuesOf(location);
  return FIELDS.filter((field) => values[field].trim() !== before[field]);
}

/** An edit sends only what changed, so it can't undo a change made meanwhile to another field. */
export function bodyOf(values: LocationValues, location?: FullLocation): object {
  const fields = location ? changedFields(values, location) : [...FIELDS];
  if (fields.includes("lat") || fields.includes("lng")) fields.push("lat", "lng");
  const hours = values.opening_hours.split("\n").filter((line) => line.trim());
  return Object.fromEntries(
    fields.map((field) => [field, field === "opening_hours" ? hours : values[field]]),
  );
}

/** What the owner should know before saving these values. */
export function reviewWarning(values: LocationValues, location?: FullLocation): string | null {
  const changed = changedFields(values, location);
  if (location?.approval === false && changed.length > 0) return "Saving sends this location back to review.";
  if (!location?.approval || !changed.some((field) => REVIEWED_FIELDS.some((name) => name === field)))
    return null;
  return "A new name, address, position or link sends this location back to review. It leaves the directory until an admin approves it again.";
}
