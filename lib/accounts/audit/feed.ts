import { encodeCursor } from "@/lib/http/paging";
import { query, sql, type Sql } from "@/lib/platform/db/query";
import { invalidInput, type Problem } from "@/lib/platform/problem";
import { type EntryRow, toEntry } from "./list";
import { LAST_REMOVED, placeEntries } from "./positions";
import type { FeedPage, FeedQuery } from "./schemas";

/** How long a poll goes on placing a large import's entries while it has found none of its own. */
const CATCH_UP_MS = 2000;

export async function readFeed({ cursor, action, count }: FeedQuery): Promise<FeedPage> {
  const from = cursor?.position ?? 0;
  const deadline = performance.now() + CATCH_UP_MS;
  let isBehind: boolean, head: number, rows: PlacedRow[];
  do {
    isBehind = await placeEntries();
    head = await lastPosition();
    rows = await entriesBetween(from, head, action, count + 1);
  } while (isBehind && rows.length === 0 && performance.now() < deadline);

  const entries = rows.slice(0, count);
  const position = rows.length > count ? Number(entries.at(-1)?.position) : Math.max(from, head);
  // Read after the entries, so that one removed meanwhile is reported and not just absent.
  const [marks] = await query<{ removed: number; was: Date | null; is: Date | null }>(
    sql`SELECT ${LAST_REMOVED}::float8 AS removed, ${timeAt(from)} AS was, ${timeAt(position)} AS is`,
  );
  const { removed = 0, was, is } = marks ?? {};
  if (cursor && ((from > head && !isBehind) || (was && was.getTime() !== cursor.time))) throw foreignCursor();
  return {
    entries: entries.map(toEntry),
    cursor: encodeCursor({ position, time: is?.getTime() ?? cursor?.time ?? 0, removed }),
    more: isBehind || rows.length > count,
    missed: !!cursor && removed > Math.max(from, cursor.removed),
  };
}

type PlacedRow = EntryRow & { position: string };

async function lastPosition(): Promise<number> {
  const [row] = await query<{ last: number | null }>(
    sql`SELECT max(position)::float8 AS last FROM audit_feed`,
  );
  return row?.last ?? 0;
}

function entriesBetween(
  after: number,
  last: number,
  actions: string[] | undefined,
  limit: number,
): Promise<PlacedRow[]> {
  const inRange = sql`position > ${after} AND position <= ${last}`;
  // One look-up for each action, so that a rare one costs no more in a long log.
  const placed = actions
    ? sql`SELECT next.* FROM unnest(${actions}::text[]) AS wanted, LATERAL (
            SELECT entry_id, position FROM audit_feed WHERE action = wanted AND ${inRange}
            ORDER BY position LIMIT ${limit}) AS next`
    : sql`SELECT entry_id, position FROM audit_feed WHERE action <> '' AND ${inRange}`;
  return query(sql`
    SELECT entry.*, position FROM (${placed} ORDER BY position LIMIT ${limit}) AS placed,
      LATERAL (SELECT * FROM audit_log WHERE id = entry_id OFFSET 0) AS entry
    ORDER BY position`);
}

const timeAt = (position: number): Sql =>
  sql`(SELECT at FROM audit_feed JOIN audit_log ON id = entry_id WHERE position = ${position})`;

/** After a return to an older backup the same positions name other entries, which the reader would never get. */
function foreignCursor(): Problem {
  const origin = "Is from another database, or newer than the backup that this one was restored from.";
  return invalidInput([{ field: "cursor", message: `${origin} Start again without it.` }]);
}
