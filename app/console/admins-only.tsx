"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { ACCOUNT_KEY, useApp } from "@/components/session/app-provider";
import { RequireSignIn } from "@/components/session/require-sign-in";
import { buttonClass } from "@/components/ui/button";
import { MessagePage } from "@/components/ui/page";
import type { Account, LockState } from "@/lib/client/openapi.gen";
import { ApiError } from "@/lib/client/api-error";
import { CONSOLE_KEY, LOCK_KEY } from "./data";
import { LockGate } from "./lock-gate";

const RECHECK_MS = 30_000;

/** The pages are mounted for admins and staff alone, so nobody else's browser even asks for their data. */
export function AdminsOnly({ children }: { children: ReactNode }): ReactNode {
  const back = (
    <Link href="/account" prefetch={false} className={buttonClass()}>
      Go to your account
    </Link>
  );
  return (
    <RequireSignIn reason="The console is where admins run the community.">
      {({ user }) =>
        user.scopes.length > 0 ? (
          <WhileAdmin>
            <LockGate hasPasskey={user.has_passkey === true}>{children}</LockGate>
          </WhileAdmin>
        ) : (
          <MessagePage icon={<Lock />} title="Admins only" action={back}>
            None of your roles opens the console. An admin can grant one that does.
          </MessagePage>
        )
      }
    </RequireSignIn>
  );
}

/** Notices that a scope is gone or locked, at the first refusal or on an idle page. */
function WhileAdmin({ children }: { children: ReactNode }): ReactNode {
  const { anonymousApi, getToken } = useApp();
  const queries = useQueryClient();
  useEffect(() => {
    const recheck = (): void =>
      [ACCOUNT_KEY, LOCK_KEY].forEach((queryKey) => void queries.invalidateQueries({ queryKey }));

    // Asking the inspector is no use of the session, so a console that is left open can still time out.
    async function checkWhileIdle(): Promise<void> {
      const body = { token: (await getToken()) ?? "" };
      const { valid, account } = await anonymousApi.post("/auth/inspect", { body });
      const [[, shown] = []] = queries.getQueriesData<LockState>({ queryKey: LOCK_KEY });
      const isStaff = Boolean(account?.locked ?? account?.scopes.length);
      const locked = account?.unlocked_here === false;
      if (!valid || !isStaff || locked !== shown?.locked) recheck();
    }
    const timer = setInterval(() => void checkWhileIdle().catch(() => undefined), RECHECK_MS);

    const unsubscribe = queries.getQueryCache().subscribe((event) => {
      const error: unknown = event.type === "updated" && event.action.type === "error" && event.action.error;
      const code = error instanceof ApiError && error.code;
      if (code === "passkey_required" || code === "scope_required") recheck();
      if (code !== "admin_required") return;
      queries.setQueryData<Account>(
        ACCOUNT_KEY,
        (account) => account && { ...account, user: { ...account.user, scopes: [] } },
      );
    });
    return () => {
      clearInterval(timer);
      unsubscribe();
      queries.removeQueries({ queryKey: CONSOLE_KEY });
    };
  }, [queries, anonymousApi, getToken]);
  return children;
}
