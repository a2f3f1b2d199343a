import "leaflet/dist/leaflet.css";
import "./map.css";
import { map as createMap, type Map as LeafletMap, tileLayer } from "leaflet";
import { Minus, Plus } from "lucide-react";
import { createContext, type ReactNode, use, useCallback, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import { CITY_ZOOM, MAX_ZOOM, SAN_FRANCISCO } from "./position";
import { drawSketch } from "./sketch";

const MapContext = createContext<LeafletMap | null>(null);

const ZOOM_ANIMATION_MS = 300;
const NOTE = "absolute z-1 bg-surface px-2 py-0.5 text-[11px] text-muted";

export function useMap(): LeafletMap {
  const map = use(MapContext);
  if (!map) throw new Error("useMap needs a StreetMap above it.");
  return map;
}

interface StreetMapProps {
  label: string;
  /** Off for a small map in a page that the wheel should go on scrolling. */
  wheelZoom?: boolean;
  children: ReactNode;
}

/**
 * Fills its parent, and runs only in a browser: load it with `next/dynamic`.
 * Leaflet takes strings as HTML, so it is given none. React draws everything that holds text.
 */
export function StreetMap({ label, wheelZoom = false, children }: StreetMapProps): ReactNode {
  const { mapTileUrl, mapAttribution } = useApp().config;
  const [map, setMap] = useState<LeafletMap | null>(null);
  const [tiles, setTiles] = useState<"loading" | "shown" | "failed">("loading");

  const mount = useCallback(
    (parent: HTMLDivElement) => {
      const element = parent.appendChild(document.createElement("div"));
      Object.assign(element, { className: "size-full", role: "group", ariaLabel: label });
      const animated = !matchMedia("(prefers-reduced-motion: reduce)").matches;
      const created = createMap(element, {
        center: SAN_FRANCISCO,
        zoom: CITY_ZOOM,
        minZoom: 1,
        maxZoom: MAX_ZOOM,
        scrollWheelZoom: wheelZoom,
        zoomAnimation: animated,
        worldCopyJump: true,
        zoomControl: false,
        attributionControl: false,
      });
      tileLayer(mapTileUrl, { maxZoom: MAX_ZOOM })
        .once("tileload", () => setTiles("shown"))
        .once("tileerror", () => {
          drawSketch(created);
          setTiles((before) => (before === "shown" ? before : "failed"));
        })
        .addTo(created);
      const sizes = new ResizeObserver(() => created.invalidateSize());
      sizes.observe(element);
      setMap(created);
      return () => {
        sizes.disconnect();
        element.remove();
        // Leaflet throws if a zoom's animation ends after the map is removed.
        setTimeout(() => created.remove(), ZOOM_ANIMATION_MS);
      };
    },
    [label, mapTileUrl, wheelZoom],
  );

  return (
    <div className="street-map relative isolate size-full overflow-hidden">
      <div className="absolute top-3 right-3 z-1 grid gap-1">
        <Button size="icon" aria-label="Zoom in" icon={<Plus />} onClick={() => map?.zoomIn()} />
        <Button size="icon" aria-label="Zoom out" icon={<Minus />} onClick={() => map?.zoomOut()} />
      </div>
      <div ref={mount} className="peer isolate size-full" />
      {map && <MapContext value={map}>{children}</MapContext>}
      <p className={`${NOTE} right-0 bottom-0 rounded-tl-lg`}>
        {tiles === "failed" && "Street map unavailable · "}
        <Attribution text={mapAttribution} />
      </p>
    </div>
  );
}

/** OpenStreetMap's licence asks that its name link to its copyright page. */
function Attribution({ text }: { text: string }): ReactNode {
  return text.split(/(OpenStreetMap)/).map((part, index) =>
    part === "OpenStreetMap" ? (
      <a key={index} href="https://www.openstreetmap.org/copyright" className="underline">
        {part}
      </a>
    ) : (
      part
    ),
  );
}
