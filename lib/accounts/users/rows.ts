import { type Role, ROLES } from "@/lib/auth/roles";
import type { Tx } from "@/lib/platform/db/client";
import type { User as UserRow } from "@/lib/platform/db/generated/client";
import { Problem } from "@/lib/platform/problem";
import type { User } from "./schemas";

export type { UserRow };

/** A row that came inside JSON has its time as text. */
export type ShownColumns = Pick<UserRow, Exclude<keyof User & keyof UserRow, "created_at"> | "roles"> & {
  created_at: Date | string;
};

const FLAGS = ROLES.map((role) => [`is_${role}`, role] as const);

export function toUser(row: ShownColumns): User {
  const flags = {} as Record<`is_${Role}`, boolean>;
  for (const [flag, role] of FLAGS) flags[flag] = row.roles.includes(role);
  return {
    id: row.id,
    ...flags,
    contact_name: row.contact_name,
    contact_email: row.contact_email,
    contact_phone: row.contact_phone,
    verified_email: row.verified_email,
    verified_phone: row.verified_phone,
    has_passkey: row.roles.includes("admin") ? row.has_passkey : undefined,
    suspended: row.suspended,
    created_at: new Date(row.created_at).toISOString(),
  };
}

export function unknownUser(): Problem {
  return new Problem(
    "not_found",
    "There is no such user. Check the DID; a user exists once they have signed in.",
  );
}

/** Holds the row until the transaction ends. NO KEY leaves their new sessions and claims free to refer to it. */
export async function lockUser(tx: Tx, did: string): Promise<UserRow> {
  const [row] = await tx.$queryRaw<UserRow[]>`SELECT * FROM users WHERE id = ${did} FOR NO KEY UPDATE`;
  if (!row) throw unknownUser();
  return row;
}
