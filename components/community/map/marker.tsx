import clsx from "clsx";
import { divIcon, marker as createMarker } from "leaflet";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { createPortal } from "react-dom";
import type { Position } from "./position";
import { useMap } from "./street-map";

interface MarkerProps {
  at: Position;
  /** Above the other markers. */
  raised?: boolean;
  /** Makes it draggable. */
  onDrop?: (position: Position) => void;
  children: ReactNode;
}

/** Centres its children on a position. */
export function Marker({ at: { lat, lng }, raised, onDrop, children }: MarkerProps): ReactNode {
  const map = useMap();
  const [content] = useState(() =>
    Object.assign(document.createElement("div"), { className: "absolute -translate-1/2" }),
  );
  const [marker] = useState(() =>
    createMarker([lat, lng], {
      icon: divIcon({ html: content, className: "", iconSize: [0, 0] }),
      keyboard: false,
      draggable: Boolean(onDrop),
      zIndexOffset: raised ? 10_000 : 0,
    }),
  );
  const dropped = useEffectEvent(() => onDrop?.(marker.getLatLng().wrap()));

  useEffect(() => {
    // Unless a marker listens for clicks, Leaflet takes them for clicks on the map.
    const handlers = { dragend: () => dropped(), click: () => undefined };
    marker.on(handlers).addTo(map);
    return () => void marker.off(handlers).remove();
  }, [map, marker]);
  useEffect(() => void marker.setLatLng([lat, lng]), [marker, lat, lng]);

  return createPortal(children, content);
}

/** A teardrop whose tip is on the marker's position. */
export function Pin({ className, children }: { className?: string; children?: ReactNode }): ReactNode {
  return (
    <span className={clsx("block size-0", className)}>
      <span className="absolute bottom-2 -left-5 grid size-10 -rotate-45 place-items-center rounded-full rounded-bl-none border-2 border-surface bg-accent text-on-accent shadow-float *:rotate-45 [&_svg]:size-4.5">
        {children ?? <span className="size-3 rounded-full bg-on-accent" />}
      </span>
    </span>
  );
}
