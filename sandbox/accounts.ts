import { createHash, createHmac, type KeyObject } from "node:crypto";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";

export interface DemoAccount {
  did: string;
  address: string;
  label: string;
}

export type DemoAccounts = Record<"admin" | "merchant" | "member", DemoAccount>;

export interface DemoWallets {
  accounts: DemoAccounts;
  signerFor(address: string): PrivateKeyAccount | undefined;
  /** The same wallet is always the same user, so no list of users has to be kept. */
  didFor(address: string): string;
}

/** Wallet keys come from the sandbox's own key. Published ones would lose any funds sent to them by mistake. */
export function demoWallets(signingKey: KeyObject): DemoWallets {
  const seed = signingKey.export({ type: "pkcs8", format: "der" });
  const byAddress = new Map<string, { did: string; signer: PrivateKeyAccount }>();

  function account(name: string, label: string): DemoAccount {
    const signer = privateKeyToAccount(`0x${createHmac("sha256", seed).update(name).digest("hex")}`);
    const did = `did:privy:demo${name}`;
    byAddress.set(signer.address.toLowerCase(), { did, signer });
    return { did, address: signer.address, label };
  }

  return {
    accounts: {
      admin: account("admin", "Demo admin"),
      merchant: account("merchant", "Demo merchant"),
      member: account("member", "Demo new member"),
    },
    signerFor: (address) => byAddress.get(address.toLowerCase())?.signer,
    didFor: (address) =>
      byAddress.get(address.toLowerCase())?.did ??
      `did:privy:${createHash("sha256").update(address.toLowerCase()).digest("hex").slice(0, 25)}`,
  };
}
