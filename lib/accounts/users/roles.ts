import { audit, flagChange } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { inOrder } from "@/lib/auth/roles";
import type { Tx } from "@/lib/platform/db/client";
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
  const roles = value ? inOrder([...user.roles, role]) : user.roles.filter((held) => held !== role);
  await audit(tx, caller, flagChange("user.role", user.id, `is_${role}`, value));
  await tx.user.update({ where: { id: user.id }, data: { roles } });
}
