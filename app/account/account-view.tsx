"use client";

import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { FEATURES } from "@/app/features";
import { ACCOUNT_KEY } from "@/components/session/app-provider";
import { RequireSignIn } from "@/components/session/require-sign-in";
import { Page } from "@/components/ui/page";
import { DataCard } from "./data-card";
import { OwnIdentity } from "./own-identity";
import { PasskeysCard } from "./passkeys-card";
import { ProfileCard } from "./profile-card";
import { SessionsCard } from "./sessions-card";
import { TokenCard } from "./token-card";

export function AccountView(): ReactNode {
  const queries = useQueryClient();
  // A location may have been reviewed since the account was loaded, and the warning before an edit depends on that.
  useEffect(
    () => void queries.invalidateQueries({ queryKey: ACCOUNT_KEY }, { cancelRefetch: false }),
    [queries],
  );
  return (
    <RequireSignIn reason="Your account holds your profile, your wallets and the locations that you run.">
      {(account) => (
        <Page title="Your account" description="Your profile, your locations and where you are signed in.">
          <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[21rem_minmax(0,1fr)]">
            <div className="grid grid-cols-1 gap-5">
              <OwnIdentity account={account} />
              <ProfileCard user={account.user} />
            </div>
            <div className="grid grid-cols-1 gap-5">
              {FEATURES.map(({ AccountCards }, n) => AccountCards && <AccountCards key={n} {...account} />)}
              {(account.user.scopes.length > 0 || account.user.has_passkey) && (
                <PasskeysCard user={account.user} />
              )}
              <SessionsCard />
              <TokenCard />
              <DataCard />
            </div>
          </div>
        </Page>
      )}
    </RequireSignIn>
  );
}
