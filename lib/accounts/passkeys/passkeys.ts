import { audit } from "@/lib/auth/audit";
import type { Caller, UserCaller } from "@/lib/auth/caller";
import { requireRecentSignIn, requireRecentUnlock } from "@/lib/auth/permissions";
import { withAccessLock } from "@/lib/auth/access-lock";
import { endSessions } from "@/lib/auth/session/store";
import { db, type Tx } from "@/lib/platform/db/client";
import type { Passkey as PasskeyRow } from "@/lib/platform/db/generated/client";
import { notFound } from "@/lib/platform/problem";
import { endAllSessions } from "../users/administer";
import { lockUser, type UserRow } from "../users/rows";
import type { NewPasskey, Passkey, WebAuthnOptions } from "./schemas";
import { creationOptions, passkeyHost, passkeyInvalid, verifyCreation } from "./webauthn";

export const passkeysOf = (user_id: string): Promise<PasskeyRow[]> =>
  db().passkey.findMany({ where: { user_id }, orderBy: { created_at: "asc" } });

export async function listPasskeys(caller: UserCaller): Promise<Passkey[]> {
  return (await passkeysOf(caller.userDid)).map(toPasskey);
}

/** With no passkey to prove who is asking, the best evidence is a sign-in that has only just happened. */
async function requireRightToAdd(tx: Tx, caller: UserCaller): Promise<UserRow> {
  const user = await lockUser(tx, caller.userDid);
  if (user.has_passkey) requireRecentUnlock(caller);
  else requireRecentSignIn(caller, "add your first passkey");
  return user;
}

export async function beginAdding(caller: UserCaller): Promise<WebAuthnOptions> {
  return creationOptions(caller, await requireRightToAdd(db(), caller), await passkeysOf(caller.userDid));
}

export async function addPasskey(admitted: UserCaller, { name, credential }: NewPasskey): Promise<Passkey> {
  await requireRightToAdd(db(), admitted);
  const { id: credential_id, publicKey: public_key, counter } = await verifyCreation(admitted, credential);
  return withAccessLock(admitted, async (tx, caller) => {
    const user = await requireRightToAdd(tx, caller);
    if (await tx.passkey.count({ where: { credential_id } }))
      throw passkeyInvalid("It has been added already.");
    const { transports } = credential.response;
    const row = await tx.passkey.create({
      data: { user_id: user.id, name, host: passkeyHost(), credential_id, public_key, counter, transports },
    });
    await tx.user.update({ where: { id: user.id }, data: { has_passkey: true } });
    await audit(tx, caller, { action: "passkey.add", target: user.id, after: { passkey: name } });
    return toPasskey(row);
  });
}

export function removePasskey(admitted: UserCaller, id: string): Promise<void> {
  return withAccessLock(admitted, async (tx, caller) => {
    // Former staff can't unlock, so they show what adding a first passkey takes. An old stolen token is not enough.
    if (caller.adminMode === "none") requireRecentSignIn(caller, "remove your passkey");
    requireRecentUnlock(caller);
    const user = await lockUser(tx, caller.userDid);
    const passkey = await tx.passkey.findFirst({ where: { id, user_id: user.id } });
    if (!passkey) throw notFound("passkey of yours");
    await deletePasskeys(tx, user.id, id);
    // Any other browser may have been unlocked with it. With no passkey left, a locked token would become an admin's.
    const others = { user_id: user.id, id: { not: caller.sessionId } };
    await tx.session.updateMany({ where: others, data: { unlock_hash: null, unlocked_at: null } });
    if ((await tx.passkey.count({ where: { user_id: user.id } })) === 0)
      await endSessions(tx, caller, others, "user");
    await audit(tx, caller, { action: "passkey.remove", target: user.id, before: { passkey: passkey.name } });
  });
}

/** For a lost passkey. The sessions end too, or a token stolen earlier would become an admin's. */
export function resetPasskeys(admitted: Caller, did: string): Promise<void> {
  return withAccessLock(admitted, async (tx, caller) => {
    const user = await lockUser(tx, did);
    const passkeys = await deletePasskeys(tx, did);
    await endAllSessions(tx, caller, user);
    await audit(tx, caller, {
      action: "passkey.reset",
      target: did,
      before: { passkeys },
      after: { passkeys: 0 },
    });
  });
}

/** Deletes one, or all, and keeps `has_passkey` true to the table. Returns how many went. */
async function deletePasskeys(tx: Tx, user_id: string, id?: string): Promise<number> {
  const { count } = await tx.passkey.deleteMany({ where: { user_id, id } });
  const has_passkey = (await tx.passkey.count({ where: { user_id } })) > 0;
  await tx.user.update({ where: { id: user_id }, data: { has_passkey } });
  return count;
}

function toPasskey({ id, name, host, created_at, last_used_at }: PasskeyRow): Passkey {
  return {
    id,
    name,
    host,
    created_at: created_at.toISOString(),
    last_used_at: last_used_at?.toISOString() ?? null,
  };
}
