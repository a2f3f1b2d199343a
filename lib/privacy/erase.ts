import { type Caller, requireRecentSignIn, requireRecentUnlock, type UserCaller } from "@/lib/auth/caller";
import { withAccessLock } from "@/lib/auth/access-lock";
import type { Tx } from "@/lib/db/client";
import { eraseFromLocations, lockLocationsOf } from "@/lib/locations/traces";
import { searchText } from "@/lib/search";
import { requireAnotherAdmin } from "@/lib/users/administer";
import { unknownUser, type UserRow } from "@/lib/users/rows";

const ENTRIES_PER_STATEMENT = 10_000;
/** An admin who has imported large files has an audit entry for each row. */
const TIMEOUT_MS = 5 * 60_000;

export function eraseSelf(admitted: UserCaller): Promise<void> {
  return erase(admitted, admitted.userDid, (caller, user) => {
    // Erasing removes passkeys, so it must not be a way round one.
    if (user.has_passkey) requireRecentUnlock(caller);
    requireRecentSignIn(caller, "delete your account");
  });
}

export function eraseUser(admitted: Caller, did: string): Promise<void> {
  return erase(admitted, did, requireRecentUnlock);
}

/** docs/privacy.md says what goes, what stays and why. */
function erase<C extends Caller>(
  admitted: C,
  did: string,
  check: (caller: C, user: UserRow) => void,
): Promise<void> {
  return withAccessLock(
    admitted,
    async (tx, caller) => {
      const user = await lockEverything(tx, did);
      check(caller, user);
      await requireAnotherAdmin(tx, user);
      await emptyAccount(tx, user);
      await endSessions(tx, did, caller.proof?.did === did ? "user" : "admin");
      await eraseFromAuditLog(tx, caller, did);
      await eraseFromLocations(tx, did);
    },
    { erasing: did, timeout: TIMEOUT_MS },
  );
}

/** Locations before their owner, as other writes do. The full lock on the user also holds off new sessions. */
async function lockEverything(tx: Tx, did: string): Promise<UserRow> {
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
