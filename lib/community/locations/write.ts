import { audit, differences } from "@/lib/auth/audit";
import type { Caller, UserCaller } from "@/lib/auth/caller";
import { hasScope, hasAnyScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import { notFound, Problem } from "@/lib/platform/problem";
import { heldBy } from "./history";
import { ownsOrHasScope } from "./list";
import { lockOwners, requireRoom, requireWithinSize, syncMerchantRoles } from "./owners";
import { REVIEWED_FIELDS } from "./reviewed-fields";
import { auditedFields, derivedColumns, lockLocation, toFullLocation, toPublicLocation } from "./rows";
import type { FullLocation, LocationEdit, NewLocation, PublicLocation, Review } from "./schemas";
import { resolveSpellings } from "./spellings";
import { submittedBefore } from "./submitted-before";

const sizeOf = (fields: unknown): number => Buffer.byteLength(JSON.stringify(fields));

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
    if (hasAnyScope(caller))
      await audit(tx, caller, {
        action: "location.create",
        target: row.id,
        after: auditedFields(row),
        ...heldBy(row.owner_id),
      });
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
    if (if_revision !== undefined && if_revision !== stored.revision)
      throw new Problem("location_changed", "This location was edited or reviewed after you opened it.");
    const fields = resolveSpellings(body, stored);
    const changed = differences(stored, { ...stored, ...fields });
    if (Object.keys(changed).length === 0) return toFullLocation(stored);

    const staysApproved = stored.approval === true && !REVIEWED_FIELDS.some((field) => field in changed);
    const row = await tx.location.update({
      where: { id },
      data: {
        ...fields,
        ...derivedColumns({ ...stored, ...fields }),
        approval: staysApproved ? true : null,
        revision: { increment: 1 },
      },
    });
    const [before, after] = [stored, row].map(auditedFields);
    // An owner who was over the limit before there was one can still correct and shorten.
    if (sizeOf(after) > sizeOf(before)) await requireWithinSize(tx, caller.userDid);
    if (hasAnyScope(caller))
      await audit(tx, caller, {
        action: "location.update",
        target: id,
        before,
        after,
        ...heldBy(row.owner_id),
      });
    return toFullLocation(row);
  });
}

export function reviewLocation(
  caller: Caller,
  { id, revision, ...decision }: Review,
): Promise<FullLocation | PublicLocation> {
  return transactionFor(caller, async (tx) => {
    const stored = await lockLocation(tx, id);
    if (!stored) throw notFound("location");
    if (revision !== undefined && revision !== stored.revision) {
      throw new Problem(
        "location_changed",
        "This location was edited or reviewed after you opened it. Review it again.",
      );
    }
    await lockOwners(tx, [stored.owner_id, decision.owner_id]);
    if (decision.owner_id && decision.owner_id !== stored.owner_id) await requireRoom(tx, decision.owner_id);

    // A verdict counts as a revision too, so that one admin can't overturn another's without having seen it.
    const isNewVerdict = decision.approval !== undefined && decision.approval !== stored.approval;
    const data = { ...decision, revision: stored.revision + Number(isNewVerdict) };
    const row = await tx.location.update({ where: { id }, data });
    if (row.owner_id && row.owner_id !== stored.owner_id) await requireWithinSize(tx, row.owner_id);
    const [before, after] = [stored, row].map(auditedFields);
    const held = heldBy(stored.owner_id, row.owner_id);
    await audit(tx, caller, { action: "location.review", target: id, before, after, ...held });
    await syncMerchantRoles(tx, caller, [stored.owner_id, row.owner_id]);
    // Otherwise a key that may only write could read the private fields with a review that changes nothing.
    return hasScope(caller, "locations:read") ? toFullLocation(row) : toPublicLocation(row);
  });
}

export function deleteLocation(caller: Caller, id: number): Promise<void> {
  return transactionFor(caller, async (tx) => {
    const stored = await lockLocation(tx, id);
    if (!stored || !ownsOrHasScope(caller, "locations:write", stored)) throw notFound("location");
    await tx.location.delete({ where: { id } });
    const before = auditedFields(stored);
    if (hasAnyScope(caller))
      await audit(tx, caller, { action: "location.delete", target: id, before, ...heldBy(stored.owner_id) });
    await syncMerchantRoles(tx, caller, [stored.owner_id]);
  });
}
