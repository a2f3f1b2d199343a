import type { Metadata } from "next";
export { LocationView as default } from "./location-view";

export const metadata: Metadata = { title: "Location" };
