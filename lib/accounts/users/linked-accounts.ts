import { z } from "zod";
import { attempt } from "@/lib/platform/attempt";
import { MAX_LENGTH, requiredText } from "@/lib/platform/fields";
import { Problem } from "@/lib/platform/problem";
import type { SmartWallet, Wallet } from "./schemas";

export interface Identity {
  verified_email: string;
  verified_phone: string;
  wallets: Wallet[];
  smart_wallets: SmartWallet[];
}

const ETHEREUM_ADDRESS = /^0x[\da-f]{40}$/i;
const SOLANA_ADDRESS = /^[1-9A-HJ-NP-Za-km-z]{32,44}$/;

const address = requiredText(200);
const label = requiredText(50);
const detail = requiredText(MAX_LENGTH.other);

const LinkedAccounts = z.array(z.looseObject({ type: z.unknown().optional() }));
type LinkedAccounts = z.infer<typeof LinkedAccounts>;
const LinkedWallets = z.array(
  z.object({ address, chain_type: label, wallet_client_type: z.unknown().optional() }),
);
const LinkedSmartWallet = z.object({ address, smart_wallet_type: label });
const CrossAppWallet = z.object({ address });

/** Reads an identity token's `linked_accounts`. */
export function identityIn(claim: unknown): Identity {
  // Privy sends the list as a JSON string.
  const identity = identityOf(typeof claim === "string" ? attempt((): unknown => JSON.parse(claim)) : claim);
  if (identity) return identity;
  throw new Problem(
    "token_claims",
    "The linked_accounts in Privy-Id-Token can't be read. Send an identity token from Privy.",
  );
}

/** Accounts of other types are ignored. Undefined unless it is a list of objects whose wallets can all be read. */
export function identityOf(list: unknown): Identity | undefined {
  const accounts = LinkedAccounts.safeParse(list).data;
  const linked = accounts && LinkedWallets.safeParse(accounts.filter(({ type }) => type === "wallet")).data;
  if (!accounts || !linked) return undefined;
  const ownWallets = linked.map(({ address, chain_type, wallet_client_type }): Wallet => ({
    eoa_address: address,
    chain_type,
    kind: wallet_client_type === "privy" ? "embedded" : "external",
  }));
  const values = (type: string, field: string): unknown[] =>
    accounts.filter((account) => account.type === type).map((account) => account[field]);
  const crossApp = (field: string): string[] =>
    readable(CrossAppWallet, values("cross_app", field).flat()).map((wallet) => wallet.address);

  const emails = [
    values("email", "address"),
    values("google_oauth", "email"),
    values("apple_oauth", "email"),
  ];
  // An identity token has the first spelling, and Privy's list of users the others.
  const phones = ["phone_number", "phoneNumber", "number"].flatMap((field) => values("phone", field));
  const wallets = [...ownWallets, ...crossApp("embedded_wallets").flatMap(crossAppWallet)];
  const smartWallets = [
    ...ownSmartWallets(accounts),
    // Privy does not say which contract another app's smart wallet is.
    ...crossApp("smart_wallets").map((address) => ({ address, type: "cross_app" })),
  ];
  return {
    verified_email: readable(detail, emails.flat())[0] ?? "",
    verified_phone: readable(detail, phones)[0] ?? "",
    wallets: firstOfEach(wallets, (wallet) => `${wallet.chain_type} ${canonical(wallet.eoa_address)}`),
    smart_wallets: firstOfEach(smartWallets, (wallet) => canonical(wallet.address)),
  };
}

function ownSmartWallets(accounts: LinkedAccounts): SmartWallet[] {
  const linked = accounts.filter(({ type }) => type === "smart_wallet");
  return readable(LinkedSmartWallet, linked).map((one) => ({
    address: one.address,
    type: one.smart_wallet_type,
  }));
}

/** Privy gives only the address, so its shape must tell the chain. */
function crossAppWallet(eoa_address: string): Wallet[] {
  if (ETHEREUM_ADDRESS.test(eoa_address)) return [{ eoa_address, chain_type: "ethereum", kind: "cross_app" }];
  return SOLANA_ADDRESS.test(eoa_address) ? [{ eoa_address, chain_type: "solana", kind: "cross_app" }] : [];
}

/** One odd account, such as Apple's with no email, must not cost a member their wallets. */
function readable<T>(schema: z.ZodType<T>, values: unknown[]): T[] {
  return values.flatMap((value) => schema.safeParse(value).data ?? []);
}

/** Case is only a checksum in an Ethereum address, but tells Solana addresses apart. */
export function canonical(address: string): string {
  return ETHEREUM_ADDRESS.test(address) ? address.toLowerCase() : address;
}

function firstOfEach<T>(items: T[], keyOf: (item: T) => string): T[] {
  const keys = items.map(keyOf);
  return items.filter((item, index) => keys.indexOf(keyOf(item)) === index);
}
