"use client";

import { Coins, KeyRound, LayoutGrid, ScanSearch, ScrollText, Store, Ticket, Users } from "lucide-react";
import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { PAGE_WIDTH } from "@/components/ui/page";

const SECTIONS = [
  [null, "Overview", LayoutGrid],
  ["users", "Users", Users],
  ["locations", "Locations", Store],
  ["events", "Events", Ticket],
  ["claims", "Claims", Coins],
  ["keys", "Keys", KeyRound],
  ["audit", "Audit log", ScrollText],
  ["inspector", "Token inspector", ScanSearch],
] as const;

/** On a phone the tabs scroll sideways. */
function centre(tab: HTMLAnchorElement | null): void {
  const tabs = tab?.parentElement;
  if (tabs) tabs.scrollLeft = tab.offsetLeft - (tabs.clientWidth - tab.clientWidth) / 2;
}

export function ConsoleNav(): ReactNode {
  const current = useSelectedLayoutSegment();
  return (
    <nav aria-label="Console" className="border-b bg-surface print:hidden">
      <div className={`${PAGE_WIDTH} relative flex gap-6 overflow-x-auto [scrollbar-width:none]`}>
        {SECTIONS.map(([segment, label, Icon]) => (
          <Link
            key={label}
            href={segment ? `/console/${segment}` : "/console"}
            prefetch={false}
            {...(segment === current && { "aria-current": "page", ref: centre })}
            className="group flex h-11 shrink-0 items-center gap-2 border-y-2 border-transparent text-[13px] font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-b-coral aria-[current]:text-ink"
          >
            <Icon className="size-4 group-aria-[current]:text-accent" />
            {label}
          </Link>
        ))}
      </div>
    </nav>
  );
}
