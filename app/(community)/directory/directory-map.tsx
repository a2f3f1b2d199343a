import clsx from "clsx";
import { latLngBounds, type Map as LeafletMap } from "leaflet";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { TypeIcon } from "@/components/community/locations/type-icon";
import { Marker, Pin } from "@/components/community/map/marker";
import { hasPosition, MAX_ZOOM, type Position, STREET_ZOOM } from "@/components/community/map/position";
import { StreetMap, useMap } from "@/components/community/map/street-map";
import { boundsOfMost, clustersOf, zoomToPart } from "./clusters";
import { MapPopup } from "./map-popup";
import { countOf, type Merchant, type Results } from "./merchants";

interface DirectoryMapProps {
  results: Results;
  selected?: Merchant[];
  onSelect: (merchants?: Merchant[]) => void;
}

const NEAREST_SHOWN = 5;
const DOT =
  "grid place-items-center rounded-full font-semibold transition-transform hover:scale-110 [&_svg]:size-4";

const TYPING_PAUSE_MS = 150;

/** Outlives the page, so that coming back from a merchant finds the map as it was left. */
let lastView: { key: string; center: Position; zoom: number } | undefined;

export function DirectoryMap({ results, selected, onSelect }: DirectoryMapProps): ReactNode {
  // Clustering is the slow part of a search, so it waits for a pause.
  const [settled, setSettled] = useState(results);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(results), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [results]);

  return (
    <StreetMap label="Map of merchants" wheelZoom>
      <Markers results={settled} selected={selected} onSelect={onSelect} />
      {selected && <MapPopup key={selected[0]?.id} merchants={selected} onClose={() => onSelect()} />}
    </StreetMap>
  );
}

function Markers({ results: { key, merchants, visitor }, selected, onSelect }: DirectoryMapProps): ReactNode {
  const map = useMap();
  const [view, setView] = useState(() => viewOf(map));
  const placed = useMemo(() => merchants.filter(hasPosition), [merchants]);
  const clusters = useMemo(() => clustersOf(placed), [placed]);
  const picked = selected?.find(hasPosition);
  const deselect = useEffectEvent(() => onSelect());
  const moved = useEffectEvent(() => {
    setView(viewOf(map));
    if (placed.length > 0) lastView = { key, center: map.getCenter(), zoom: map.getZoom() };
  });

  useEffect(() => {
    const handlers = { moveend: () => moved(), click: () => deselect() };
    map.on(handlers);
    return () => void map.off(handlers);
  }, [map]);

  useEffect(() => {
    if (!visitor && placed.length === 0) return;
    if (lastView?.key === key) return void map.setView(lastView.center, lastView.zoom, { animate: false });
    const bounds = visitor
      ? latLngBounds([visitor, ...placed.slice(0, NEAREST_SHOWN)])
      : boundsOfMost(placed);
    map.fitBounds(bounds, { padding: [28, 28], maxZoom: STREET_ZOOM, animate: false });
  }, [map, key, placed, visitor]);

  useEffect(() => {
    if (!picked) return;
    const zoom = selected?.length === 1 ? zoomToPart(clusters, picked, map.getZoom()) : map.getZoom();
    if (zoom !== map.getZoom()) map.setView(picked, zoom, { animate: false });
    // Above the middle, clear of the popup.
    const { x, y } = map.getSize();
    map.panInside(picked, { paddingTopLeft: [x / 6, 64], paddingBottomRight: [x / 6, y * 0.62] });
  }, [map, clusters, picked, selected]);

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
                className={clsx(
                  DOT,
                  "size-8 border-2 border-coral bg-surface text-accent shadow-float",
                  properties.id === picked?.id && "opacity-0",
                )}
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
