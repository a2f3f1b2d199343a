import type { ReactNode } from "react";
import { type UseFormReturn, useWatch } from "react-hook-form";
import { LazyPinMap } from "@/components/community/map/lazy-pin-map";
import type { Position } from "@/components/community/map/position";
import type { LocationValues } from "./location-values";

/** A map that sets the form's latitude and longitude, and follows them as they are typed. */
export function PinPicker({ form }: { form: UseFormReturn<LocationValues> }): ReactNode {
  const [lat, lng] = useWatch({ control: form.control, name: ["lat", "lng"] });

  function move(to: Position): void {
    // Six decimals is about ten centimetres.
    for (const field of ["lat", "lng"] as const) form.setValue(field, String(Number(to[field].toFixed(6))));
    form.clearErrors(["lat", "lng"]);
  }

  return (
    <div className="col-span-full">
      <div className="h-56 overflow-hidden rounded-xl border bg-sunken">
        <LazyPinMap label="Map for placing the pin" position={positionOf(lat, lng)} onMove={move} />
      </div>
      <p className="mt-1.5 text-xs text-muted">
        Click the map to place the pin, then drag it. With a keyboard, move the map with the arrows and press
        Enter.
      </p>
    </div>
  );
}

function positionOf(...typed: [string, string]): Position | null {
  const [lat = NaN, lng = NaN] = typed.map((text) => (text.trim() ? Number(text) : NaN));
  return Math.abs(lat) <= 90 && Math.abs(lng) <= 180 && (lat || lng) ? { lat, lng } : null;
}
