import { z } from "zod";
import type { UserCaller } from "@/lib/auth/caller";
import { readIdentityToken } from "@/lib/auth/credentials";
import { requiredText } from "@/lib/fields";
import { Problem } from "@/lib/problem";
import { updateAccount } from "./account";
import type { Wallet } from "./schemas";

const LinkedAccounts = z.array(z.looseObject({ type: z.unknown().optional() }));
const LinkedWallets = z.array(z.object({ address: requiredText(200), chain_type: requiredText(50) }));

/** A wallet is never taken on the caller's word: only an identity token, which Privy signs, can change the list. */
export async function syncWallets(caller: UserCaller, request: Request): Promise<void> {
  const identity = await readIdentityToken(request, caller.userDid);
  if (identity) await updateAccount(caller, {}, walletsIn(identity.claims.linked_accounts));
}

function walletsIn(claim: unknown): Wallet[] {
  try {
    // Privy sends the list as a JSON string.
    const accounts = LinkedAccounts.parse(typeof claim === "string" ? JSON.parse(claim) : claim);
    const wallets = LinkedWallets.parse(accounts.filter(({ type }) => type === "wallet"));
    return wallets.map(({ address, chain_type }) => ({ eoa_address: address, chain_type }));
  } catch {
    const detail = "The linked_accounts in Privy-Id-Token can't be read. Send an identity token from Privy.";
    throw new Problem("token_claims", detail);
  }
}
