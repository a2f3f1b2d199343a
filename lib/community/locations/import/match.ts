import type { Tx } from "@/lib/platform/db/client";
import { type Location, Prisma } from "@/lib/platform/db/generated/client";
import { sql, type Sql } from "@/lib/platform/db/query";
import { matchKey } from "../rows";
import type { LocationFields } from "../schemas";
import type { Entry } from "./values";

interface Found {
  /** Undefined unless the row has a name and an address. */
  key: string | undefined;
  stored: Location | undefined;
  /** The location with the row's name, address and city, which may not be the one that it matches. */
  namesake: Location | undefined;
  /** For a row that matches none, a location with its name and position, and one with its address and position or phone. */
  twins?: Record<"byName" | "byAddress", number | null>;
}

export type Match = Entry & Found;

/** About ten metres. */
export const SAME_SPOT_DEGREES = 0.0001;

/** Anyone can submit a copy of a listed location, so among equals the approved one wins, and then the oldest. */
const PRECEDENCE = sql`approval IS NOT TRUE, id`;

function bestWith(column: Sql, values: (string | undefined)[]): Sql {
  return sql`(SELECT DISTINCT ON (${column}) id FROM locations
    WHERE ${column} = ANY(${values.filter(Boolean)}::text[]) ORDER BY ${column}, ${PRECEDENCE})`;
}

export function keyOf(fields: LocationFields | undefined): string | undefined {
  return fields?.name && fields.street ? matchKey(fields) : undefined;
}

/** Finds each row's stored location: by ID, else Google ID, else name, address and city. */
export async function matchStored<Row extends Pick<Entry, "id" | "fields">>(
  tx: Tx,
  entries: Row[],
  lock: boolean,
): Promise<(Row & Found)[]> {
  const keys = entries.map(({ fields }) => keyOf(fields));
  const googleIds = entries.map(({ fields }) => fields.google_id);
  const found = await tx.$queryRaw<Location[]>`
    SELECT * FROM locations WHERE id = ANY(${entries.flatMap(({ id }) => id ?? [])}::int[] || ARRAY(
      ${bestWith(sql`google_id`, googleIds)} UNION ${bestWith(sql`match_key`, keys)}))
    ORDER BY ${PRECEDENCE} ${lock ? sql`FOR UPDATE` : Prisma.empty}`;

  const worstFirst = found.toReversed();
  const indexBy = (column: "id" | "google_id" | "match_key"): Map<unknown, Location> =>
    new Map(worstFirst.filter((row) => row[column]).map((row) => [row[column], row]));
  const [byId, byGoogleId, byKey] = [indexBy("id"), indexBy("google_id"), indexBy("match_key")];
  return entries.map((entry, index) => {
    const namesake = byKey.get(keys[index]);
    const stored = byId.get(entry.id) ?? byGoogleId.get(entry.fields.google_id) ?? namesake;
    return { key: keys[index], stored, namesake, ...entry };
  });
}
