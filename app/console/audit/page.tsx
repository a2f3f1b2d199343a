import type { Metadata } from "next";
export { AuditView as default } from "./audit-view";

export const metadata: Metadata = { title: "Audit log" };
