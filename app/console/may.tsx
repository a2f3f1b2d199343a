// These only choose what is shown and asked for. The API decides what anyone may do.
import { createContext, type ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { hasScope, type Scope } from "@/lib/auth/scopes";

export function useMay(): (scope: Scope) => boolean {
  const scopes = useApp().user?.scopes ?? [];
  return (scope) => hasScope({ scopes }, scope);
}

export function May({ scope, children }: { scope: Scope; children: ReactNode }): ReactNode {
  return useMay()(scope) && children;
}

/** Whether the viewer may open a page of the console. */
export const Opens = createContext<(href: string) => boolean>(() => true);
