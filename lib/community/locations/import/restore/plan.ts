import type { Tx } from "@/lib/platform/db/client";
import { type Location, Prisma } from "@/lib/platform/db/generated/client";
import { sql } from "@/lib/platform/db/query";
import { BLANK_PRIVATE_FIELDS, matchKey } from "@/lib/community/locations/rows";
import { batches } from "@/lib/http/upload/batches";
import { leftoverOf, type Origin, readPast } from "../past";
import type { Changes } from "../plan";
import { count, listChange, warn } from "../report";
import type { ImportReport } from "../schemas";
import { updateOf } from "../update";
import { privateChanges, warnOfSeal, withhold, withoutPrivateValues } from "../withhold";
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
  const entries = await withoutErasedOwners(tx, distinct, report, lock);
  const pairs = pair(entries, namesakes);

  // No owner's role follows from a restore: one who had lost the merchant role at the source would get it back.
  const changes: Changes = { creates: [], updates: [], steps: [], approvedOwners: new Set() };
  for (const batch of batches(entries)) {
    const ids = batch.flatMap((entry) => pairs.get(entry) ?? []);
    const found = await tx.$queryRaw<Location[]>`SELECT * FROM locations WHERE id = ANY(${ids}::int[])`;
    const byId = new Map<unknown, Location>(found.map((location) => [location.id, location]));
    const storedFor = (entry: KeyedEntry): Location | undefined => byId.get(pairs.get(entry));
    const past = await readPast(
      tx,
      batch.map((entry) => originOf(entry, storedFor(entry))),
      false,
    );
    for (const entry of batch) {
      const stored = storedFor(entry);
      const origin = originOf(entry, stored);
      const given = { ...entry.fields, ...entry.ownership };
      const sealedBy = past.sealOn(origin);
      if (sealedBy !== undefined) warnOfSeal(report, entry.row, sealedBy, privateChanges(given, stored));
      // A new owner must not inherit what the former one gave in private.
      const changesHands =
        stored?.owner_id && ![stored.owner_id, undefined].includes(entry.ownership.owner_id as string);
      const values = {
        ...(changesHands ? BLANK_PRIVATE_FIELDS : {}),
        ...(sealedBy === undefined ? given : withoutPrivateValues(given)),
      };
      const update = stored && updateOf(stored, values);
      const outcome = stored ? (update ? "updated" : "unchanged") : "created";
      const approval = values.approval ?? null;
      const isOwned = Boolean({ ...stored, ...values }.owner_id);
      const leftover = isOwned ? undefined : leftoverOf(origin, update?.after ?? values);
      if (update) changes.updates.push({ ...update, leftover });
      if (!stored) changes.creates.push({ fields: values, approval, leftover });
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

function originOf({ id, revision, ownership }: RestoredEntry, stored?: Location): Origin {
  // Earlier releases changed a note without raising the revision, so a different note may be from just before it.
  const mayBeOlder = stored && ownership.review_note && ownership.review_note !== stored.review_note;
  return {
    id,
    revision: revision && mayBeOlder ? revision - 1 : revision,
    owner: ownership.owner_id,
    stored,
  };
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

async function withoutErasedOwners(
  tx: Tx,
  entries: KeyedEntry[],
  report: ImportReport,
  lock: boolean,
): Promise<KeyedEntry[]> {
  const allowed: KeyedEntry[] = [];
  for (const batch of batches(entries)) {
    const past = await readPast(
      tx,
      batch.map((entry) => originOf(entry)),
      lock,
    );
    for (const entry of batch) {
      const kept = past.isErased(entry.ownership.owner_id)
        ? withhold({ ...entry, ownership: { approval: true } }, report)
        : entry;
      if (kept) allowed.push(kept);
    }
  }
  return allowed;
}
