import type { Metadata } from "next";

export { RolesView as default } from "./roles-view";

export const metadata: Metadata = { title: "Roles" };
