// The locations in a member's account. Only the first come with it, so that a large one holds up nobody else in its batch.
import { literal, query, sql } from "@/lib/platform/db/query";
import { type LocationRow, toFullLocation } from "./rows";
import type { FullLocation } from "./schemas";

const FIRST = 2;
/** Few, since an account from before the limit on size can hold tens of megabytes. */
const PER_READ = 25;

/** Of the user `u`. */
export const FIRST_OWNED = sql`ARRAY(
  SELECT to_json(l) FROM locations l WHERE owner_id = u.id ORDER BY id LIMIT ${literal(FIRST)})`;

export async function ownedLocations(did: string, first: LocationRow[]): Promise<FullLocation[]> {
  const all = [...first];
  for (let hasMore = all.length === FIRST; hasMore;) {
    const rows = await query<LocationRow>(sql`
      SELECT * FROM locations WHERE owner_id = ${did} AND id > ${all.at(-1)?.id} ORDER BY id LIMIT ${PER_READ}`);
    all.push(...rows);
    hasMore = rows.length === PER_READ;
  }
  return all.map(toFullLocation);
}
