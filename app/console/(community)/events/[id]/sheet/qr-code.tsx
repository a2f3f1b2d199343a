import { create } from "qrcode";
import type { ReactNode } from "react";

/** The blank border that a scanner needs, in modules. */
const QUIET_ZONE = 4;

/** Black on white in either theme. Each run of dark modules is one rectangle of the path. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { size, data } = create(text).modules;
  const runs = Array.from({ length: size }, (_, y) =>
    [
      ...data
        .subarray(y * size, (y + 1) * size)
        .join("")
        .matchAll(/1+/g),
    ].map(({ index, 0: { length } }) => `M${index} ${y}h${length}v1h-${length}z`),
  );
  const side = size + 2 * QUIET_ZONE;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
      shapeRendering="crispEdges"
      className="w-full rounded-lg bg-white"
    >
      <path d={runs.flat().join("")} fill="black" />
    </svg>
  );
}
