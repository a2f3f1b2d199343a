/** The name, address, position and links: what a reviewer vouched for. Changing one sends a location back to review. */
export const REVIEWED_FIELDS = [
  "name",
  "street",
  "city",
  "state",
  "zip",
  "lat",
  "lng",
  "website",
  "image_url",
  "maps_page",
  "google_id",
] as const;
