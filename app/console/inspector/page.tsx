import type { Metadata } from "next";
export { InspectorView as default } from "./inspector-view";

export const metadata: Metadata = { title: "Token inspector" };
