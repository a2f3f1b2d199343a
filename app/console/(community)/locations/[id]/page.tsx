import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LocationView } from "./location-view";

export const metadata: Metadata = { title: "Location" };

export default function Page(): ReactNode {
  return <LocationView />;
}
