import clsx from "clsx";
import type { ReactNode } from "react";

export function ReviewNote({ className, children }: { className?: string; children: string }): ReactNode {
  return (
    <p className={clsx("min-w-0 rounded-lg bg-sunken px-3 py-2 text-[13px] whitespace-pre-line", className)}>
      <span className="font-medium">Reviewer’s note: </span>
      {children}
    </p>
  );
}
