import clsx from "clsx";
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { ApiError } from "@/lib/client/api-error";
import { type Tone, TONES } from "./badge";

interface AlertProps {
  tone?: Tone;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Alert({ tone = "danger", action, className, children }: AlertProps): ReactNode {
  return (
    <div
      role="alert"
      className={clsx("flex items-center gap-3 rounded-lg px-3 py-2.5", TONES[tone], className)}
    >
      <div className="flex min-w-0 flex-1 gap-2.5">
        <CircleAlert className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0">{children}</div>
      </div>
      {action}
    </div>
  );
}

/** What went wrong and, for a fault of the server, the ID that finds it in the log. */
export function ErrorAlert({ error, ...props }: { error: Error } & Omit<AlertProps, "children">): ReactNode {
  const requestId = error instanceof ApiError && error.status >= 500 ? error.request_id : undefined;
  return (
    <Alert {...props}>
      {error.message}
      {requestId && <span className="mt-0.5 block font-mono text-xs">Request {requestId}</span>}
    </Alert>
  );
}
