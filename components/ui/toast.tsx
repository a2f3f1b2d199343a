"use client";

import { CircleAlert, CircleCheck } from "lucide-react";
import { createContext, type ReactNode, use, useEffect, useState } from "react";

type Toast = (message: string | Error) => void;

const ToastContext = createContext<Toast>(() => {
  throw new Error("useToast needs an AppProvider above it.");
});

const VISIBLE_MS = 5000;

/** `toast("Saved")` confirms an action, and `toast(error)` reports one that failed. */
export function useToast(): Toast {
  return use(ToastContext);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<{ message: string | Error } | null>(null);
  const [toast] = useState<Toast>(() => (message: string | Error) => setShown({ message }));

  useEffect(() => {
    const timer = shown ? setTimeout(() => setShown(null), VISIBLE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [shown]);

  const message = shown?.message;
  return (
    <ToastContext value={toast}>
      {children}
      <div
        role="status"
        aria-live="polite"
        className="pointer-events-none fixed inset-x-4 bottom-6 z-60 flex justify-center print:hidden"
      >
        {message && (
          <p className="flex max-w-md min-w-0 items-center gap-2 rounded-xl border bg-surface px-4 py-2.5 font-medium wrap-anywhere shadow-float">
            {message instanceof Error ? (
              <CircleAlert className="size-4 shrink-0 text-danger" />
            ) : (
              <CircleCheck className="size-4 shrink-0 text-success" />
            )}
            {message instanceof Error ? message.message : message}
          </p>
        )}
      </div>
    </ToastContext>
  );
}
