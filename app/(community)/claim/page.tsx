import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ClaimView } from "./claim-view";

export const metadata: Metadata = { title: "Claim", robots: { index: false } };

export default function ClaimPage(): ReactNode {
  return <ClaimView />;
}
