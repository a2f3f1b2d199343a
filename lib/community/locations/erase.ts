// What erasing a member does to locations. docs/privacy.md states the rule, and import/past.ts applies the seals.
import { audit, type Change } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import type { Erasure } from "@/lib/platform/feature";
import { heldBy } from "./history";
import { BLANK_PRIVATE_FIELDS, PRIVATE_VALUES } from "./rows";

/** Call this before locking the user, as other writes do. */
export async function lockLocationsOf(tx: Tx, did: string): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM locations WHERE id = ANY (ARRAY(SELECT location_id FROM location_owners WHERE user_id = ${did}))
    ORDER BY id FOR UPDATE`;
}

export async function eraseFromLocations(tx: Tx, { did, by }: Erasure): Promise<void> {
  // An import or a handover may have added one while the erasure waited for the user's row.
  await lockLocationsOf(tx, did);
  const theirs = await tx.$queryRaw<(Location & { left_fields: string[] })[]>`
    SELECT l.*, left_fields FROM location_owners JOIN locations l ON l.id = location_id
    WHERE user_id = ${did} AND (owner_id = user_id OR owner_id IS NULL AND left_fields <> '{}') ORDER BY id`;
  const changes: Change[] = [];
  for (const location of theirs) {
    const isOwned = location.owner_id === did;
    changes.push(
      isOwned && !location.approval
        ? await remove(tx, location)
        : await blank(tx, location, isOwned ? PRIVATE_VALUES : location.left_fields),
    );
  }
  // A member who erases their own account must leave no address behind.
  const address = by.userDid === did ? { address: "" } : {};
  await audit(tx, { ...by, meta: { ...by.meta, ...address } } as Caller, ...changes);

  await tx.$executeRaw`
    WITH owned AS (DELETE FROM location_owners WHERE user_id = ${did} RETURNING location_id)
    INSERT INTO location_seals (location_id, revision)
    SELECT location_id, revision FROM owned LEFT JOIN locations ON id = location_id ORDER BY location_id
    ON CONFLICT (location_id) DO UPDATE SET revision = excluded.revision`;
}

/** The mark that `erase_from_audit_log` also leaves on an entry whose values are gone. */
const ERASED = { erased: true };

async function remove(tx: Tx, { id }: Location): Promise<Change> {
  await tx.location.delete({ where: { id } });
  return { action: "location.delete", target: id, after: ERASED };
}

async function blank(tx: Tx, location: Location, fields: string[]): Promise<Change> {
  const pick = (row: object): object =>
    Object.fromEntries(Object.entries(row).filter(([field]) => fields.includes(field)));
  const blanks = pick(BLANK_PRIVATE_FIELDS);
  await tx.location.update({
    where: { id: location.id },
    data: { ...blanks, owner_id: null, revision: { increment: 1 } },
  });
  const after = { ...blanks, ...ERASED };
  return { action: "location.update", target: location.id, before: pick(location), after, ...heldBy(null) };
}
