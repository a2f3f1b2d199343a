import { audit, flagChange } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { isPrivileged } from "@/lib/auth/permissions";
import { inOrder, type Role } from "@/lib/auth/roles";
import type { Tx } from "@/lib/platform/db/client";
import type { UserRow } from "./rows";

/** The caller must hold the user's row lock. */
export async function writeRole(
  tx: Tx,
  caller: Caller,
  user: UserRow,
  role: Role,
  value: boolean,
): Promise<UserRow> {
  if (user.roles.includes(role) === value) return user;
  const roles = value ? inOrder([...user.roles, role]) : user.roles.filter((held) => held !== role);
  if (isPrivileged(caller)) await audit(tx, caller, flagChange("user.role", user.id, `is_${role}`, value));
  return tx.user.update({ where: { id: user.id }, data: { roles } });
}
