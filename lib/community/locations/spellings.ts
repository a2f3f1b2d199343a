import type { Location } from "@/lib/platform/db/generated/client";
import { type FieldError, invalidInput } from "@/lib/platform/problem";
import { coordinateFault, toStoredCoordinates } from "./coordinates";
import type { BothSpellings, LocationFields } from "./schemas";

const OTHER_SPELLING = { street: "address", lat: "latitude", lng: "longitude" } as const;
type Spelled = keyof typeof OTHER_SPELLING;
type Place = Pick<Location, Spelled>;

/** Merges SFLUV's two spellings of the address and position, and checks the place that results. */
export function resolveSpellings(body: BothSpellings, stored?: Place): LocationFields & Place {
  const { address, latitude, longitude, ...fields } = body;
  const errors: FieldError[] = [];

  function choose<T>(field: Spelled, ours: T | undefined, other: T | undefined, current: T): T {
    // A client that edits a location sends back both spellings, having changed one. On a new one, blank is unsent.
    const changed = new Set([ours, other].filter((value) => value !== undefined && value !== current));
    if (changed.size > 1) {
      errors.push({
        field: OTHER_SPELLING[field],
        message: `Differs from ${field}. Send one, or the same in both.`,
      });
    }
    const [value = current] = changed;
    return value;
  }
  const street = choose("street", fields.street, address, stored?.street ?? "");
  const coordinates = toStoredCoordinates({
    lat: choose("lat", fields.lat, latitude, stored?.lat ?? null),
    lng: choose("lng", fields.lng, longitude, stored?.lng ?? null),
  });

  if (street === "") {
    errors.push({ field: fields.street === undefined ? "address" : "street", message: "Is required." });
  }
  const fault = coordinateFault(coordinates);
  if (fault) {
    const sentShort = fields.lat !== undefined || fields.lng !== undefined;
    errors.push({ field: sentShort ? fault.field : OTHER_SPELLING[fault.field], message: fault.message });
  }
  if (errors.length > 0) throw invalidInput(errors);
  return { ...fields, street, ...coordinates };
}
