export interface Position {
  lat: number;
  lng: number;
}

export const SAN_FRANCISCO: Position = { lat: 37.765, lng: -122.44 };

export const CITY_ZOOM = 12;
export const STREET_ZOOM = 16;
export const MAX_ZOOM = 19;

export function hasPosition<Place extends { lat: number | null; lng: number | null }>(
  place: Place,
): place is Place & Position {
  return place.lat !== null && place.lng !== null;
}
