import { audit } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { hasAnyScope } from "@/lib/auth/permissions";
import { readIdentityToken } from "@/lib/auth/token/from-request";
import { transactionFor } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/platform/db/client";
import { storableTime } from "@/lib/platform/time";
import { type Identity, identityIn } from "./linked-accounts";
import { lockUser } from "./rows";
import { addressesOf, userSearchText } from "./search-text";

const VERIFIED_FIELDS = ["verified_email", "verified_phone"] as const;

/** None of this is taken on the caller's word: only an identity token, which Privy signs, can change it. */
export async function syncIdentity(caller: UserCaller, request: Request): Promise<void> {
  const token = await readIdentityToken(request, caller.userDid);
  if (!token) return;
  const identity = identityIn(token.claims.linked_accounts);
  const issuedAt = storableTime(token.issuedAt);
  await transactionFor(caller, (tx) => recordIdentity(tx, caller, identity, issuedAt));
}

async function recordIdentity(tx: Tx, caller: UserCaller, identity: Identity, issuedAt: Date): Promise<void> {
  const user = await lockUser(tx, caller.userDid);
  // An equal time applies: `iat` counts whole seconds, and a new member's wallet can follow their sign-in within one.
  if (user.identity_issued_at && issuedAt < user.identity_issued_at) return;

  const before = await addressesOf(tx, user.id);
  await replaceWallets(tx, user.id, identity);
  const after = await addressesOf(tx, user.id);
  const { verified_email, verified_phone } = identity;
  const search_text = userSearchText({ ...user, verified_email, verified_phone }, after);
  await tx.user.update({
    where: { id: user.id },
    data: { verified_email, verified_phone, identity_issued_at: issuedAt, search_text },
  });

  // Names without values, because a key can read the audit log without users:read.
  const verified = VERIFIED_FIELDS.filter((field) => identity[field] !== user[field]);
  if (hasAnyScope(caller))
    await audit(tx, caller, {
      action: "user.update",
      target: user.id,
      before,
      after: verified.length > 0 ? { ...after, verified } : after,
    });
}

async function replaceWallets(tx: Tx, user_id: string, { wallets, smart_wallets }: Identity): Promise<void> {
  await tx.wallet.deleteMany({ where: { user_id } });
  await tx.wallet.createMany({ data: wallets.map((wallet) => ({ ...wallet, user_id })) });
  await tx.smartWallet.deleteMany({ where: { user_id } });
  await tx.smartWallet.createMany({ data: smart_wallets.map((wallet) => ({ ...wallet, user_id })) });
}
