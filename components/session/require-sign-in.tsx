"use client";

import { Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { MessagePage, PAGE_WIDTH } from "@/components/ui/page";
import { QueryView } from "@/components/ui/query-view";
import type { Account } from "@/lib/client/openapi.gen";
import { useAccount, useApp } from "./app-provider";
import { SignInButton } from "./sign-in-button";

interface RequireSignInProps {
  /** What signing in is for, as a sentence. */
  reason: string;
  /** Shown under the button. */
  aside?: ReactNode;
  children: (account: Account) => ReactNode;
}

/** Chooses what to show. It guards nothing: the API does that. */
export function RequireSignIn({ reason, aside, children }: RequireSignInProps): ReactNode {
  const { status } = useApp();
  const account = useAccount();
  if (status === "signed-out" || status === "opening") {
    const action = (
      <div className="grid justify-items-center gap-8">
        <SignInButton />
        {aside}
      </div>
    );
    return (
      <MessagePage icon={<Wallet />} title="Sign in to continue" action={action}>
        {reason}
      </MessagePage>
    );
  }
  return (
    <>
      {(account.error || !account.data) && (
        <div className={`${PAGE_WIDTH} pt-4`}>
          {!account.data && <h1 className="sr-only">Loading your account</h1>}
          <QueryView query={account}>{() => null}</QueryView>
        </div>
      )}
      {account.data && children(account.data)}
    </>
  );
}
