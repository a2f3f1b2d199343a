import type { Tone } from "@/components/ui/badge";
import type { ImportField } from "@/lib/community/locations/import/schemas";
import type { ImportReport, PublicLocation } from "@/lib/client/openapi.gen";
import { capitalized } from "@/app/console/words";

export type Outcome = ImportReport["sample"][number]["outcome"];
type PublicField = Extract<ImportField, keyof Omit<PublicLocation, "approval"> | "position">;
type ControlField = "sfluv_id" | "revision" | "approval";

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

const CONTROL_LABELS: Record<ControlField, string> = {
  sfluv_id: "SFLUV ID",
  revision: "Revision",
  approval: "Approval",
};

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
  conflicts: { label: "In conflict", tone: "danger" },
};

export const APPROVE = "Approve these locations";
export const OVERWRITE = "Overwrite newer changes";

/** By a note's code, in place of the API's advice about its options. */
const ADVICE: Record<string, (label: string) => string> = {
  encoding_unknown: () => "Choose its “Text encoding” below, or save it as UTF-8 (“CSV UTF-8” in Excel).",
  kept_private: (label) => `To publish it, choose that column for “${label}” under Columns.`,
  address_unread: (label) => `Add it with + beside “${label}” under Columns.`,
  conflict: () => `Export again, or tick “${OVERWRITE}”.`,
  approval_ignored: () => `Review the location in the queue, or tick “${APPROVE}”.`,
  file_empty: () => "Choose another.",
};

export function wordingOf({
  field,
  message,
  code = "",
  summary,
}: Omit<ImportReport["warnings"][number], "row">): string {
  const advice = ADVICE[code]?.(labelOf(field));
  return summary && advice ? `${summary} ${advice}` : message;
}
