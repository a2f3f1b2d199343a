// What the history of locations says about the rows of a file. Nothing here compares a private value.
import { batches } from "@/lib/http/upload/batches";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { PRIVATE_VALUES } from "../rows";

/** Where a row says that it came from, and the location that it matches here. */
export interface Origin {
  id: number | undefined;
  revision: number | undefined;
  /** Its `owner_id`: null if that is blank, and undefined if the file does not say. */
  owner: string | null | undefined;
  stored?: Pick<Location, "id" | "owner_id" | "revision">;
}

export interface Past {
  isErased(owner: Origin["owner"]): boolean;
  wasDeleted(id: number): boolean;
  /** The ID of the location whose seal keeps the row from setting private fields, if one does. */
  sealOn(origin: Origin): number | undefined;
}

interface Facts {
  erased: string[];
  deleted: number[];
  seals: [id: number, revision: number | null][];
}

/** Call this after locking the stored locations, so that it sees each erasure that those locks waited for. */
export async function readPast(tx: Tx, origins: Origin[], lock: boolean): Promise<Past> {
  if (lock) await holdOffErasures(tx, origins);
  const ids = [...idsOf(origins), ...origins.flatMap(({ stored }) => stored?.id ?? [])];
  const owners = ownersOf(origins);
  const [facts] =
    ids.length + owners.length === 0
      ? []
      : await tx.$queryRaw<Facts[]>`
    SELECT ARRAY(SELECT id FROM users WHERE id = ANY(${owners}::text[]) AND erased_at IS NOT NULL) AS erased,
           ARRAY(SELECT location_id FROM deleted_locations WHERE location_id = ANY(${ids}::int[])) AS deleted,
           to_json(ARRAY(SELECT ARRAY[location_id, revision] FROM location_seals WHERE location_id = ANY(${ids}::int[]))) AS seals`;
  const [erased, deleted] = [new Set<unknown>(facts?.erased), new Set(facts?.deleted)];
  const seals = new Map<unknown, number | null>(facts?.seals);
  return {
    isErased: (owner) => erased.has(owner),
    wasDeleted: (id) => deleted.has(id),
    sealOn: ({ id, revision = 0, stored }) =>
      [id, stored?.id].find(
        (sealed) => seals.has(sealed) && !(sealed === id && revision >= (seals.get(sealed) ?? Infinity)),
      ),
  };
}

const idsOf = (origins: Origin[]): number[] => origins.flatMap(({ id }) => id ?? []);
const ownersOf = (origins: Origin[]): string[] => origins.flatMap(({ owner }) => owner ?? []);

/** An erasure waits for a locked location. For a row that goes elsewhere, it must wait for the member's own row. */
async function holdOffErasures(tx: Tx, origins: Origin[]): Promise<void> {
  const ids = idsOf(origins.filter(({ id, stored }) => id !== stored?.id));
  const owners = ownersOf(origins.filter(({ owner, stored }) => owner !== stored?.owner_id));
  if (ids.length + owners.length === 0) return;
  await tx.$executeRaw`
    SELECT FROM users WHERE id = ANY(${owners}::text[] || ARRAY(
      SELECT user_id FROM location_owners WHERE location_id = ANY(${ids}::int[]))) ORDER BY id FOR KEY SHARE`;
}

/** Private fields that a row puts on a location with no owner, and that may be a former owner's. */
export interface Leftover {
  from: number | undefined;
  owner: string | undefined;
  fields: string[];
}

/** `written` is what the row changes on a location that will have no owner. */
export function leftoverOf({ id, revision, owner, stored }: Origin, written: object): Leftover | undefined {
  // An edit of the location as it is now is the admin's own.
  const isOlderExport = revision !== undefined && !(id === stored?.id && revision === stored?.revision);
  const from = !stored || isOlderExport ? id : undefined;
  if (from === undefined && !owner) return undefined;
  const fields = Object.entries(written).flatMap(([field, value]) =>
    PRIVATE_VALUES.includes(field) && (value ?? "") !== "" ? field : [],
  );
  return fields.length === 0 ? undefined : { from, owner: owner ?? undefined, fields };
}

/** Counts each as left on location `id` by the row's owner, and by everyone who has owned the row's location. */
export async function recordLeftovers(tx: Tx, leftovers: (Leftover & { id: number })[]): Promise<void> {
  for (const batch of batches(leftovers)) {
    await tx.$executeRaw`
      INSERT INTO location_owners AS known (location_id, user_id, left_fields)
      SELECT given.id, person, fields
      FROM jsonb_to_recordset(${JSON.stringify(batch)}::jsonb) AS given (id int, "from" int, owner text, fields text[]),
        LATERAL (SELECT user_id FROM location_owners WHERE location_id = "from"
                 UNION SELECT id FROM users WHERE id = owner AND erased_at IS NULL) AS _ (person)
      ON CONFLICT (location_id, user_id) DO UPDATE
        SET left_fields = ARRAY(SELECT unnest(known.left_fields) UNION SELECT unnest(excluded.left_fields))`;
  }
}
