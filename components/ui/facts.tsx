import { Fragment, type ReactNode } from "react";

/** Labels beside their values. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-4 gap-y-3.5">
      {Object.entries(facts).map(([label, value]) => (
        <Fragment key={label}>
          <dt className="max-w-20 text-[13px] text-muted">{label}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
