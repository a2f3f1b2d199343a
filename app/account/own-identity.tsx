import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { useOwnWallets } from "@/components/session/use-wallets";
import { WalletCreation } from "@/components/session/wallet-creation";
import { Button } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";
import type { Account } from "@/lib/client/openapi.gen";
import { IdentityCard } from "./identity-card";

/** The identity card as its own member sees it, with what only their browser can do and know. */
export function OwnIdentity({ account: { user, wallets, smart_wallets } }: { account: Account }): ReactNode {
  const { loadPrivy } = useApp();
  const toast = useToast();
  const { reported, creation } = useOwnWallets(wallets);
  const link = useMutation({
    mutationFn: async () => (await loadPrivy()).linkWallet(),
    onError: (error) => toast(error),
  });
  const action = (
    <Button size="sm" busy={link.isPending} onClick={() => link.mutate()}>
      Link a wallet
    </Button>
  );
  return (
    <IdentityCard {...{ user, wallets, reported, action }} smartWallets={smart_wallets}>
      {creation && <WalletCreation creation={creation} />}
    </IdentityCard>
  );
}
