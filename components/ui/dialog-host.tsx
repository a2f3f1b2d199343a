"use client";

// A refresh can remove any row. So a dialog is not drawn inside whatever opened it, but by a host above the page.
import { usePathname } from "next/navigation";
import {
  createContext,
  type Dispatch,
  Fragment,
  type ReactNode,
  type SetStateAction,
  use,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";

interface Shown {
  key: number;
  content: ReactNode;
  outlivesPage: boolean;
}

const Hosts = createContext<Record<"nearest" | "outermost", Dispatch<SetStateAction<Shown[]>>> | null>(null);

let openings = 0;

/** Its dialogs go when it does, or when the visitor goes to another page. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<Shown[]>([]);
  const outermost = use(Hosts)?.outermost ?? setShown;
  const hosts = useMemo(() => ({ nearest: setShown, outermost }), [outermost]);
  const page = usePathname();
  const [lastPage, setLastPage] = useState(page);
  if (page !== lastPage) {
    setLastPage(page);
    setShown(shown.filter(({ outlivesPage }) => outlivesPage));
  }
  return (
    <Hosts value={hosts}>
      {children}
      {shown.map(({ key, content }) => (
        <Fragment key={key}>{content}</Fragment>
      ))}
    </Hosts>
  );
}

/**
 * Returns the function that opens a dialog. While the caller is on the page, the dialog follows its props. If the
 * caller goes, the dialog stays as it was last drawn, with its error and what was typed, until it is closed.
 */
export function useDialog<Input = void>(
  draw: (onClose: () => void, input: Input) => ReactNode,
  { outlivesPage = false } = {},
): (input: Input) => void {
  const hosts = use(Hosts);
  if (!hosts) throw new Error("useDialog needs an AppProvider above it.");
  const setShown = outlivesPage ? hosts.outermost : hosts.nearest;
  const redraw = useRef<(latest: typeof draw) => void>(null);
  useLayoutEffect(() => redraw.current?.(draw));

  return (input) => {
    const key = ++openings;
    function follow(latest: typeof draw): void {
      const content = latest(close, input);
      setShown((all) => all.map((one) => (one.key === key ? { ...one, content } : one)));
    }
    function close(): void {
      if (redraw.current === follow) redraw.current = null;
      setShown((all) => all.filter((one) => one.key !== key));
    }
    redraw.current = follow;
    const content = draw(close, input);
    setShown((all) => [...all, { key, content, outlivesPage }]);
  };
}
