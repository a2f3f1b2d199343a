// A `grant:` scope always names a role that exists, or it would open whichever role next took that name.
// Both checks need the access lock, which every change to a role or a key holds.
import { isBuiltIn } from "@/lib/auth/roles";
import { roleGrantedBy } from "@/lib/auth/scopes";
import type { Tx } from "@/lib/platform/db/client";
import { invalidInput, Problem } from "@/lib/platform/problem";

const GRANTERS_NAMED = 5;

export async function requireGrantedRolesExist(tx: Tx, scopes: string[]): Promise<void> {
  const named = scopes.flatMap((scope) => roleGrantedBy(scope) ?? []).filter((role) => !isBuiltIn(role));
  if (named.length === 0) return;
  const found = await tx.role.findMany({ where: { name: { in: named } }, select: { name: true } });
  const missing = named.find((role) => !found.some(({ name }) => name === role));
  if (!missing) return;
  const message = `There is no role named ${missing} for grant:${missing} to grant. Create the role first.`;
  throw invalidInput([{ field: "scopes", message }]);
}

export async function requireNothingGrants(tx: Tx, role: string): Promise<void> {
  const scopes = { has: `grant:${role}` };
  const roles = await tx.role.findMany({ where: { scopes, name: { not: role } }, orderBy: { name: "asc" } });
  const keys = await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, name FROM admin_keys
    WHERE ${scopes.has} = ANY (scopes) AND revoked_at IS NULL AND expires_at > statement_timestamp() ORDER BY seq`;
  const granters = [
    ...roles.map(({ name }) => `the role ${name}`),
    ...keys.map(({ id, name }) => `the key "${name}" (${id})`),
  ];
  if (granters.length === 0) return;
  const more = granters.length > GRANTERS_NAMED ? ` and ${granters.length - GRANTERS_NAMED} more` : "";
  throw new Problem(
    "role_in_use",
    `The ${role} role can be granted by ${granters.slice(0, GRANTERS_NAMED).join(", ")}${more}. ` +
      `First take ${scopes.has} from each role, and revoke each key.`,
  );
}
