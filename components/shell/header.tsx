"use client";

import dynamic from "next/dynamic";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { SignInButton } from "@/components/session/sign-in-button";
import { usesConsole } from "@/components/session/uses-console";
import { PAGE_WIDTH } from "@/components/ui/page";

const MenuPlaceholder = (): ReactNode => (
  <div className="size-8 rounded-full bg-line motion-safe:animate-pulse" />
);

// Anonymous visitors never see the menu, so they don't download it.
const AccountMenu = dynamic(() => import("./account-menu").then((module) => module.AccountMenu), {
  loading: MenuPlaceholder,
});

export function Header({ home }: { home?: string }): ReactNode {
  const { status, did, user } = useApp();
  return (
    <header className="border-b bg-surface print:hidden">
      <div className={`${PAGE_WIDTH} flex h-14 items-center gap-3 max-[360px]:gap-1.5 sm:gap-6`}>
        <Link
          href="/"
          prefetch={false}
          className="flex shrink-0 items-center gap-2 rounded-lg text-base font-bold tracking-tight"
        >
          <img src="/icon.svg" alt="" width={28} height={28} />
          <span className="max-sm:sr-only">SFLUV</span>
        </Link>
        <nav aria-label="Main" className="flex flex-1 gap-0.5">
          {home && <NavLink href="/">{home}</NavLink>}
          <NavLink href="/account">Account</NavLink>
          {user && usesConsole(user) && <NavLink href="/console">Console</NavLink>}
        </nav>
        {did ? (
          <AccountMenu did={did} />
        ) : status === "restoring" || status === "signing-out" ? (
          <MenuPlaceholder />
        ) : (
          <SignInButton size="sm" />
        )}
      </div>
    </header>
  );
}

function NavLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  const path = usePathname();
  return (
    <Link
      href={href}
      prefetch={false}
      aria-current={path === href || path.startsWith(`${href}/`) ? "page" : undefined}
      className="rounded-lg px-2.5 py-1.5 font-medium text-muted hover:text-ink max-[360px]:px-1 aria-[current]:bg-sunken aria-[current]:text-ink"
    >
      {children}
    </Link>
  );
}
