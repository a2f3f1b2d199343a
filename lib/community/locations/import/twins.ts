// A new row may be a stored location under another name or address. That is only ever a warning.
import type { Tx } from "@/lib/platform/db/client";
import { literal, sql } from "@/lib/platform/db/query";
import { type Match, SAME_SPOT_DEGREES } from "./match";

/** How many of the locations at one address are compared, so that thousands there can't slow an import. */
const MOST_AT_AN_ADDRESS = 50;

const SAME_SPOT = sql`abs(lng - new.lng) < ${SAME_SPOT_DEGREES}
  AND lat BETWEEN new.lat - ${SAME_SPOT_DEGREES} AND new.lat + ${SAME_SPOT_DEGREES}`;

/** Fills in `twins` on each row that matches no location. */
export async function noteTwins(tx: Tx, matches: Match[]): Promise<void> {
  const unmatched = matches.flatMap(({ stored, fields: { name, street, lat, lng, phone } }, n) =>
    stored || (typeof lat !== "number" && !phone) ? [] : { n, name, street, lat, lng, phone },
  );
  if (unmatched.length === 0) return;
  // The expression on `street` must match locations_street_idx.
  const found = await tx.$queryRaw<({ n: number } & NonNullable<Match["twins"]>)[]>`
    WITH found AS MATERIALIZED (
      SELECT n, (SELECT id FROM locations WHERE lower(name) = lower(new.name) AND ${SAME_SPOT} LIMIT 1) AS "byName",
        (SELECT min(id) FROM (
           SELECT id, lat, lng, phone FROM locations WHERE left(lower(street), 100) = left(lower(new.street), 100)
           LIMIT ${literal(MOST_AT_AN_ADDRESS)}) AS neighbour
         WHERE ${SAME_SPOT} OR phone = nullif(new.phone, '')) AS "byAddress"
      FROM json_to_recordset(${JSON.stringify(unmatched)}::json)
        AS new (n int, name text, street text, lat float8, lng float8, phone text))
    SELECT * FROM found WHERE coalesce("byName", "byAddress") IS NOT NULL`;
  for (const { n, ...twins } of found) (matches[n] as Match).twins = twins;
}
