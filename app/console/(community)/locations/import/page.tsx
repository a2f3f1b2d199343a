import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ImportView } from "./import-view";

export const metadata: Metadata = { title: "Import locations" };

export default function Page(): ReactNode {
  return <ImportView />;
}
