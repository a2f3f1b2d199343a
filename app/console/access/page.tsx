import type { Metadata } from "next";
export { AccessView as default } from "./access-view";

export const metadata: Metadata = { title: "Your access" };
