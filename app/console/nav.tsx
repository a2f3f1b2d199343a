"use client";

import { KeyRound, Lock, ScanSearch, ScrollText, ShieldCheck, Tags, Users } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { FEATURES, type Section } from "@/app/features";
import { DialogHost } from "@/components/ui/dialog-host";
import { MessagePage, PAGE_WIDTH } from "@/components/ui/page";
import { Opens, useMay } from "./may";

const HOME = "/console";
const ACCESS = "/console/access";

const SECTIONS: Section[] = [
  ["/console/users", "Users", Users, "users:read"],
  ["/console/roles", "Roles", Tags, "users:read"],
  ...FEATURES.flatMap(({ sections = [] }) => sections),
  ["/console/keys", "Keys", KeyRound, "admin"],
  ["/console/audit", "Audit log", ScrollText, "audit:read"],
  [ACCESS, "Your access", ShieldCheck],
  ["/console/inspector", "Token inspector", ScanSearch],
];
SECTIONS.sort(([a], [b]) => Number(b === HOME) - Number(a === HOME));

/** The innermost of `among` that holds the page. */
function sectionOf(href: string, among: Section[]): Section | undefined {
  const page = href.replace(/\?.*/, "");
  return among.findLast(([start]) => page === start || (start !== HOME && page.startsWith(`${start}/`)));
}

/** The tabs that the viewer's scopes open. No other page is mounted, so their browser asks for none of its data. */
export function Sections({ children }: { children: ReactNode }): ReactNode {
  const [may, page, router] = [useMay(), usePathname(), useRouter()];
  const open = SECTIONS.filter(([, , , scope]) => !scope || may(scope));
  // A section inside another has a tab only for someone who can't reach it from there.
  const tabs = open
    .filter(([href], n) => !sectionOf(href, open.slice(0, n)))
    .filter(([href]) => href !== ACCESS || !may("admin"));
  function opens(href: string): boolean {
    const section = sectionOf(href, SECTIONS);
    return section ? open.includes(section) : href !== HOME;
  }

  const instead = page === HOME && !opens(HOME) ? tabs[0]?.[0] : undefined;
  useEffect(() => void (instead && router.replace(instead)), [instead, router]);
  const needed = sectionOf(page, SECTIONS)?.[3];
  const closed = !instead && (
    <MessagePage icon={<Lock />} title="Your roles don’t open this">
      {needed === "admin"
        ? "Only admins can open it."
        : `It needs the ${needed} scope. Ask an admin for a role that has it.`}
    </MessagePage>
  );
  return (
    <Opens value={opens}>
      <Tabs tabs={tabs} current={sectionOf(page, tabs)?.[0]} />
      {/* A host of its own, so that a dialog closes with the console, or with a page that the viewer loses. */}
      <DialogHost key={String(opens(page))}>{opens(page) ? children : closed}</DialogHost>
    </Opens>
  );
}

/** On a phone the tabs scroll sideways. */
function centre(tab: HTMLAnchorElement | null): void {
  const tabs = tab?.parentElement;
  if (tabs) tabs.scrollLeft = tab.offsetLeft - (tabs.clientWidth - tab.clientWidth) / 2;
}

function Tabs({ tabs, current }: { tabs: Section[]; current?: string }): ReactNode {
  return (
    <nav aria-label="Console" className="border-b bg-surface print:hidden">
      <div className={`${PAGE_WIDTH} relative flex gap-6 overflow-x-auto [scrollbar-width:none]`}>
        {tabs.map(([href, label, Icon]) => (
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
