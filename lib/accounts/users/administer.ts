import { audit, flagChange } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import {
  hasAnyScope,
  hasScope,
  requireRightToChangeAccess,
  requireRightToChangeRolesOf,
  requireRightToGrant,
} from "@/lib/auth/permissions";
import { withAccessLock } from "@/lib/auth/access-lock";
import { endSessions, forgetUnlocks } from "@/lib/auth/session/store";
import type { Tx } from "@/lib/platform/db/client";
import { sql } from "@/lib/platform/db/query";
import { Problem } from "@/lib/platform/problem";
import { findRole, requireRevision, undefinedRole } from "../roles/roles";
import { STILL_ERASED } from "./erased";
import { writeRole } from "./roles";
import { lockUser, toUser, type UserRow, type UserWithScopes } from "./rows";
import type { ChangedUser, RoleChange } from "./schemas";

export async function setRole(admitted: Caller, change: RoleChange): Promise<ChangedUser> {
  const { user_id, role, value } = change;
  // This comes before any look-up, so that a refusal tells nothing of which users and roles exist.
  if (role === "admin") requireRightToChangeAccess(admitted);
  else requireRightToGrant(admitted, role);
  return administer(admitted, user_id, async (tx, caller, user) => {
    const defined = await findRole(tx, role);
    requireRevision(role, defined, change.if_role_revision);
    if (!defined) throw undefinedRole("role", role);
    if (hasAnyScope(defined)) requireRightToChangeAccess(caller);
    requireRightToChangeRolesOf(caller, user);
    if (value) await requireNotDeleted(tx, user);
    else if (role === "admin") await requireAnotherAdmin(tx, user);
    await writeRole(tx, caller, user, role, value);
    await forgetUnlocks(tx, sql`u.id = ${user_id}`);
    return shownTo(caller, await lockUser(tx, user_id), role);
  });
}

/** Otherwise whoever next signed in as that user would find the role waiting. */
async function requireNotDeleted(tx: Tx, { id, erased_at }: UserRow): Promise<void> {
  if (!erased_at) return;
  const found = await tx.$queryRaw<unknown[]>`SELECT id FROM users u WHERE id = ${id} AND ${STILL_ERASED}`;
  if (found.length === 0) return;
  throw new Problem(
    "account_deleted",
    "This account was deleted, so it can have no role until its user signs in again.",
  );
}

/** A caller who may only write could otherwise read any user, by setting a role that they already have. */
function shownTo(caller: Caller, row: UserWithScopes, changedRole: string): ChangedUser {
  if (hasScope(caller, "users:read")) return toUser(row);
  const visible = hasScope(caller, "users:write")
    ? row
    : { ...row, roles: row.roles.filter((role) => role === changedRole), scopes: [] };
  return {
    ...toUser(visible),
    contact_name: undefined,
    contact_email: undefined,
    contact_phone: undefined,
    verified_email: undefined,
    verified_phone: undefined,
    has_passkey: undefined,
  };
}

export function setSuspended(admitted: Caller, did: string, suspended: boolean): Promise<void> {
  return administer(admitted, did, async (tx, caller, user) => {
    // Restoring someone hands out their scopes as surely as granting them does.
    if (hasAnyScope(user)) requireRightToChangeAccess(caller);
    if (suspended) await requireAnotherAdmin(tx, user);
    await tx.user.update({ where: { id: did }, data: { suspended } });
    const action = suspended ? "user.suspend" : "user.restore";
    if (user.suspended !== suspended)
      await audit(tx, caller, flagChange(action, did, "suspended", suspended));
  });
}

export function signOutEverywhere(admitted: Caller, did: string): Promise<void> {
  return administer(admitted, did, async (tx, caller, user) => {
    if (hasAnyScope(user)) requireRightToChangeAccess(caller);
    await endAllSessions(tx, caller, user);
  });
}

/** Ends the sessions that we know, and dates the sign-out so that tokens we have not seen are refused too. */
export async function endAllSessions(tx: Tx, caller: Caller, user: UserRow): Promise<void> {
  const before = { signed_out_at: user.signed_out_at };
  const [after] = await tx.$queryRaw<{ signed_out_at: Date }[]>`
    UPDATE users SET signed_out_at = greatest(signed_out_at, clock_timestamp()) WHERE id = ${user.id} RETURNING signed_out_at`;
  await endSessions(tx, caller, { user_id: user.id }, "admin");
  await audit(tx, caller, { action: "user.sign_out", target: user.id, before, after });
}

/** One row, however many sessions there are. The guard compares each session and token with it. */
export function signEveryoneOut(admitted: Caller): Promise<void> {
  return withAccessLock(admitted, async (tx, caller) => {
    const [after] = await tx.$queryRaw<{ signed_out_at: Date }[]>`
      INSERT INTO everyone_signed_out AS last (at) VALUES (clock_timestamp())
      ON CONFLICT (id) DO UPDATE SET at = greatest(last.at, excluded.at) RETURNING at AS signed_out_at`;
    await audit(tx, caller, { action: "session.end_all", target: "everyone", after });
  });
}

function administer<T>(
  admitted: Caller,
  did: string,
  change: (tx: Tx, caller: Caller, user: UserWithScopes) => Promise<T>,
): Promise<T> {
  return withAccessLock(admitted, async (tx, caller) => change(tx, caller, await lockUser(tx, did)));
}

export async function requireAnotherAdmin(tx: Tx, user: UserRow): Promise<void> {
  if (user.suspended || !user.roles.includes("admin")) return;
  const others = { id: { not: user.id }, roles: { has: "admin" }, suspended: false };
  if ((await tx.user.count({ where: others })) > 0) return;
  throw new Problem("last_admin", "That would leave no active admin. Make another admin first.");
}
