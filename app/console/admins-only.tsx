"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { ACCOUNT_KEY, useApp } from "@/components/session/app-provider";
import { RequireSignIn } from "@/components/session/require-sign-in";
import { usesConsole } from "@/components/session/uses-console";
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
    <RequireSignIn reason="The console is where admins and staff run the community.">
      {({ user }) =>
        usesConsole(user) ? (
          <WhileAdmin>
            <LockGate hasPasskey={user.has_passkey === true}>{children}</LockGate>
          </WhileAdmin>
        ) : (
          <MessagePage icon={<Lock />} title="Admins and staff only" action={back}>
            {user.scopes.length > 0
              ? "Your roles are for this site’s own app, and open nothing here. Add a passkey, or unlock with one, on your account page."
              : "None of your roles opens the console. An admin can grant one that does."}
          </MessagePage>
        )
      }
    </RequireSignIn>
  );
}

/** Notices that scopes have changed or are locked, at the first refusal or on an idle page. */
function WhileAdmin({ children }: { children: ReactNode }): ReactNode {
  const { anonymousApi, getToken, user } = useApp();
  const queries = useQueryClient();
  // The pages that a lost scope opened have just unmounted, so what they read is inactive.
  const held = user?.scopes.join(" ");
  useEffect(() => queries.removeQueries({ queryKey: CONSOLE_KEY, type: "inactive" }), [queries, held]);

  useEffect(() => {
    const recheck = (): void =>
      [ACCOUNT_KEY, LOCK_KEY].forEach((queryKey) => void queries.invalidateQueries({ queryKey }));

    const showScopes = (scopes: string[]): void =>
      void queries.setQueryData<Account>(
        ACCOUNT_KEY,
        (old) => old && { ...old, user: { ...old.user, scopes } },
      );

    // Asking the inspector doesn't reset the idle timeout, so a console that is left open can still time out.
    async function checkWhileIdle(): Promise<void> {
      const body = { token: (await getToken()) ?? "" };
      const { valid, account } = await anonymousApi.post("/auth/inspect", { body });
      const [[, shown] = []] = queries.getQueriesData<LockState>({ queryKey: LOCK_KEY });
      const isStaff = Boolean(account?.locked ?? account?.scopes.length);
      const locked = account?.unlocked_here === false;
      if (!valid || !isStaff || locked !== shown?.locked) recheck();
      else if (account && !locked) showScopes(account.scopes_here ?? account.scopes);
    }
    const timer = setInterval(() => void checkWhileIdle().catch(() => undefined), RECHECK_MS);

    const unsubscribe = queries.getQueryCache().subscribe((event) => {
      const error: unknown = event.type === "updated" && event.action.type === "error" && event.action.error;
      const code = error instanceof ApiError && error.code;
      if (code === "passkey_required" || code === "scope_required") recheck();
      if (code === "admin_required") showScopes([]);
    });
    return () => {
      clearInterval(timer);
      unsubscribe();
      queries.removeQueries({ queryKey: CONSOLE_KEY });
    };
  }, [queries, anonymousApi, getToken]);
  return children;
}
