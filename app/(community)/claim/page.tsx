import type { Metadata } from "next";
export { ClaimView as default } from "./claim-view";

export const metadata: Metadata = { title: "Claim", robots: { index: false } };
