import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import type { Tx } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import { writeRole } from "@/lib/accounts/users/roles";
import { lockUser } from "@/lib/accounts/users/rows";

const LOCATIONS_PER_OWNER = 200;
const BYTES_PER_OWNER = 1_000_000;

/** The owner's row is locked first, so that racing requests can't each take the last place. */
export async function requireRoom(tx: Tx, ownerDid: string): Promise<void> {
  await lockUser(tx, ownerDid);
  if ((await tx.location.count({ where: { owner_id: ownerDid } })) < LOCATIONS_PER_OWNER) return;
  throw new Problem(
    "location_limit",
    `An owner can have ${LOCATIONS_PER_OWNER} locations. Delete one first.`,
  );
}

/** Call this after a write that gave the owner more to hold. Their account is sent whole, so its size has a limit. */
export async function requireWithinSize(tx: Tx, ownerDid: string): Promise<void> {
  await lockUser(tx, ownerDid);
  const [held] = await tx.$queryRaw<{ bytes: bigint }[]>`
    SELECT sum(octet_length(to_json(l)::text) - octet_length(search_text)) AS bytes FROM locations l WHERE owner_id = ${ownerDid}`;
  if (Number(held?.bytes) <= BYTES_PER_OWNER) return;
  throw new Problem(
    "location_limit",
    "An owner's locations can hold 1 MB in all. Shorten or delete one first.",
  );
}

/** Always in one order, so that two transactions on the same owners can't wait for each other. */
export async function lockOwners(tx: Tx, owners: (string | null | undefined)[]): Promise<string[]> {
  const dids = [...new Set(owners.filter((owner) => typeof owner === "string"))].sort();
  for (const did of dids) await lockUser(tx, did);
  return dids;
}

/** Sets `is_merchant` to whether each owner has an approved location. */
export async function syncMerchantRoles(tx: Tx, caller: Caller, owners: (string | null)[]): Promise<void> {
  for (const did of await lockOwners(tx, owners)) {
    const approved = await tx.location.count({ where: { owner_id: did, approval: true } });
    // Otherwise a member could undo the removal of their role, by adding a location and deleting it.
    if (approved > 0 && !hasScope(caller, "locations:write")) continue;
    await writeRole(tx, caller, await lockUser(tx, did), "merchant", approved > 0);
  }
}
