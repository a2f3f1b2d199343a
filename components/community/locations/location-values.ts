import { changedValues, oneLine } from "@/components/ui/changed-values";
import { REVIEWED_FIELDS } from "@/lib/community/locations/reviewed-fields";
import type { FullLocation } from "@/lib/client/openapi.gen";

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

export type LocationChanges = Partial<Omit<LocationValues, "opening_hours"> & { opening_hours: string[] }>;

const FIELDS = Object.keys(LABELS) as FieldName[];

export function valuesOf(location?: FullLocation): LocationValues {
  return Object.fromEntries(
    FIELDS.map((field) => {
      const text = [location?.[field] ?? ""].flat().join("\n");
      return [field, field === "description" || field === "opening_hours" ? text : oneLine(text)];
    }),
  ) as LocationValues;
}

/** A position is one value, so either half of it brings the other. */
export function bodyOf(values: LocationValues, sent: Partial<LocationValues>): LocationChanges {
  return {
    ...sent,
    ...(("lat" in sent || "lng" in sent) && { lat: values.lat, lng: values.lng }),
    opening_hours: sent.opening_hours?.split("\n").filter((line) => line.trim()),
  };
}

/** What the owner should know before saving these values. */
export function reviewWarning(values: LocationValues, location?: FullLocation): string | null {
  const changed = Object.keys(changedValues(valuesOf(location), values));
  if (location?.approval === false && changed.length > 0) return "Saving sends this location back to review.";
  if (!location?.approval || !changed.some((field) => REVIEWED_FIELDS.some((name) => name === field)))
    return null;
  return "A new name, address, position or link sends this location back to review. It leaves the directory until it is approved again.";
}
