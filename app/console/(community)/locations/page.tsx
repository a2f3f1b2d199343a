import type { Metadata } from "next";
export { LocationsView as default } from "./locations-view";

export const metadata: Metadata = { title: "Locations" };
