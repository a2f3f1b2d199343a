import type { Metadata } from "next";
export { SheetView as default } from "./sheet-view";

export const metadata: Metadata = { title: "QR codes" };
