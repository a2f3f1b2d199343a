"use client";

import { useMutation } from "@tanstack/react-query";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button, type ButtonProps } from "./button";
import { useToast } from "./toast";

interface CopyButtonProps extends ButtonProps {
  /** A function, for text that should be made only at the press and never sit in the page. */
  text: string | (() => Promise<string>);
  /** Ends "Copy …" and "Copied …". */
  what: string;
}

/** An icon alone, unless it is given children. */
export function CopyButton({ text, what, children, ...button }: CopyButtonProps): ReactNode {
  const toast = useToast();
  const copy = useMutation({
    mutationFn: async () => writeClipboard(typeof text === "string" ? text : await text()),
    onSuccess: () => toast(`Copied ${what}`),
    onError: (error) => toast(error),
  });
  const look = children ? {} : ({ variant: "ghost", size: "icon", "aria-label": `Copy ${what}` } as const);
  return (
    <Button icon={<Copy />} {...look} {...button} onClick={() => copy.mutate()}>
      {children}
    </Button>
  );
}

async function writeClipboard(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    throw new Error("The browser did not allow copying. Allow clipboard access and try again.", { cause });
  }
}

/** Keeps both ends, and a DID's method: `did:privy:cm3np4…b9x2`. */
export function shorten(id: string): string {
  return id.replace(/^(did:\w+:)?(.*)$/, (_, method = "", rest: string) =>
    rest.length > 13 ? `${method}${rest.slice(0, 6)}…${rest.slice(-4)}` : id,
  );
}

export function ShortId({ value, what = "ID" }: { value: string; what?: string }): ReactNode {
  return (
    <span className="inline-flex items-center gap-0.5 align-middle whitespace-nowrap">
      <code title={value} className="text-[13px]">
        {shorten(value)}
      </code>
      <CopyButton text={value} what={what} className="-my-1.5 [&_svg]:size-3.5!" />
    </span>
  );
}
