import { type Caller, requireRecentSignIn, requireRecentUnlock, type UserCaller } from "@/lib/auth/caller";
import { confirmAccess, lockAccess, readmit } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import { holdOffWritesBy } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/db/client";
import { eraseFromLocations, lockLocationsOf } from "@/lib/locations/traces";
import { searchText } from "@/lib/search";
import { requireAnotherAdmin } from "@/lib/users/administer";
import { unknownUser, type UserRow } from "@/lib/users/rows";

const ENTRIES_PER_STATEMENT = 10_000;

export function eraseSelf(admitted: UserCaller): Promise<void> {
  // Before any lock, so that a refusal holds up nobody.
  requireRecentSignIn(admitted, "delete your account");
  return erase(admitted, admitted.userDid, (caller, user) => {
    // Erasing removes passkeys, so it must not be a way round one.
    if (user.has_passkey) requireRecentUnlock(caller);
  });
}

export function eraseUser(admitted: Caller, did: string): Promise<void> {
  return erase(admitted, did, requireRecentUnlock);
}

/** docs/privacy.md says what goes, what stays and why. An admin who has imported large files has many entries. */
function erase(admitted: Caller, did: string, check: (caller: Caller, user: UserRow) => void): Promise<void> {
  const isSelf = admitted.proof?.did === did;
  return bulkJob(admitted, async (tx, caller) => {
    const user = await lockEverything(tx, did);
    // Again, now that their row is held and can't change.
    check(await readmit(tx, caller), user);
    await requireAnotherAdmin(tx, user);
    await emptyAccount(tx, user);
    await endSessions(tx, did, isSelf ? "user" : "admin");
    await eraseFromAuditLog(tx, caller, did);
    await eraseFromLocations(tx, did);

    if (!isSelf) await confirmAccess(tx, caller);
    else if (user.roles.includes("admin")) await lockAccess(tx);
    await requireAnotherAdmin(tx, user);
  });
}

/** Locations before their owner, as other writes do. The full lock on the user also holds off new sessions. */
async function lockEverything(tx: Tx, did: string): Promise<UserRow> {
  await holdOffWritesBy(tx, did);
  await lockLocationsOf(tx, did);
  const [user] = await tx.$queryRaw<UserRow[]>`SELECT * FROM users WHERE id = ${did} FOR UPDATE`;
  if (!user) throw unknownUser();
  return user;
}

async function emptyAccount(tx: Tx, { id }: UserRow): Promise<void> {
  const where = { user_id: id };
  await tx.wallet.deleteMany({ where });
  await tx.smartWallet.deleteMany({ where });
  await tx.namedWallet.deleteMany({ where });
  await tx.passkey.deleteMany({ where });
  // The times refuse every access token and identity token that has been issued so far.
  await tx.$executeRaw`
    UPDATE users SET roles = '{}', has_passkey = false, search_text = ${searchText(id)},
      contact_name = '', contact_email = '', contact_phone = '', verified_email = '', verified_phone = '',
      erased_at = moment, created_at = moment, signed_out_at = greatest(signed_out_at, moment),
      identity_issued_at = greatest(identity_issued_at, moment)
    FROM clock_timestamp() AS moment WHERE id = ${id}`;
}

/** The rows stay, because only they refuse the tokens that Privy may go on issuing for them. */
async function endSessions(tx: Tx, did: string, endedBy: "user" | "admin"): Promise<void> {
  await tx.$executeRaw`
    UPDATE sessions SET device = '', address = '', unlock_hash = NULL, unlocked_at = NULL,
      ended_at = coalesce(ended_at, now()), ended_by = coalesce(ended_by, ${endedBy})
    WHERE user_id = ${did}`;
}

async function eraseFromAuditLog(tx: Tx, { userDid, key, origin }: Caller, did: string): Promise<void> {
  for (let count = ENTRIES_PER_STATEMENT; count === ENTRIES_PER_STATEMENT;) {
    const [row] = await tx.$queryRaw<{ count: number }[]>`
      SELECT erase_from_audit_log(${did}, ${ENTRIES_PER_STATEMENT}::int, ${userDid}, ${key?.id ?? null},
                                  ${key?.name ?? null}, ${origin.requestId}) AS count`;
    count = row?.count ?? 0;
  }
  await tx.auditSubject.deleteMany({ where: { user_id: did } });
}
