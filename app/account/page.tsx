import type { Metadata } from "next";
export { AccountView as default } from "./account-view";

export const metadata: Metadata = { title: "Account" };
