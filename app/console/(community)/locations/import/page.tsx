import type { Metadata } from "next";
export { ImportView as default } from "./import-view";

export const metadata: Metadata = { title: "Import locations" };
