import type { Metadata } from "next";
export { UserView as default } from "./user-view";

export const metadata: Metadata = { title: "User" };
