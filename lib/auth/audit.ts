import { isDeepStrictEqual } from "node:util";
import type { Caller } from "./caller";
import type { AUDIT_LABELS } from "@/lib/platform/catalogue.gen";
import type { Tx } from "@/lib/platform/db/client";
import { sql, type Sql } from "@/lib/platform/db/query";

export type AuditAction = keyof typeof AUDIT_LABELS;

export interface Change {
  action: AuditAction;
  /** The ID of what changed. */
  target: string | number;
  /** Left out for something new. */
  before?: object;
  /** Left out for something deleted. */
  after?: object;
  /** Whose details it holds, for their download and erasure. Not needed if the target is a user or a session. */
  subjects?: string[];
  /** Fields that the entry names if they changed, without their values. */
  withheld?: Record<Side, string[]>;
  /** Cuts long values short. For a change that any member can repeat, since the log outgrows what they may store. */
  brief?: boolean;
}

export const WITHHELD = "(private)";
const BRIEF_CHARACTERS = 300;

type Side = "before" | "after";

export type Differences = Record<string, { before: unknown; after: unknown }>;

export function flagChange(action: AuditAction, target: string, flag: string, value: boolean): Change {
  return { action, target, before: { [flag]: !value }, after: { [flag]: value } };
}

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

function shortened(value: unknown): unknown {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return text.length > BRIEF_CHARACTERS ? `${text.slice(0, BRIEF_CHARACTERS).toWellFormed()}…` : value;
}

function loggedDifferences({ before, after, withheld, brief }: Change): Differences {
  const changed = differences(before, after);
  for (const [field, pair] of Object.entries(changed)) {
    for (const side of ["before", "after"] as const) {
      if (withheld?.[side].includes(field) && (pair[side] ?? "") !== "") pair[side] = WITHHELD;
      else if (brief) pair[side] = shortened(pair[side]);
    }
  }
  return changed;
}

/** Takes the change's own transaction, so that the change and its entry are stored together or not at all. */
export async function audit(tx: Tx, caller: Caller, ...changes: Change[]): Promise<void> {
  const data = changes
    .map((change) => ({
      action: change.action,
      target: String(change.target),
      changes: loggedDifferences(change),
      subjects: change.subjects,
    }))
    .filter((entry) => Object.keys(entry.changes).length > 0);
  if (data.length === 0) return;
  // An import records thousands of changes, and createMany would spend longer building the statement than running it.
  const entries = sql`
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(data)}::jsonb) AS _ (action text, target text, changes jsonb, subjects text[])`;
  await tx.$executeRaw`WITH ${recording(caller, entries)} SELECT`;
}

/**
 * The WITH queries that store each row of `entries`: its action, target, changes and subjects.
 * A write that holds a busy lock adds them to its own statement, and so saves a round trip.
 */
export function recording({ userDid, key, meta }: Caller, entries: Sql): Sql {
  return sql`
    entry AS (
      SELECT nextval((SELECT pg_get_serial_sequence('audit_log', 'id')::regclass)) AS id, *
      FROM (${entries}) AS _ (action, target, changes, subjects)
    ), entry_subjects AS (
      INSERT INTO audit_subjects (entry_id, user_id) SELECT DISTINCT id, unnest(subjects) FROM entry
    ), recorded AS (
      INSERT INTO audit_log (id, at, action, actor, key, key_name, target, changes, address, request_id)
      SELECT id, ${new Date().toISOString()}::timestamptz, action, ${userDid}, ${key?.id ?? null}, ${key?.name ?? null},
             target, changes, ${meta.address}, ${meta.requestId} FROM entry
    )`;
}
