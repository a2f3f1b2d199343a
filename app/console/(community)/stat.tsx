import Link from "next/link";
import type { ReactNode } from "react";

const TILE = "block min-w-0 rounded-xl border bg-surface p-4 shadow-card sm:px-5";

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-2 gap-3 sm:gap-5 lg:grid-cols-4">{children}</div>;
}

export function Stat({ label, value, href }: { label: string; value: number; href?: string }): ReactNode {
  const content = (
    <>
      <span className="block text-[13px] text-muted">{label}</span>{" "}
      <span className="mt-1 block text-2xl font-semibold tracking-tight tabular-nums">
        {value.toLocaleString()}
      </span>
    </>
  );
  if (!href) return <p className={TILE}>{content}</p>;
  return (
    <Link href={href} prefetch={false} className={`${TILE} hover:border-control`}>
      {content}
    </Link>
  );
}
