"use client";

import dynamic from "next/dynamic";

/** Leaflet reads `window` as it loads, so the server must not import it. */
export const LazyPinMap = dynamic(() => import("./pin-map").then((module) => module.PinMap), { ssr: false });
