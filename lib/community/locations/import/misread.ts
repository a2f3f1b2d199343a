// Correcting a location that the first release made from the same row, but from the wrong columns.
import type { Location } from "@/lib/platform/db/generated/client";
import type { Match } from "./match";
import { isSame } from "./retyped";

/** About ten metres. */
const SAME_SPOT_DEGREES = 0.0001;

/** It may instead be another branch on the same street, so nothing else that both say may differ. */
export function isSamePlace({ fields, earlier }: Match, stored: Location): boolean {
  const isNear = (axis: "lat" | "lng"): boolean =>
    Math.abs((fields[axis] ?? NaN) - (stored[axis] ?? NaN)) < SAME_SPOT_DEGREES;
  const movedAway =
    typeof fields.lat === "number" && stored.lat !== null && !(isNear("lat") && isNear("lng"));
  const differs = (stays: string, given: string | undefined): boolean =>
    Boolean(stays && given && !isSame(stays, given));
  return (
    stored.owner_id === null &&
    !movedAway &&
    !differs(stored.zip, fields.zip) &&
    !differs(stored.phone, earlier?.phone)
  );
}

/** Takes a phone or email out of public view, where that release published a column that is no longer read as public. */
export function withRetractions(match: Match): Match {
  const { stored, earlier, fields } = match;
  if (!stored || !earlier || stored.owner_id !== null) return match;
  const exposed = (["phone", "email"] as const).filter(
    (field) => stored[field] && stored[field] === earlier[field],
  );
  return { ...match, fields: { ...Object.fromEntries(exposed.map((field) => [field, ""])), ...fields } };
}
