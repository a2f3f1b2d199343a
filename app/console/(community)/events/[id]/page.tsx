import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EventView } from "./event-view";

export const metadata: Metadata = { title: "Event" };

export default function Page(): ReactNode {
  return <EventView />;
}
