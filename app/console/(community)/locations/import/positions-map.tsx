import { latLngBounds } from "leaflet";
import { type ReactNode, useEffect } from "react";
import { Marker } from "@/components/community/map/marker";
import { STREET_ZOOM } from "@/components/community/map/position";
import { StreetMap, useMap } from "@/components/community/map/street-map";
import type { ImportReport } from "@/lib/client/openapi.gen";

type PositionsProps = Pick<ImportReport, "positions">;

/** Unlike the directory's map, it opens on every position, since the strays are what it is there to show. */
export function PositionsMap({ positions }: PositionsProps): ReactNode {
  return (
    <StreetMap label="Map of the file’s positions">
      <Dots positions={positions} />
    </StreetMap>
  );
}

function Dots({ positions }: PositionsProps): ReactNode {
  const map = useMap();
  useEffect(() => {
    const fit = (): void =>
      void map.fitBounds(latLngBounds(positions), {
        padding: [28, 28],
        maxZoom: STREET_ZOOM,
        animate: false,
      });
    // On a phone, positions half the world apart fit only at the widest zoom.
    map.setMinZoom(0).on("resize", fit);
    fit();
    return () => void map.off("resize", fit);
  }, [map, positions]);

  return positions.map((position) => (
    <Marker key={position.row} at={position}>
      <div
        role="img"
        title={`Row ${position.row}: ${position.name}`}
        className="size-3.5 rounded-full border-2 border-surface bg-accent shadow-float"
      />
    </Marker>
  ));
}
