import type { LeafletKeyboardEvent, LeafletMouseEvent } from "leaflet";
import { Crosshair } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { Marker, Pin } from "./marker";
import { type Position, STREET_ZOOM } from "./position";
import { StreetMap, useMap } from "./street-map";

interface PinMapProps {
  label: string;
  position: Position | null;
  /** Lets the pin be placed by a click, a drag, or Enter for the middle of the map. */
  onMove?: (position: Position) => void;
  icon?: ReactNode;
}

/** A map of one place. */
export function PinMap({ label, ...pin }: PinMapProps): ReactNode {
  return (
    <StreetMap label={label}>
      <ThePin {...pin} />
      {pin.onMove && (
        <Crosshair className="pointer-events-none absolute inset-0 m-auto hidden text-accent peer-has-focus-visible:block" />
      )}
    </StreetMap>
  );
}

function ThePin({ position, onMove, icon }: Omit<PinMapProps, "label">): ReactNode {
  const map = useMap();
  const opening = useRef(true);
  const { lat, lng } = position ?? {};
  const move = useEffectEvent((to: Position) => onMove?.(to));

  useEffect(() => {
    if (lat !== undefined && lng !== undefined) {
      if (opening.current) map.setView([lat, lng], STREET_ZOOM - 2, { animate: false });
      else if (!map.getBounds().contains([lat, lng])) map.panTo([lat, lng], { animate: false });
    }
    opening.current = false;
  }, [map, lat, lng]);

  useEffect(() => {
    const handlers = {
      click: ({ latlng }: LeafletMouseEvent) => move(latlng.wrap()),
      keydown: ({ originalEvent }: LeafletKeyboardEvent) => {
        if (originalEvent.key === "Enter") move(map.getCenter().wrap());
      },
    };
    map.on(handlers);
    return () => void map.off(handlers);
  }, [map]);

  return (
    position && (
      <Marker at={position} onDrop={onMove}>
        <Pin className={onMove ? "cursor-move" : "cursor-grab"}>{icon}</Pin>
      </Marker>
    )
  );
}
