import type { Metadata } from "next";
export { EventView as default } from "./event-view";

export const metadata: Metadata = { title: "Event" };
