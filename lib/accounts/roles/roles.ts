import { isDeepStrictEqual } from "node:util";
import { withAccessLock } from "@/lib/auth/access-lock";
import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { SCOPES } from "@/lib/auth/permissions";
import { BUILT_IN_ROLES, inOrder, isBuiltIn, isRoleName } from "@/lib/auth/roles";
import { forgetUnlocks } from "@/lib/auth/session/store";
import { db, type Tx } from "@/lib/platform/db/client";
import type { Role as RoleRow } from "@/lib/platform/db/generated/client";
import { query, sql } from "@/lib/platform/db/query";
import { invalidInput, Problem } from "@/lib/platform/problem";
import { requireGrantedRolesExist, requireNothingGrants } from "./grant-scopes";
import { BAD_NAME, type Role, type RoleDefinition } from "./schemas";

const MOST_ROLES = 200;

const refuse = (field: string, message: string): Problem => invalidInput([{ field, message }]);

export const undefinedRole = (field: string, name: string): Problem =>
  refuse(
    field,
    `There is no role named ${name}. An admin can create it, with \`sfluv roles\` or in the console.`,
  );

/** A built-in role has a row only once it has been changed, and until then its revision is 0. */
function toRole(name: string, row?: RoleRow | null): Role {
  const scopes = name === "admin" ? ["admin"] : (row?.scopes ?? []);
  return {
    name,
    description: row?.description ?? "",
    scopes,
    built_in: isBuiltIn(name),
    revision: row?.revision ?? 0,
  };
}

/** What the audit log records. The revision only says that something else changed. */
const audited = ({ name, description, scopes, built_in }: Role): object => ({
  name,
  description,
  scopes,
  built_in,
});

/** Refuses a save or a grant that was decided on an older reading of the role. The caller must hold the access lock. */
export function requireRevision(name: string, role: Role | undefined, expected: number | undefined): void {
  if (expected === undefined || role?.revision === expected) return;
  const fate = role ? "has been changed" : "has been deleted";
  throw new Problem(
    "role_changed",
    `The ${name} role ${fate} since you read it, so nothing was saved. Look at it again.`,
  );
}

export async function listRoles(tx: Tx = db()): Promise<Role[]> {
  const rows = new Map((await tx.role.findMany({ orderBy: { name: "asc" } })).map((row) => [row.name, row]));
  return inOrder([...BUILT_IN_ROLES, ...rows.keys()]).map((name) => toRole(name, rows.get(name)));
}

export async function findRole(tx: Tx, name: string): Promise<Role | undefined> {
  const row = await tx.role.findUnique({ where: { name } });
  return row || isBuiltIn(name) ? toRole(name, row) : undefined;
}

/** For a filter or a check, where a misspelt name must not pass for a role that nobody holds. */
export async function requireDefined(names: string[]): Promise<void> {
  const custom = names.filter((name) => !isBuiltIn(name));
  if (custom.length === 0) return;
  const [missing] = await query<{ name: string }>(
    sql`SELECT unnest(${custom}::text[]) AS name EXCEPT SELECT name FROM roles`,
    "check",
  );
  if (missing) throw undefinedRole("role", missing.name);
}

export function defineRole(admitted: Caller, name: string, given: RoleDefinition): Promise<Role> {
  requireAllowed(name, given);
  return withAccessLock(admitted, async (tx, caller) => {
    const before = await findRole(tx, name);
    requireRevision(name, before, given.if_revision);
    if (before && given.if_absent) {
      throw new Problem(
        "role_exists",
        `There is already a role named ${name}. Change that one, or choose another name.`,
      );
    }
    const scopes = given.scopes ? inScopeOrder(given.scopes) : before?.scopes;
    if (!scopes) throw refuse("scopes", "Is required for a new role. The list may be empty.");
    if (!before && (await listRoles(tx)).length >= MOST_ROLES) {
      throw refuse("name", `There can be ${MOST_ROLES} roles. Delete one first.`);
    }
    await requireGrantedRolesExist(tx, scopes);
    const description = given.description ?? before?.description ?? "";
    if (before?.description === description && isDeepStrictEqual(before.scopes, scopes)) return before;

    const [row] = await tx.$queryRaw<RoleRow[]>`
      INSERT INTO roles (name, description, scopes) VALUES (${name}, ${description}, ${scopes}::text[])
      ON CONFLICT (name) DO UPDATE
        SET description = excluded.description, scopes = excluded.scopes, revision = excluded.revision
      RETURNING *`;
    const after = toRole(name, row);
    if (scopes.length === 0) await forgetUnlocks(tx, sql`u.roles @> ARRAY[${name}]`);
    const action = before ? "role.update" : "role.create";
    await audit(tx, caller, {
      action,
      target: name,
      before: before && audited(before),
      after: audited(after),
    });
    return after;
  });
}

function requireAllowed(name: string, { scopes = [], if_absent, if_revision }: RoleDefinition): void {
  if (!isRoleName(name)) throw refuse("name", BAD_NAME);
  if (name === "admin") throw refuse("name", "The admin role has every scope, and can't be changed.");
  if (scopes.includes("admin"))
    throw refuse("scopes", "No role can have the admin scope. Grant the admin role instead.");
  if (name === "merchant" && scopes.length > 0) {
    throw refuse("scopes", "The merchant role can have none, since approving a location grants it.");
  }
  if (if_absent && if_revision !== undefined) {
    throw refuse("if_absent", "Can't be used with if_revision, which needs the role to exist.");
  }
}

/** The fixed scopes in their usual order, and then the rest by name, each once. */
function inScopeOrder(scopes: string[]): string[] {
  return [...new Set([...SCOPES.filter((scope) => scopes.includes(scope)), ...scopes.toSorted()])];
}

export function deleteRole(admitted: Caller, name: string): Promise<void> {
  if (isBuiltIn(name))
    throw refuse("name", "A built-in role can't be deleted. Take its scopes away instead.");
  return withAccessLock(admitted, async (tx, caller) => {
    const before = isRoleName(name) && (await findRole(tx, name));
    if (!before) throw new Problem("not_found", "There is no such role. Check its name.");
    if (await tx.user.findFirst({ where: { roles: { has: name } }, select: { id: true } })) {
      throw new Problem("role_in_use", `Someone holds the ${name} role. Take it from them first.`);
    }
    await requireNothingGrants(tx, name);
    await tx.role.delete({ where: { name } });
    await audit(tx, caller, { action: "role.delete", target: name, before: audited(before) });
  });
}
