import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ClaimsView } from "./claims-view";

export const metadata: Metadata = { title: "Claims" };

export default function Page(): ReactNode {
  return <ClaimsView />;
}
