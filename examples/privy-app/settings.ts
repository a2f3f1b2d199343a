import type { PrivyClientConfig } from "@privy-io/react-auth";
import { foundry } from "viem/chains";

interface Settings {
  clientId?: string;
  config: PrivyClientConfig;
}

const FOR_NEW_USERS = { createOnLogin: "users-without-wallets" } as const;

export const ORDER = {
  domain: { name: "Example", chainId: foundry.id },
  types: { Order: [{ name: "item", type: "string" }] },
  primaryType: "Order",
  message: { item: "Coffee" },
};

/** A real app has one set of settings. This one has three, and the path's first segment chooses. */
export function settingsAt({ origin, pathname }: Location): Settings {
  switch (pathname.split("/")[1]) {
    // As in Privy's starter apps.
    case "starter":
      return { config: { embeddedWallets: { ethereum: FOR_NEW_USERS, solana: FOR_NEW_USERS } } };
    // As in SFLUV's app, which has no wallet sign-in.
    case "community":
      return {
        clientId: "client-fictional",
        config: {
          loginMethods: ["email", "google", "apple"],
          embeddedWallets: { ethereum: FOR_NEW_USERS },
          customOAuthRedirectUrl: `${origin}/community/signed-in`,
        },
      };
    default: {
      const chain = { ...foundry, rpcUrls: { default: { http: [`${origin}/rpc`] } } };
      return { config: { loginMethods: ["email", "wallet"], defaultChain: chain, supportedChains: [chain] } };
    }
  }
}
