import type { PublicLocation } from "@/lib/client/openapi.gen";

/** What the public is shown of a location. A row of a file has it all before it is stored. */
export type Listing = Omit<
  PublicLocation,
  "id" | "address" | "latitude" | "longitude" | "google_id" | "approval"
>;

export function addressOf({ street, city, state, zip }: Listing): string {
  return [street, city, `${state} ${zip}`.trim()].filter(Boolean).join(", ");
}

export function directionsTo(location: Listing): string {
  const destination = location.lat === null ? addressOf(location) : `${location.lat},${location.lng}`;
  return `https://www.google.com/maps/dir/?${new URLSearchParams({ api: "1", destination })}`;
}

/** The API stores only web addresses, but a row may have been written by other means. */
export function webLink(text: string): string | undefined {
  return /^https?:\/\//i.test(text) ? text : undefined;
}

export function phoneLink(text: string): string | undefined {
  return /^\+?[\d\s().-]{5,}$/.test(text) ? `tel:${text.replace(/[^\d+]/g, "")}` : undefined;
}

/** Encoded, so that an address can't add recipients or a body. */
export function emailLink(text: string): string | undefined {
  const parts = text.split("@");
  return parts.length === 2 ? `mailto:${parts.map(encodeURIComponent).join("@")}` : undefined;
}
