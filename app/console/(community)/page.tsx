import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OverviewView } from "./overview-view";

export const metadata: Metadata = { title: "Console" };

export default function Page(): ReactNode {
  return <OverviewView />;
}
