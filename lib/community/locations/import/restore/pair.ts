// Which stored location each restored row stands for. Several may share a name and address, here and in the file.
import type { Location } from "@/lib/platform/db/generated/client";
import type { RestoredEntry } from "./read";

export type Namesake = Pick<Location, "id" | "match_key" | "owner_id" | "approval">;
export type KeyedEntry = RestoredEntry & { key: string };

/** A row and a namesake are a pair when both give the same text. False keeps one out of the round. */
interface Round {
  row(entry: RestoredEntry): string | false;
  stored(location: Namesake): string | false;
}

/** Surest first. A member's application that no round pairs is left as it is, and the row is added beside it. */
const ROUNDS: Round[] = [
  {
    row: ({ ownership }) => `${ownership.owner_id ?? null} ${ownership.approval ?? null}`,
    stored: ({ owner_id, approval }) => `${owner_id} ${approval}`,
  },
  { row: ({ ownership }) => String(ownership.owner_id ?? null), stored: ({ owner_id }) => String(owner_id) },
  { row: ({ sourceId }) => sourceId, stored: ({ id }) => String(id) },
  // A published location that has changed hands.
  {
    row: ({ ownership }) => ownership.approval === true && "",
    stored: ({ approval }) => approval === true && "",
  },
  // What an import without `restore` made of the row.
  { row: () => "", stored: ({ owner_id, approval }) => owner_id === null && approval === null && "" },
];

/** Each stored location is given to at most one row. `namesakes` come oldest first. */
export function pair(entries: KeyedEntry[], namesakes: Namesake[]): Map<KeyedEntry, number> {
  const pairs = new Map<KeyedEntry, number>();
  const taken = new Set<number>();
  for (const round of ROUNDS) {
    const free = new Map<string, Namesake[]>();
    for (const location of namesakes.toReversed()) {
      const mark = !taken.has(location.id) && round.stored(location);
      if (mark === false) continue;
      const group = `${location.match_key} ${mark}`;
      if (!free.get(group)?.push(location)) free.set(group, [location]);
    }
    for (const entry of entries) {
      const mark = !pairs.has(entry) && round.row(entry);
      const location = mark === false ? undefined : free.get(`${entry.key} ${mark}`)?.pop();
      if (!location) continue;
      pairs.set(entry, location.id);
      taken.add(location.id);
    }
  }
  return pairs;
}
