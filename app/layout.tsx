import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { AppProvider } from "@/components/session/app-provider";
import { Shell } from "@/components/shell/shell";
import { config } from "@/lib/platform/config";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "SFLUV", template: "%s · SFLUV" },
  description: "Find the San Francisco merchants that take SFLUV, and sign in to add your own.",
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Rendering at each request keeps settings out of the build, and lets Next put the CSP nonce on its scripts.
  await connection();
  const { browser } = config();
  return (
    <html lang="en">
      <body>
        <AppProvider config={browser}>
          <Shell home="Directory" sandbox={browser.sandboxUrl !== null}>
            {children}
          </Shell>
        </AppProvider>
      </body>
    </html>
  );
}
