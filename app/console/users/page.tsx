import type { Metadata } from "next";
export { UsersView as default } from "./users-view";

export const metadata: Metadata = { title: "Users" };
