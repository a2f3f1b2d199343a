import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeysView } from "./keys-view";

export const metadata: Metadata = { title: "Keys" };

export default function Page(): ReactNode {
  return <KeysView />;
}
