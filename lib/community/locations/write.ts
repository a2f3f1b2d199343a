// What owners do to their locations. administer.ts has what admins do.
import { differences } from "@/lib/auth/audit";
import type { Caller, UserCaller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { notFound, Problem } from "@/lib/platform/problem";
import { recordChange } from "./history";
import { ownsOrHasScope } from "./list";
import { requireRoom, requireWithinSize, syncMerchantRoles } from "./owners";
import { REVIEWED_FIELDS } from "./reviewed-fields";
import { auditedFields, derivedColumns, lockLocation, toFullLocation } from "./rows";
import type { BothSpellings, FullLocation, LocationEdit, NewLocation } from "./schemas";
import { resolveSpellings } from "./spellings";
import { submittedBefore } from "./submitted-before";

const sizeOf = (row: Location): number => Buffer.byteLength(JSON.stringify(auditedFields(row)));

export async function createLocation(
  caller: UserCaller,
  { if_absent, ...body }: NewLocation,
): Promise<FullLocation> {
  const fields = { ...resolveSpellings(body), name: body.name };
  return transactionFor(caller, async (tx) => {
    const earlier = if_absent && (await submittedBefore(tx, caller.userDid, fields));
    if (earlier) return toFullLocation(earlier);
    await requireRoom(tx, caller.userDid);
    const row = await tx.location.create({
      data: { ...fields, ...derivedColumns(fields), owner_id: caller.userDid, approval: null },
    });
    await requireWithinSize(tx, caller.userDid);
    await recordChange(tx, caller, "location.create", { after: row });
    return toFullLocation(row);
  });
}

export function editLocation(
  caller: UserCaller,
  { id, if_revision, ...body }: LocationEdit,
): Promise<FullLocation> {
  return transactionFor(caller, async (tx) => {
    const stored = await lockLocation(tx, id);
    if (stored?.owner_id !== caller.userDid) throw notFound("location of yours");
    requireRevision(stored, if_revision);
    const staysApproved = (changed: string[]): boolean =>
      stored.approval === true && !REVIEWED_FIELDS.some((field) => changed.includes(field));
    return toFullLocation(
      await storeEdit(tx, caller, stored, body, (changed) => staysApproved(changed) || null),
    );
  });
}

export function requireRevision(stored: Location, seen: number | undefined): void {
  if (seen === undefined || seen === stored.revision) return;
  throw new Problem(
    "location_changed",
    "This location was changed after you opened it, so nothing was saved. Read it again first.",
  );
}

/** The caller must hold the location's lock. `verdict` gets the names of the fields that change. */
export async function storeEdit(
  tx: Tx,
  caller: Caller,
  before: Location,
  body: BothSpellings,
  verdict: (changed: string[]) => boolean | null,
): Promise<Location> {
  const fields = resolveSpellings(body, before);
  const changed = Object.keys(differences(before, { ...before, ...fields }));
  if (changed.length === 0) return before;
  const after = await tx.location.update({
    where: { id: before.id },
    data: {
      ...fields,
      ...derivedColumns({ ...before, ...fields }),
      approval: verdict(changed),
      revision: { increment: 1 },
    },
  });
  // An owner who was over the limit before there was one can still correct and shorten.
  if (after.owner_id && sizeOf(after) > sizeOf(before)) await requireWithinSize(tx, after.owner_id);
  await recordChange(tx, caller, "location.update", { before, after });
  return after;
}

export function deleteLocation(caller: Caller, id: number): Promise<void> {
  return transactionFor(caller, async (tx) => {
    const stored = await lockLocation(tx, id);
    if (!stored || !ownsOrHasScope(caller, "locations:write", stored)) throw notFound("location");
    await tx.location.delete({ where: { id } });
    await recordChange(tx, caller, "location.delete", { before: stored });
    await syncMerchantRoles(tx, caller, [stored.owner_id]);
  });
}
