import type { Tone } from "@/components/ui/badge";
import type { ImportField } from "@/lib/community/locations/import/schemas";
import type { ImportReport, PublicLocation } from "@/lib/client/openapi.gen";
import { capitalized } from "@/app/console/words";

export type Outcome = ImportReport["sample"][number]["outcome"];
type PublicField = Extract<ImportField, keyof Omit<PublicLocation, "approval"> | "position">;
type ControlField = "sfluv_id" | "approval";

const PUBLIC_LABELS: Record<PublicField, string> = {
  name: "Name",
  street: "Address",
  city: "City",
  state: "State",
  zip: "Postcode",
  lat: "Latitude",
  lng: "Longitude",
  position: "Latitude and longitude",
  type: "Type",
  description: "Description",
  phone: "Phone",
  email: "Email",
  website: "Website",
  opening_hours: "Opening hours",
  image_url: "Image link",
  maps_page: "Map link",
  rating: "Rating",
  google_id: "Google ID",
};

export const PRIVATE_LABELS: Record<Exclude<ImportField, PublicField | ControlField>, string> = {
  admin_email: "Admin email",
  admin_phone: "Admin phone",
  contact_firstname: "Contact's first name",
  contact_lastname: "Contact's last name",
  contact_phone: "Contact's phone",
  pos_system: "Point-of-sale system",
  sole_proprietorship: "Sole proprietorship",
  tipping_policy: "Tipping policy",
  tipping_division: "Tipping division",
  table_coverage: "Table coverage",
  service_stations: "Service stations",
  tablet_model: "Tablet model",
  messaging_service: "Messaging service",
  reference: "Reference",
};

const CONTROL_LABELS: Record<ControlField, string> = { sfluv_id: "SFLUV ID", approval: "Approval" };

export const FIELD_GROUPS = {
  Public: PUBLIC_LABELS,
  Private: PRIVATE_LABELS,
  "Matching and review": CONTROL_LABELS,
};
export const FIELD_LABELS: Record<string, string> = {
  ...PUBLIC_LABELS,
  ...PRIVATE_LABELS,
  ...CONTROL_LABELS,
};

/** A problem may also be about the `file` or a whole `row`. */
export function labelOf(field: string): string {
  return FIELD_LABELS[field] ?? capitalized(field);
}

export const OUTCOMES: Record<Outcome, { label: string; tone: Tone }> = {
  created: { label: "New", tone: "success" },
  updated: { label: "Updated", tone: "accent" },
  unchanged: { label: "Unchanged", tone: "neutral" },
  duplicates: { label: "Repeated", tone: "warning" },
};
