import { createHmac, type KeyObject } from "node:crypto";
import { base58 } from "@scure/base";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import type { Wallet } from "./users";

export interface DemoAccount {
  did: string;
  address: string;
  label: string;
}

export type DemoAccounts = Record<"admin" | "merchant" | "member" | "organizer", DemoAccount>;

export type WalletName = "Demo admin" | "Demo merchant" | "Demo new member" | "Demo organizer";

/** Wallet keys come from the sandbox's own key. Published ones would lose any funds sent to them by mistake. */
function walletSecret(signingKey: KeyObject, name: string): Buffer {
  return createHmac("sha256", signingKey.export({ type: "pkcs8", format: "der" }))
    .update(name)
    .digest();
}

export function walletSigner(signingKey: KeyObject, name: string): PrivateKeyAccount {
  return privateKeyToAccount(`0x${walletSecret(signingKey, name).toString("hex")}`);
}

/** Where a user's embedded wallet on a chain is, whether or not it has been created. */
export function embeddedWallet(signingKey: KeyObject, did: string, chain_type: Wallet["chain_type"]): Wallet {
  const address =
    chain_type === "ethereum"
      ? embeddedSigner(signingKey, did).address
      : base58.encode(walletSecret(signingKey, `solana ${did}`));
  return { type: "wallet", address, chain_type, wallet_client_type: "privy", connector_type: "embedded" };
}

export const embeddedSigner = (signingKey: KeyObject, did: string): PrivateKeyAccount =>
  walletSigner(signingKey, `ethereum ${did}`);

export function demoAccounts(signingKey: KeyObject): DemoAccounts {
  const account = (name: string, label: string): DemoAccount => ({
    did: `did:privy:demo${name}`,
    address: walletSigner(signingKey, name).address,
    label,
  });
  return {
    admin: account("admin", "Demo admin"),
    merchant: account("merchant", "Demo merchant"),
    member: account("member", "Demo new member"),
    organizer: account("organizer", "Demo organizer"),
  };
}
