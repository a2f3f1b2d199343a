import { type ReactNode, useEffect, useState } from "react";

/** An import is one transaction with one answer, so the bar shows that it is running and for how long. */
export function Progress({ label }: { label: string }): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((elapsed) => elapsed + 1), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <div>
      <div className="mb-1.5 flex justify-between gap-3 text-[13px] text-muted">
        <span role="status">{label}</span>
        {seconds > 0 && <span className="shrink-0 tabular-nums">{seconds} s</span>}
      </div>
      <div
        role="progressbar"
        aria-label={label}
        className="h-1.5 rounded-full bg-coral motion-safe:animate-pulse"
      />
    </div>
  );
}
