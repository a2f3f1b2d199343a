import type { Metadata } from "next";
export { EventsView as default } from "./events-view";

export const metadata: Metadata = { title: "Events" };
