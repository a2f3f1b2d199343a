import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LocationsView } from "./locations-view";

export const metadata: Metadata = { title: "Locations" };

export default function Page(): ReactNode {
  return <LocationsView />;
}
