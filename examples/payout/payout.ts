// Pays each unpaid claim once. Usage: payout.ts <wallet module> <journal folder>
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createClient, type Schemas } from "sfluv/client";

export interface SignedTransfer {
  hash: string;
  /** The signed transaction. A chain runs it at most once, however often it is sent. */
  raw: string;
}

export interface Wallet {
  /** Signs a transfer of whole tokens. It must not send it. */
  sign(to: string, amount: number): Promise<SignedTransfer>;
  /** Sends the transfer unless the chain has it already, and resolves once it has succeeded for good. */
  settle(transfer: SignedTransfer): Promise<void>;
}

const [walletModule, journal = ""] = process.argv.slice(2);
// A mistyped folder must not pass for an empty journal, so it is never created here.
if (!walletModule || !fs.existsSync(journal)) {
  console.error("Usage: payout.ts <wallet module> <journal folder>. The folder must exist.");
  process.exit(1);
}
const wallet = (await import(pathToFileURL(walletModule).href)) as Wallet;
const api = createClient({
  url: process.env.SFLUV_URL ?? "http://localhost:8080",
  adminKey: process.env.SFLUV_ADMIN_KEY,
});

/** An address claims once in an event. Unlike the claim's ID, that still holds after a database is restored. */
const entryOf = ({ event, address }: Schemas["Claim"]): string => join(journal, `${event}-${address}.json`);

/** The entry appears whole or not at all, and when two runs race, the first one's stands. */
function record(entry: string, transfer: SignedTransfer): void {
  const draft = join(journal, `${randomUUID()}.draft`);
  fs.writeFileSync(draft, JSON.stringify(transfer), { mode: 0o600, flush: true });
  try {
    fs.linkSync(draft, entry);
  } catch (error) {
    if (!fs.existsSync(entry)) throw error;
  } finally {
    fs.rmSync(draft);
  }
}

function readDurably(entry: string): SignedTransfer {
  // A new file's name survives a power cut only once its folder has been flushed.
  const folder = fs.openSync(journal, "r");
  fs.fsyncSync(folder);
  fs.closeSync(folder);
  return JSON.parse(fs.readFileSync(entry, "utf8")) as SignedTransfer;
}

const unpaid = await api.list("/admin/claims", { query: { paid: false } });
// What is already signed goes first, before a new transfer can take its nonce.
const begun = new Set(unpaid.filter((claim) => fs.existsSync(entryOf(claim))));

for (const claim of new Set([...begun, ...unpaid])) {
  const entry = entryOf(claim);
  if (!fs.existsSync(entry)) record(entry, await wallet.sign(claim.address, claim.amount));
  const transfer = readDurably(entry);
  await wallet.settle(transfer);
  await api.put("/admin/claims", { body: { id: claim.id, tx_hash: transfer.hash } });
  console.log(`Paid claim ${claim.id}: ${claim.amount} to ${claim.address} in ${transfer.hash}`);
}
