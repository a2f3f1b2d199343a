import type { Metadata } from "next";
import type { ReactNode } from "react";
import { UserView } from "./user-view";

export const metadata: Metadata = { title: "User" };

export default function Page(): ReactNode {
  return <UserView />;
}
