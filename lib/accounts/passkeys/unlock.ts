import { audit, flagChange } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { giveUpAccess, withAccessLock } from "@/lib/auth/access-lock";
import { newSecret } from "@/lib/auth/api-key/secret";
import { unlockCookie } from "@/lib/auth/session/unlock-cookie";
import { db } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import { passkeysOf } from "./passkeys";
import type { Unlock, WebAuthnOptions } from "./schemas";
import { passkeyHost, passkeyInvalid, requestOptions, verifyUse } from "./webauthn";

export async function beginUnlocking(caller: UserCaller): Promise<WebAuthnOptions> {
  const held = await passkeysOf(caller.userDid);
  const usable = held.filter(({ host }) => host === passkeyHost());
  if (usable.length > 0) return requestOptions(caller, usable);
  const detail = held[0]
    ? `Your passkeys are for ${held[0].host}, and this site is now ${passkeyHost()}. Ask another admin to reset them.`
    : "You have no passkey to unlock with. Add one first.";
  throw new Problem("passkey_required", detail);
}

/** Resolves to the Set-Cookie header. Only a hash of its secret is stored, and only on the caller's own session. */
export async function unlock(admitted: UserCaller, { credential }: Unlock): Promise<string> {
  const passkey = await db().passkey.findFirst({
    where: { user_id: admitted.userDid, credential_id: credential.id },
  });
  if (!passkey) throw passkeyInvalid("It is not one of yours.");
  const counter = await verifyUse(admitted, credential, passkey);
  const { secret, hash } = newSecret();
  await withAccessLock(admitted, async (tx, caller) => {
    const used = await tx.passkey.updateMany({
      where: { id: passkey.id },
      data: { counter, last_used_at: new Date() },
    });
    if (used.count === 0) throw passkeyInvalid("It has just been removed.");
    await tx.$executeRaw`
      UPDATE sessions SET unlock_hash = ${hash}, unlocked_at = now() WHERE id = ${caller.sessionId}::uuid`;
    await audit(tx, caller, {
      action: "session.unlock",
      target: caller.sessionId,
      after: { passkey: passkey.name },
    });
  });
  return unlockCookie(secret);
}

/** Resolves to the Set-Cookie header. */
export async function lock(caller: UserCaller): Promise<string> {
  await giveUpAccess(caller, async (tx) => {
    const { count } = await tx.session.updateMany({
      where: { id: caller.sessionId, unlock_hash: { not: null } },
      data: { unlock_hash: null, unlocked_at: null },
    });
    if (count > 0) await audit(tx, caller, flagChange("session.lock", caller.sessionId, "locked", true));
  });
  return unlockCookie("");
}
