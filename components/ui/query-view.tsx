import type { UseQueryResult } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { ErrorAlert } from "./alert";
import { Button } from "./button";

type Refetchable = Record<"refetch", () => Promise<unknown>>;

interface QueryViewProps<Data> {
  query: Pick<UseQueryResult<Data>, "data" | "error" | "isFetching"> & Refetchable;
  /** Shown instead of the children when `isEmpty`, which by default means an array with no items. */
  empty?: ReactNode;
  isEmpty?: (data: Data) => boolean;
  children: (data: Data) => ReactNode;
}

/** A query's loading, empty and error states. When a refresh fails, the earlier data stays under the error. */
export function QueryView<Data>({
  query,
  empty,
  isEmpty = (data: Data) => Array.isArray(data) && data.length === 0,
  children,
}: QueryViewProps<Data>): ReactNode {
  const { data, error } = query;
  return (
    <>
      {error && (
        <ErrorAlert
          error={error}
          action={<RetryButton query={query} busy={query.isFetching} />}
          className="m-4"
        />
      )}
      {data === undefined ? !error && <Loading /> : empty && isEmpty(data) ? empty : children(data)}
    </>
  );
}

export function RetryButton({ query, busy }: { query: Refetchable; busy?: boolean }): ReactNode {
  return (
    <Button size="sm" busy={busy} onClick={() => void query.refetch()}>
      Try again
    </Button>
  );
}

export function Loading(): ReactNode {
  return (
    <div role="status" className="grid gap-3 p-5 motion-safe:animate-pulse">
      <span className="sr-only">Loading</span>
      {["w-2/5", "w-4/5", "w-3/5"].map((width) => (
        <div key={width} className={`h-4 rounded-md bg-line ${width}`} />
      ))}
    </div>
  );
}

interface EmptyProps {
  title: string;
  icon?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ title, icon = <Inbox />, action, children }: EmptyProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-4 py-10 text-center">
      <div className="grid size-10 place-items-center rounded-xl bg-sunken text-muted [&_svg]:size-5">
        {icon}
      </div>
      <p className="mt-3 font-medium">{title}</p>
      {children && <p className="mt-1 max-w-sm text-[13px] text-balance text-muted">{children}</p>}
      {action && <div className="mt-4">{action}</div>}
    </div>
  );
}
