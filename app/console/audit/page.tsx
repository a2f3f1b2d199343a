import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditView } from "./audit-view";

export const metadata: Metadata = { title: "Audit log" };

export default function Page(): ReactNode {
  return <AuditView />;
}
