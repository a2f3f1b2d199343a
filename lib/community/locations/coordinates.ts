import { z } from "zod";
import { numeric } from "@/lib/platform/fields";

export interface Coordinates {
  lat: number | null;
  lng: number | null;
}

export interface CoordinateFault {
  field: keyof Coordinates;
  message: string;
}

const SWAPPED = "Must be from -90 to 90. The latitude and longitude look swapped.";

export function coordinateFault({ lat, lng }: Coordinates): CoordinateFault | undefined {
  if (lat === null && lng === null) return undefined;
  if (lat === null) return { field: "lat", message: "Is required when there is a longitude." };
  if (lng === null) return { field: "lng", message: "Is required when there is a latitude." };
  if (Math.abs(lat) > 90) {
    const swapped = Math.abs(lat) <= 180 && Math.abs(lng) <= 90;
    return { field: "lat", message: swapped ? SWAPPED : "Must be from -90 to 90." };
  }
  return Math.abs(lng) > 180 ? { field: "lng", message: "Must be from -180 to 180." } : undefined;
}

/** 0,0 is what forms and spreadsheets hold when nobody knew the position. */
export function toStoredCoordinates({ lat, lng }: Coordinates): Coordinates {
  const stored = { lat: lat === null ? null : flush(lat), lng: lng === null ? null : flush(lng) };
  return stored.lat === 0 && stored.lng === 0 ? { lat: null, lng: null } : stored;
}

/** PostgreSQL raises an error when arithmetic on a vanishingly small number underflows. */
function flush(degrees: number): number {
  return Math.abs(degrees) < 1e-12 ? 0 : degrees;
}

const degrees = numeric(z.number()).transform(flush);

function numbersIn(text: string): number[] {
  return z.array(degrees).safeParse(text.split(",")).data ?? [];
}

export const Point = z.string().transform((text, context) => {
  const [lat, lng, ...rest] = numbersIn(text);
  if (lat === undefined || lng === undefined || rest.length > 0) {
    context.addIssue("Must be lat,lng, like 37.77,-122.42.");
    return z.NEVER;
  }
  const fault = coordinateFault({ lat, lng });
  if (fault) context.addIssue(`${fault.field}: ${fault.message}`);
  return { lat, lng };
});
export type Point = z.infer<typeof Point>;

export const BoundingBox = z.string().transform((text, context) => {
  const [west = NaN, south = NaN, east = NaN, north = NaN, ...rest] = numbersIn(text);
  const inRange =
    Math.abs(west) <= 180 && Math.abs(east) <= 180 && -90 <= south && south <= north && north <= 90;
  if (!inRange || rest.length > 0) {
    context.addIssue("Must be west,south,east,north in degrees, like -122.52,37.70,-122.35,37.83.");
  }
  return { west, south, east, north };
});
export type BoundingBox = z.infer<typeof BoundingBox>;
