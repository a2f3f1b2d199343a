import type { Metadata } from "next";
export { ClaimsView as default } from "./claims-view";

export const metadata: Metadata = { title: "Claims" };
