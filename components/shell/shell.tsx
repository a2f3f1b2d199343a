import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import { PAGE_WIDTH } from "@/components/ui/page";
import { Header } from "./header";
import { SessionNotice } from "./session-notice";

interface ShellProps {
  sandbox: boolean;
  /** What the header calls `/`, if a feature has a page there. */
  home?: string;
  children: ReactNode;
}

export function Shell({ sandbox, home, children }: ShellProps): ReactNode {
  // Only our own build writes the notices and sets this, so plain `next build` links to no missing file.
  const noticesPath = process.env.NEXT_PUBLIC_NOTICES_PATH;
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href="#content"
        className="link fixed top-2 left-2 z-50 rounded-lg bg-surface px-3 py-2 not-focus:sr-only"
      >
        Skip to content
      </a>
      {sandbox && (
        <aside
          aria-label="Sandbox"
          className="bg-warning-soft px-4 py-1.5 text-center text-xs text-warning print:hidden"
        >
          <FlaskConical className="mr-1.5 inline size-3.5 align-text-top" />
          <strong className="font-semibold">Sandbox.</strong> Sign-in uses a local stand-in for Privy, and the
          sample data is fictional.
        </aside>
      )}
      <Header home={home} />
      <main id="content" className="flex flex-1 flex-col">
        <SessionNotice />
        {children}
      </main>
      <footer className="border-t py-5 text-xs text-muted print:hidden">
        <div className={`${PAGE_WIDTH} flex flex-wrap justify-between gap-x-6 gap-y-1`}>
          <p>SFLUV, a community currency for San Francisco.</p>
          <a href="/docs" className="link">
            API reference
          </a>
          <p>An independent implementation, not SFLuv’s or Privy’s own.</p>
          <p className="w-full">
            {/* Reown's licences demand these words, whichever way the pages were built. */}
            Portions © 2025 Reown, Inc. All Rights Reserved.{" "}
            {noticesPath && (
              <a href={noticesPath} className="link">
                Third-party notices
              </a>
            )}
          </p>
        </div>
      </footer>
    </div>
  );
}
