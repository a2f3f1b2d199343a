import type { Metadata } from "next";
export { OverviewView as default } from "./overview-view";

export const metadata: Metadata = { title: { absolute: "Console · SFLUV" } };
