import { differences } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { invalidInput, notFound } from "@/lib/platform/problem";
import { recordChange } from "./history";
import { lockOwners, requireRoom, requireWithinSize, syncMerchantRoles } from "./owners";
import { BLANK_PRIVATE_FIELDS, lockLocation, toFullLocation, toPublicLocation } from "./rows";
import type { Correction, FullLocation, PublicLocation, Review } from "./schemas";
import { requireRevision, storeEdit } from "./write";

type Shown = Promise<FullLocation | PublicLocation>;

export function correctLocation(caller: Caller, id: number, { revision, ...body }: Correction): Shown {
  return change(caller, id, revision, (tx, stored) =>
    storeEdit(tx, caller, stored, body, () => stored.approval),
  );
}

export function reviewLocation(
  caller: Caller,
  { id, revision, clear_private_fields: clears, ...decision }: Review,
): Shown {
  return change(caller, id, revision, async (tx, before) => {
    const changesHands = decision.owner_id !== undefined && decision.owner_id !== before.owner_id;
    if (clears && !changesHands) {
      throw invalidInput([{ field: "clear_private_fields", message: "Goes only with a change of owner." }]);
    }
    await lockOwners(tx, [before.owner_id, decision.owner_id]);
    const newOwner = changesHands && decision.owner_id;
    if (newOwner) await requireRoom(tx, newOwner);

    const data = { ...(clears && BLANK_PRIVATE_FIELDS), ...decision };
    const isChange = Object.keys(differences(before, { ...before, ...data })).length > 0;
    const after = await tx.location.update({
      where: { id },
      data: { ...data, revision: before.revision + (isChange ? 1 : 0) },
    });
    if (newOwner) await requireWithinSize(tx, newOwner);
    await recordChange(tx, caller, "location.review", { before, after });
    await syncMerchantRoles(tx, caller, [before.owner_id, after.owner_id]);
    return after;
  });
}

function change(
  caller: Caller,
  id: number,
  revision: number | undefined,
  write: (tx: Tx, stored: Location) => Promise<Location>,
): Shown {
  return transactionFor(caller, async (tx) => {
    const stored = await lockLocation(tx, id);
    if (!stored) throw notFound("location");
    requireRevision(stored, revision);
    const row = await write(tx, stored);
    // Otherwise a key that may only write could read the private fields with a request that changes nothing.
    return hasScope(caller, "locations:read") ? toFullLocation(row) : toPublicLocation(row);
  });
}
