import { latLngBounds, type LatLngBounds } from "leaflet";
import Supercluster from "supercluster";
import { bulkOf, isStray } from "@/components/community/map/bulk";
import { MAX_ZOOM, type Position, STREET_ZOOM } from "@/components/community/map/position";
import type { Merchant } from "./merchants";

type Placed = Merchant & Position;
type Clusters = Supercluster<Placed, object>;

export function clustersOf(merchants: Placed[]): Clusters {
  // A few merchants part as soon as their markers would not touch. Many need more room.
  const radius = merchants.length > 200 ? 60 : 34;
  return new Supercluster<Placed, object>({ maxZoom: MAX_ZOOM, extent: 256, radius }).load(
    merchants.map((merchant) => ({
      type: "Feature",
      properties: merchant,
      geometry: { type: "Point", coordinates: [merchant.lng, merchant.lat] },
    })),
  );
}

/** The first zoom, from `from` in to street level, at which a merchant is in no cluster. */
export function zoomToPart(clusters: Clusters, { id, lat, lng }: Placed, from: number): number {
  const margin = 0.001;
  const standsAlone = (zoom: number): boolean =>
    clusters
      .getClusters([lng - margin, lat - margin, lng + margin, lat + margin], zoom)
      .some(({ properties }) => "id" in properties && properties.id === id);
  let zoom = from;
  while (zoom <= STREET_ZOOM && !standsAlone(zoom)) zoom += 1;
  return zoom;
}

/** Leaves out the strays, so that one mistyped position can't shrink a city to a dot. */
export function boundsOfMost(positions: Position[]): LatLngBounds {
  const bulk = bulkOf(positions);
  return latLngBounds(positions.filter((position) => !isStray(position, bulk)));
}
