import { isDeepStrictEqual } from "node:util";
import { type Caller, isPrivileged } from "@/lib/auth/caller";
import type { Tx } from "@/lib/db/client";
import type { AuditAction } from "./actions";

export interface Change {
  action: AuditAction;
  /** The ID of what changed. */
  target: string | number;
  /** Left out for something new. */
  before?: object;
  /** Left out for something deleted. */
  after?: object;
}

export type Differences = Record<string, { before: unknown; after: unknown }>;

/** The fields that differ. A field that one side lacks is null there. */
export function differences(before: object = {}, after: object = {}): Differences {
  const [old, next] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const changed: Differences = {};
  for (const field of new Set([...old.keys(), ...next.keys()])) {
    const pair = { before: old.get(field) ?? null, after: next.get(field) ?? null };
    if (!isDeepStrictEqual(pair.before ?? "", pair.after ?? "")) changed[field] = pair;
  }
  return changed;
}

/** Takes the change's own transaction, so that the change and its entry are stored together or not at all. */
export async function recordAll(tx: Tx, caller: Caller, changes: Change[]): Promise<void> {
  const data = changes
    .map(({ action, target, before, after }) => ({
      at: new Date(),
      action,
      actor: caller.userDid,
      key: caller.key?.id,
      key_name: caller.key?.name,
      target: String(target),
      changes: differences(before, after),
      address: caller.origin.address,
      request_id: caller.origin.requestId,
    }))
    .filter((entry) => Object.keys(entry.changes).length > 0);
  if (data.length === 0) return;
  // An import records thousands of changes, and createMany would spend longer building the statement than running it.
  await tx.$executeRaw`
    INSERT INTO audit_log (at, action, actor, key, key_name, target, changes, address, request_id)
    SELECT at, action, actor, key, key_name, target, changes, address, request_id
    FROM jsonb_populate_recordset(NULL::audit_log, ${JSON.stringify(data)}::jsonb)`;
}

/** Records a change if an admin or a key made it. What members do to their own records is not audited. */
export async function audit(tx: Tx, caller: Caller, change: Change): Promise<void> {
  if (isPrivileged(caller)) await recordAll(tx, caller, [change]);
}
