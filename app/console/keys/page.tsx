import type { Metadata } from "next";
export { KeysView as default } from "./keys-view";

export const metadata: Metadata = { title: "Keys" };
