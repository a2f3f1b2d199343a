import { audit, type AuditAction, type Change } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import type { Tx } from "@/lib/platform/db/client";
import { auditedFields, type LocationRow, PRIVATE_VALUES } from "./rows";

type Owner = string | null | undefined;

/**
 * Says whose details an audit entry holds: those of the location's owners before and after the change.
 * With no owner there is nobody to erase them for, so the entry names the private fields and withholds their values.
 */
export function heldBy(before: Owner, after: Owner = before): Pick<Change, "subjects" | "withheld"> {
  return {
    subjects: [before, after].filter((owner) => typeof owner === "string"),
    withheld: { before: before ? [] : PRIVATE_VALUES, after: after ? [] : PRIVATE_VALUES },
  };
}

type Versions = { before?: LocationRow; after: LocationRow } | { before: LocationRow; after?: undefined };

const BY_A_MEMBER = { withheld: { before: PRIVATE_VALUES, after: PRIVATE_VALUES }, brief: true };

/** Records a change to one location. A member's own entry names their private fields, and holds none of the values. */
export function recordChange(
  tx: Tx,
  caller: Caller,
  action: AuditAction,
  { before, after }: Versions,
): Promise<void> {
  const latest = after ?? before;
  return audit(tx, caller, {
    action,
    target: latest.id,
    before: before && auditedFields(before),
    after: after && auditedFields(after),
    ...heldBy((before ?? latest).owner_id, latest.owner_id),
    ...(!hasScope(caller, "locations:write") && BY_A_MEMBER),
  });
}
