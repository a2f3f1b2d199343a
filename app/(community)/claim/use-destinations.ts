import { useQuery } from "@tanstack/react-query";
import { useApp } from "@/components/session/app-provider";
import type { OwnWallets } from "@/components/session/use-wallets";
import type { Wallet } from "@/lib/client/openapi.gen";

export interface Destination {
  address: string;
  name: string;
  usedLast: boolean;
}

/** In the order that they are offered, so that linking a wallet does not displace the one that came with the account. */
const NAMES: Record<Wallet["kind"], string> = {
  embedded: "Your embedded wallet",
  external: "Your external wallet",
  cross_app: "Your wallet from another app",
};

/** The member's wallets, with the one that they last claimed to first. Undefined until that is known. */
export function useDestinations(
  recorded: Wallet[],
  { verified, reported }: OwnWallets,
): Destination[] | undefined {
  const { api } = useApp();
  const named = Object.entries(NAMES).flatMap(([kind, name]) =>
    recorded
      .filter((wallet) => wallet.kind === kind && verified.includes(wallet.eoa_address))
      .map((wallet) => ({ address: wallet.eoa_address, name })),
  );
  const all = [...named, ...reported.map((address) => ({ address, name: "Your wallet" }))];
  const claims = useQuery({
    queryKey: ["past destinations"],
    queryFn: ({ signal }) => api.list("/claims", { signal }),
    // A whole room claims at once, and most of it has one wallet.
    enabled: all.length > 1,
    staleTime: Infinity,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  if (claims.isLoading) return undefined;
  const own = (paidTo: string): (typeof all)[number] | undefined =>
    all.find(({ address }) => address.toLowerCase() === paidTo.toLowerCase());
  const last = claims.data?.map(({ address }) => own(address)).findLast(Boolean);
  return all
    .map((one) => ({ ...one, usedLast: one === last }))
    .sort((a, b) => Number(b.usedLast) - Number(a.usedLast));
}
