import type { Caller, UserCaller } from "@/lib/auth/caller";
import { requireRecentSignIn, requireRecentUnlock } from "@/lib/auth/permissions";
import { confirmAccess, lockAccess, readmit } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import { holdOffWritesBy } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/platform/db/client";
import { requireAnotherAdmin } from "@/lib/accounts/users/administer";
import { unknownUser, type UserRow } from "@/lib/accounts/users/rows";
import { FEATURES } from "./features";

export function eraseSelf(admitted: UserCaller): Promise<void> {
  requireRecentSignIn(admitted, "delete your account");
  return erase(admitted, admitted.userDid, (caller, user) => {
    // Erasing removes passkeys, so it must not be a way round one.
    if (user.has_passkey) requireRecentUnlock(caller);
  });
}

export function eraseUser(admitted: Caller, did: string): Promise<void> {
  return erase(admitted, did, requireRecentUnlock);
}

/** docs/privacy.md says what goes, what stays and why. */
function erase(admitted: Caller, did: string, check: (caller: Caller, user: UserRow) => void): Promise<void> {
  const isSelf = admitted.proof?.did === did;
  return bulkJob(admitted, async (tx, caller) => {
    async function requireAllowed(user: UserRow | null | undefined): Promise<UserRow> {
      if (!user) throw unknownUser();
      check(await readmit(tx, caller), user);
      await requireAnotherAdmin(tx, user);
      return user;
    }
    // The first check takes no lock, so that a refusal holds up nobody. The second sees a row that can't change.
    await requireAllowed(await tx.user.findUnique({ where: { id: did } }));
    const user = await requireAllowed(await lockEverything(tx, did));
    for (const { erase } of Object.values(FEATURES)) {
      if (typeof erase === "function") await erase(tx, { did, isSelf, by: caller });
    }

    if (!isSelf) await confirmAccess(tx, caller);
    else if (user.roles.includes("admin")) await lockAccess(tx);
    await requireAnotherAdmin(tx, user);
  });
}

/** The full lock on the user also holds off new sessions. */
async function lockEverything(tx: Tx, did: string): Promise<UserRow | undefined> {
  await holdOffWritesBy(tx, did);
  for (const feature of Object.values(FEATURES)) await feature.lockBeforeErasing?.(tx, did);
  const [user] = await tx.$queryRaw<UserRow[]>`SELECT * FROM users WHERE id = ${did} FOR UPDATE`;
  return user;
}
