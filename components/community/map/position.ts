export interface Position {
  lat: number;
  lng: number;
}

export const SAN_FRANCISCO: Position = { lat: 37.765, lng: -122.44 };

export const CITY_ZOOM = 12;
export const STREET_ZOOM = 16;
export const MAX_ZOOM = 19;

const EARTH_RADIUS_MILES = 3958.8;

export function milesBetween(a: Position, b: Position): number {
  const cos = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);
  const haversine = (1 - cos(b.lat - a.lat) + cos(a.lat) * cos(b.lat) * (1 - cos(b.lng - a.lng))) / 2;
  return 2 * EARTH_RADIUS_MILES * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

export function hasPosition<Place extends { lat: number | null; lng: number | null }>(
  place: Place,
): place is Place & Position {
  return place.lat !== null && place.lng !== null;
}
