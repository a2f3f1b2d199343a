"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { ACCOUNT_KEY } from "@/components/session/app-provider";
import { RequireSignIn } from "@/components/session/require-sign-in";
import { buttonClass } from "@/components/ui/button";
import { MessagePage } from "@/components/ui/page";
import { ApiError } from "@/lib/client/api-error";
import type { Account } from "@/lib/users/schemas";
import { CONSOLE_KEY } from "./data";

const RECHECK_MS = 30_000;

/** The pages are mounted for an admin alone, so nobody else's browser even asks for their data. */
export function AdminsOnly({ children }: { children: ReactNode }): ReactNode {
  const back = (
    <Link href="/account" prefetch={false} className={buttonClass()}>
      Go to your account
    </Link>
  );
  return (
    <RequireSignIn reason="The console is where admins run the community.">
      {({ user }) =>
        user.is_admin ? (
          <WhileAdmin>{children}</WhileAdmin>
        ) : (
          <MessagePage icon={<Lock />} title="Admins only" action={back}>
            Your account does not have the admin role. An admin can grant it.
          </MessagePage>
        )
      }
    </RequireSignIn>
  );
}

/** Notices that the role is gone, at the first refusal or on an idle page, and forgets what was fetched. */
function WhileAdmin({ children }: { children: ReactNode }): ReactNode {
  const queries = useQueryClient();
  useEffect(() => {
    const timer = setInterval(() => void queries.invalidateQueries({ queryKey: ACCOUNT_KEY }), RECHECK_MS);
    const unsubscribe = queries.getQueryCache().subscribe((event) => {
      const error: unknown = event.type === "updated" && event.action.type === "error" && event.action.error;
      if (!(error instanceof ApiError) || error.code !== "admin_required") return;
      queries.setQueryData<Account>(
        ACCOUNT_KEY,
        (account) => account && { ...account, user: { ...account.user, is_admin: false } },
      );
    });
    return () => {
      clearInterval(timer);
      unsubscribe();
      queries.removeQueries({ queryKey: CONSOLE_KEY });
    };
  }, [queries]);
  return children;
}
