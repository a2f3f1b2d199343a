import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountView } from "./account-view";

export const metadata: Metadata = { title: "Account" };

export default function AccountPage(): ReactNode {
  return <AccountView />;
}
