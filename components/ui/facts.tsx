import { Fragment, type ReactNode } from "react";

/** Labels beside their values, or above them on the narrowest phones. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="grid grid-cols-1 items-baseline gap-x-4 gap-y-3.5 min-[360px]:grid-cols-[auto_minmax(0,1fr)]">
      {Object.entries(facts).map(([label, value]) => (
        <Fragment key={label}>
          <dt className="text-[13px] text-muted max-[360px]:-mb-3 min-[360px]:max-w-20">{label}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
