import type { Metadata } from "next";
import type { ReactNode } from "react";
import { UsersView } from "./users-view";

export const metadata: Metadata = { title: "Users" };

export default function Page(): ReactNode {
  return <UsersView />;
}
