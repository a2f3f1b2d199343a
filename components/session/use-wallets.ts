import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Wallet } from "@/lib/client/openapi.gen";
import { useApp } from "./app-provider";

export interface OwnWallets {
  /** Ethereum addresses that the server has Privy's proof of. */
  verified: string[];
  /** Those that only the SDK reports, as it does when the Privy app issues no identity tokens. */
  reported: string[];
  /** While the member has neither, the attempt to get them one. */
  creation: UseQueryResult<unknown> | undefined;
}

const FRAME_PATIENCE_MS = 20_000;

/** The SDK never says that its wallet frame failed. If the frame does load, another query takes this one's place. */
async function giveUpOnFrame(): Promise<never> {
  await new Promise((resolve) => setTimeout(resolve, FRAME_PATIENCE_MS));
  throw new Error("Privy’s wallet service did not load. Check any content blocker, then reload this page.");
}

/** The signed-in member's Ethereum wallets. One who has none is given one. */
export function useOwnWallets(recorded: Wallet[]): OwnWallets {
  const { privy, loadPrivy } = useApp();
  const verified = recorded
    .filter((wallet) => wallet.chain_type === "ethereum")
    .map((wallet) => wallet.eoa_address);
  const reported = privy?.wallets.filter((address) => !verified.includes(address)) ?? [];
  const hasNone = verified.length + reported.length === 0;
  // This runs twice: to start the SDK, and then to create the wallet if the SDK knows of none either.
  const creation = useQuery({
    queryKey: ["own-wallet", Boolean(privy?.createWallet)],
    queryFn: () => privy?.createWallet?.().then(() => null) ?? loadPrivy().then(giveUpOnFrame),
    // A modal that is still open after a sign-in is about to create the wallet itself.
    enabled: hasNone && !privy?.modalOpen,
    staleTime: Infinity,
    refetchOnWindowFocus: false,
  });
  return { verified, reported, creation: hasNone ? creation : undefined };
}
