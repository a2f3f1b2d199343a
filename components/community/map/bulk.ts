import { milesBetween, type Position } from "./position";

/** Where most of some places are. */
export interface Bulk {
  center: Position;
  radiusMiles: number;
}

const MIN_PLACES = 3;
const MIN_RADIUS_MILES = 25;
/** How many times farther out than three quarters of the places a stray is. */
const STRAY_FACTOR = 4;

function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}

/** Made of quantiles, which a mistyped position can't drag away as it would a mean. Of two places, neither is the stray. */
export function bulkOf(places: Position[]): Bulk {
  const middle = (axis: keyof Position): number =>
    quantile(
      places.map((place) => place[axis]),
      0.5,
    );
  const center = { lat: middle("lat"), lng: middle("lng") };
  if (places.length < MIN_PLACES) return { center, radiusMiles: Infinity };
  const miles = places.map((place) => milesBetween(center, place));
  return { center, radiusMiles: Math.max(MIN_RADIUS_MILES, STRAY_FACTOR * quantile(miles, 0.75)) };
}

export function isStray(place: Position, { center, radiusMiles }: Bulk): boolean {
  return milesBetween(center, place) > radiusMiles;
}
