import { audit, flagChange } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { inOrder } from "@/lib/auth/roles";
import type { Tx } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import { STILL_ERASED } from "./erased";
import type { UserRow } from "./rows";

/** The caller must hold the user's row lock. */
export async function writeRole(
  tx: Tx,
  caller: Caller,
  user: UserRow,
  role: string,
  value: boolean,
): Promise<void> {
  if (user.roles.includes(role) === value) return;
  if (value) await requireNotDeleted(tx, user);
  const roles = value ? inOrder([...user.roles, role]) : user.roles.filter((held) => held !== role);
  await audit(tx, caller, flagChange("user.role", user.id, `is_${role}`, value));
  await tx.user.update({ where: { id: user.id }, data: { roles } });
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
