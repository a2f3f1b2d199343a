"use client";

import { KeyRound, ScanSearch, ScrollText, Users } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { FEATURES } from "@/app/features";
import { PAGE_WIDTH } from "@/components/ui/page";

const SECTIONS = [
  ["/console/users", "Users", Users] as const,
  ...FEATURES.flatMap(({ sections = [] }) => sections),
  ["/console/keys", "Keys", KeyRound] as const,
  ["/console/audit", "Audit log", ScrollText] as const,
  ["/console/inspector", "Token inspector", ScanSearch] as const,
].sort(([a], [b]) => Number(b === "/console") - Number(a === "/console"));

/** On a phone the tabs scroll sideways. */
function centre(tab: HTMLAnchorElement | null): void {
  const tabs = tab?.parentElement;
  if (tabs) tabs.scrollLeft = tab.offsetLeft - (tabs.clientWidth - tab.clientWidth) / 2;
}

export function ConsoleNav(): ReactNode {
  const current = usePathname().split("/", 3).join("/");
  return (
    <nav aria-label="Console" className="border-b bg-surface print:hidden">
      <div className={`${PAGE_WIDTH} relative flex gap-6 overflow-x-auto [scrollbar-width:none]`}>
        {SECTIONS.map(([href, label, Icon]) => (
          <Link
            key={label}
            href={href}
            prefetch={false}
            {...(href === current && { "aria-current": "page", ref: centre })}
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
