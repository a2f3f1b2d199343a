import { createHmac, type KeyObject } from "node:crypto";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";

export interface DemoAccount {
  did: string;
  address: string;
  label: string;
}

export type DemoAccounts = Record<"admin" | "merchant" | "member" | "organizer", DemoAccount>;

/** Wallet keys come from the sandbox's own key. Published ones would lose any funds sent to them by mistake. */
export function walletSecret(signingKey: KeyObject, name: string): Buffer {
  return createHmac("sha256", signingKey.export({ type: "pkcs8", format: "der" }))
    .update(name)
    .digest();
}

export function walletSigner(signingKey: KeyObject, name: string): PrivateKeyAccount {
  return privateKeyToAccount(`0x${walletSecret(signingKey, name).toString("hex")}`);
}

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
