import type { ReactNode } from "react";

/** An ISO time in the visitor's own zone and language. For fetched data only: the server knows neither. */
export function Time({ value, dateOnly }: { value: string; dateOnly?: boolean }): ReactNode {
  const date = new Date(value);
  return (
    <time dateTime={value} title={date.toString()} className="whitespace-nowrap">
      {date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: dateOnly ? undefined : "short" })}
    </time>
  );
}
