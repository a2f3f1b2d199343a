import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EventsView } from "./events-view";

export const metadata: Metadata = { title: "Events" };

export default function Page(): ReactNode {
  return <EventsView />;
}
