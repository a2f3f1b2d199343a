import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SheetView } from "./sheet-view";

export const metadata: Metadata = { title: "QR codes" };

export default function Page(): ReactNode {
  return <SheetView />;
}
