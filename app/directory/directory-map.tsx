import clsx from "clsx";
import { latLngBounds, type LatLngBounds, type Map as LeafletMap } from "leaflet";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import Supercluster from "supercluster";
import { TypeIcon } from "@/components/locations/type-icon";
import { Marker, Pin } from "@/components/map/marker";
import { hasPosition, MAX_ZOOM, type Position, STREET_ZOOM } from "@/components/map/position";
import { StreetMap, useMap } from "@/components/map/street-map";
import { MapPopup } from "./map-popup";
import { countOf, type Merchant } from "./merchants";

type Placed = Merchant & Position;

interface DirectoryMapProps {
  /** Nearest first, when there is a visitor. */
  merchants: Merchant[];
  visitor?: Position;
  selected?: Merchant[];
  onSelect: (merchants?: Merchant[]) => void;
}

const NEAREST_SHOWN = 5;
const DOT =
  "grid place-items-center rounded-full font-semibold transition-transform hover:scale-110 [&_svg]:size-4";

export function DirectoryMap(props: DirectoryMapProps): ReactNode {
  const { selected, onSelect } = props;
  return (
    <StreetMap label="Map of merchants" wheelZoom>
      <Markers {...props} />
      {selected && <MapPopup key={selected[0]?.id} merchants={selected} onClose={() => onSelect()} />}
    </StreetMap>
  );
}

function Markers({ merchants, visitor, selected, onSelect }: DirectoryMapProps): ReactNode {
  const map = useMap();
  const [view, setView] = useState(() => viewOf(map));
  const placed = useMemo(() => merchants.filter(hasPosition), [merchants]);
  const clusters = useMemo(() => clustersOf(placed), [placed]);
  const picked = selected?.find(hasPosition);
  const deselect = useEffectEvent(() => onSelect());

  useEffect(() => {
    const handlers = { moveend: () => setView(viewOf(map)), click: () => deselect() };
    map.on(handlers);
    return () => void map.off(handlers);
  }, [map]);

  useEffect(() => {
    const shown = visitor ? [visitor, ...placed.slice(0, NEAREST_SHOWN)] : placed;
    if (shown.length === 0) return;
    map.fitBounds(boundsOfMost(shown), { padding: [28, 28], maxZoom: STREET_ZOOM, animate: false });
  }, [map, placed, visitor]);

  useEffect(() => {
    if (!picked) return;
    // Above the middle, clear of the popup.
    const { x, y } = map.getSize();
    map.panInside(picked, { paddingTopLeft: [x / 6, 64], paddingBottomRight: [x / 6, y * 0.62] });
  }, [map, picked]);

  function open(clusterId: number, at: Position): void {
    const zoom = clusters.getClusterExpansionZoom(clusterId);
    // No zoom would part merchants that share a building, so they are listed instead.
    if (zoom > MAX_ZOOM)
      return onSelect(clusters.getLeaves(clusterId, Infinity).map((leaf) => leaf.properties));
    map.getContainer().focus({ preventScroll: true });
    map.setView(at, zoom);
  }

  return (
    <>
      {clusters.getClusters(view.box, view.zoom).map(({ properties, geometry }) => {
        if (!("cluster_id" in properties)) {
          return (
            <Marker key={properties.id} at={properties}>
              <button
                type="button"
                aria-label={properties.name}
                title={properties.name}
                onClick={() => onSelect([properties])}
                className={clsx(DOT, "size-8 border-2 border-coral bg-surface text-accent shadow-float")}
              >
                <TypeIcon type={properties.type} />
              </button>
            </Marker>
          );
        }
        const { cluster_id, point_count, point_count_abbreviated } = properties;
        const [lng = 0, lat = 0] = geometry.coordinates;
        return (
          <Marker key={`cluster ${cluster_id}`} at={{ lat, lng }}>
            <button
              type="button"
              aria-label={countOf(point_count)}
              onClick={() => open(cluster_id, { lat, lng })}
              className={clsx(
                DOT,
                "bg-accent text-xs text-on-accent ring-4 ring-coral/35",
                point_count < 10 ? "size-7" : point_count < 100 ? "size-8" : "size-10",
              )}
            >
              {point_count_abbreviated}
            </button>
          </Marker>
        );
      })}
      {visitor && (
        <Marker at={visitor} raised>
          <div
            role="img"
            aria-label="You are here"
            className="size-4 rounded-full border-2 border-white bg-blue-500 ring-8 ring-blue-500/20"
          />
        </Marker>
      )}
      {picked && (
        <Marker at={picked} raised>
          <Pin>{selected?.length === 1 ? <TypeIcon type={picked.type} /> : undefined}</Pin>
        </Marker>
      )}
    </>
  );
}

function viewOf(map: LeafletMap): { box: [number, number, number, number]; zoom: number } {
  const bounds = map.getBounds();
  return {
    box: [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()],
    zoom: map.getZoom(),
  };
}

function clustersOf(merchants: Placed[]): Supercluster<Placed, object> {
  return new Supercluster<Placed, object>({
    maxZoom: MAX_ZOOM,
    extent: 256,
    radius: merchants.length > 200 ? 60 : 34,
  }).load(
    merchants.map((merchant) => ({
      type: "Feature",
      properties: merchant,
      geometry: { type: "Point", coordinates: [merchant.lng, merchant.lat] },
    })),
  );
}

/** Leaves out the farthest hundredth on each side, so that one mistyped position can't shrink a city to a dot. */
function boundsOfMost(positions: Position[]): LatLngBounds {
  const strays = Math.floor(positions.length / 100);
  const lats = Float64Array.from(positions, ({ lat }) => lat).sort();
  const lngs = Float64Array.from(positions, ({ lng }) => lng).sort();
  const corner = (index: number): Position => ({ lat: lats.at(index) ?? 0, lng: lngs.at(index) ?? 0 });
  return latLngBounds(corner(strays), corner(-1 - strays));
}
