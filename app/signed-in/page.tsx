import type { Metadata } from "next";
export { ReturnView as default } from "./return-view";

export const metadata: Metadata = { title: "Signing in", robots: { index: false } };
