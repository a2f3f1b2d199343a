import type { Metadata } from "next";
import type { ReactNode } from "react";
import { InspectorView } from "./inspector-view";

export const metadata: Metadata = { title: "Token inspector" };

export default function Page(): ReactNode {
  return <InspectorView />;
}
