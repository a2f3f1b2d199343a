import { BUILT_IN_ROLES } from "@/lib/auth/roles";
import { GRANTED_SCOPES } from "@/lib/auth/session/state";
import type { Tx } from "@/lib/platform/db/client";
import type { User as UserRow } from "@/lib/platform/db/generated/client";
import { Problem } from "@/lib/platform/problem";
import type { User } from "./schemas";

export type { UserRow };

/** With what their roles give them, locked or not. */
export type UserWithScopes = UserRow & { scopes: string[] };

/** A row that came inside JSON has its time as text. */
export type ShownColumns = Pick<
  UserWithScopes,
  Exclude<keyof User & keyof UserWithScopes, "created_at" | "erased_at">
> & {
  created_at: Date | string;
};

const FLAGS = BUILT_IN_ROLES.map((role) => [`is_${role}`, role] as const);

export function toUser(row: ShownColumns): User {
  const user = {
    id: row.id,
    roles: row.roles,
    scopes: row.scopes,
    contact_name: row.contact_name,
    contact_email: row.contact_email,
    contact_phone: row.contact_phone,
    verified_email: row.verified_email,
    verified_phone: row.verified_phone,
    has_passkey: row.has_passkey || row.scopes.length > 0 ? row.has_passkey : undefined,
    suspended: row.suspended,
    created_at: new Date(row.created_at).toISOString(),
  } as User;
  // Spreading an object of flags in would cost `GET /users` a twentieth of its time.
  for (const [flag, role] of FLAGS) user[flag] = row.roles.includes(role);
  return user;
}

export function unknownUser(): Problem {
  return new Problem(
    "not_found",
    "There is no such user. Check the DID; a user exists once they have signed in.",
  );
}

/** Holds the row until the transaction ends. NO KEY leaves their new sessions and claims free to refer to it. */
export async function lockUser(tx: Tx, did: string): Promise<UserWithScopes> {
  const [row] = await tx.$queryRaw<UserWithScopes[]>`
    SELECT *, ${GRANTED_SCOPES} AS scopes FROM users u WHERE id = ${did} FOR NO KEY UPDATE`;
  if (!row) throw unknownUser();
  return row;
}
