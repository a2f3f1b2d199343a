import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AdminsOnly } from "./admins-only";
import { Sections } from "./nav";

export const metadata: Metadata = { title: { default: "Console", template: "%s · SFLUV Console" } };

export default function ConsoleLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <AdminsOnly>
      <Sections>
        {/* A table's column is as wide as its longest word, unless that word may break. */}
        <div className="[&_td]:wrap-anywhere">{children}</div>
      </Sections>
    </AdminsOnly>
  );
}
