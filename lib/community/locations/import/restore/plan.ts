import type { Tx } from "@/lib/platform/db/client";
import { type Location, Prisma } from "@/lib/platform/db/generated/client";
import { sql } from "@/lib/platform/db/query";
import { BLANK_PRIVATE_FIELDS, matchKey } from "@/lib/community/locations/rows";
import { findWithheld } from "@/lib/community/locations/traces";
import { batches } from "@/lib/http/upload/batches";
import type { Changes } from "../plan";
import { count, listChange, warn } from "../report";
import type { ImportReport } from "../schemas";
import { updateOf } from "../update";
import { withhold } from "../withhold";
import { type KeyedEntry, type Namesake, pair } from "./pair";
import type { RestoredEntry } from "./read";

/** Decides what each row does, and counts it. Nothing is written here. */
export async function planRestore(
  tx: Tx,
  given: RestoredEntry[],
  report: ImportReport,
  lock: boolean,
): Promise<Changes> {
  const distinct = withoutRepeats(given, report);
  const namesakes = await findNamesakes(tx, distinct, lock);
  const entries = await respectErasures(tx, distinct, report);
  const pairs = pair(entries, namesakes);

  // No owner's role follows from a restore: one who had lost the merchant role at the source would get it back.
  const changes: Changes = { creates: [], updates: [], steps: [], approvedOwners: new Set() };
  for (const batch of batches(entries)) {
    const ids = batch.flatMap((entry) => pairs.get(entry) ?? []);
    const found = await tx.$queryRaw<Location[]>`SELECT * FROM locations WHERE id = ANY(${ids}::int[])`;
    const byId = new Map<unknown, Location>(found.map((location) => [location.id, location]));
    for (const entry of batch) {
      const stored = byId.get(pairs.get(entry));
      // A new owner must not inherit what the former one gave in private.
      const changesHands =
        stored?.owner_id && ![stored.owner_id, undefined].includes(entry.ownership.owner_id as string);
      const values = { ...(changesHands ? BLANK_PRIVATE_FIELDS : {}), ...entry.fields, ...entry.ownership };
      const update = stored && updateOf(stored, values);
      const outcome = stored ? (update ? "updated" : "unchanged") : "created";
      const approval = values.approval ?? null;
      if (update) changes.updates.push(update);
      if (!stored) changes.creates.push({ fields: values, approval });
      if (update) changes.steps.push([update.id, stored.revision, update.after]);
      if (update?.before.owner_id) {
        const message = `Takes location ${update.id} from its owner here, ${update.before.owner_id}.`;
        warn(report, { row: entry.row, field: "owner_id", message });
      }
      if (typeof update?.before.approval === "boolean") {
        const message = `Overturns the ${update.before.approval ? "approval" : "rejection"} of location ${update.id} here.`;
        warn(report, { row: entry.row, field: "approval", message });
      }
      count(report, entry.row, outcome, values);
      if (outcome === "unchanged") continue;
      const change = { row: entry.row, outcome, id: stored?.id ?? null, name: values.name ?? "" } as const;
      listChange(report, { ...change, overwrites: false }, update ?? { before: {}, after: { approval } });
    }
  }
  return changes;
}

/** Pages that were saved one after another can overlap. Rows with different IDs are different locations. */
function withoutRepeats(entries: RestoredEntry[], report: ImportReport): KeyedEntry[] {
  const firstRows = new Map<string, number>();
  return entries.flatMap((entry) => {
    const { row, fields, sourceId, ownership } = entry;
    const key = matchKey(fields);
    const mark = [key, sourceId, ownership.owner_id, ownership.approval].join(" ");
    const first = firstRows.get(mark);
    if (first === undefined) {
      firstRows.set(mark, row);
      return { ...entry, key };
    }
    warn(report, { row, field: "row", message: `Repeats row ${first}, so it was left out.` });
    count(report, row, "duplicates", fields);
    return [];
  });
}

async function findNamesakes(tx: Tx, entries: KeyedEntry[], lock: boolean): Promise<Namesake[]> {
  const found: Namesake[][] = [];
  for (const keys of batches([...new Set(entries.map(({ key }) => key))])) {
    found.push(
      await tx.$queryRaw<Namesake[]>`
        SELECT id, match_key, owner_id, approval FROM locations WHERE match_key = ANY(${keys}::text[])
        ORDER BY id ${lock ? sql`FOR UPDATE` : Prisma.empty}`,
    );
  }
  return found.flat();
}

async function respectErasures(tx: Tx, entries: KeyedEntry[], report: ImportReport): Promise<KeyedEntry[]> {
  const allowed: KeyedEntry[] = [];
  for (const batch of batches(entries)) {
    const withheld = await findWithheld(tx, batch, ({ id, key, ownership }) => ({
      ids: [id],
      key,
      from: ownership.owner_id,
      review_note: ownership.review_note,
    }));
    for (const entry of batch) {
      const kept = withheld.has(entry)
        ? withhold({ ...entry, ownership: { approval: true } }, report)
        : entry;
      if (kept) allowed.push(kept);
    }
  }
  return allowed;
}
