import type { Caller } from "@/lib/auth/caller";
import { hasScope, type Scope } from "@/lib/auth/permissions";
import { MAX_COUNT, paging } from "@/lib/http/paging";
import { Reply } from "@/lib/http/route";
import { db } from "@/lib/platform/db/client";
import { type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { allOf, equalsIgnoringCase, query, sql, type Sql } from "@/lib/platform/db/query";
import { hasWords } from "@/lib/platform/db/word-search";
import { notFound } from "@/lib/platform/problem";
import { distanceFrom, NO_DISTANCE, within } from "./geo";
import { type LocationRow, toFullLocation, toPublicLocation } from "./rows";
import type { DirectoryFilter, FullLocation, PublicLocation, QueueFilter } from "./schemas";

export const locationPaging = paging({ defaultCount: MAX_COUNT });

export function asLocations<Item>({ items, next }: Page<Item>): Reply<{ locations: Item[] }> {
  return new Reply({ locations: items }, { next });
}

const HAS_STATUS = { pending: sql`approval IS NULL`, approved: sql`approval`, rejected: sql`NOT approval` };

// Earlier releases leave the state out of `search_text`. The CASE spares a database that is not UTF-8.
const STATE = sql`lower(CASE WHEN octet_length(state) = length(state) THEN state ELSE normalize(state, NFKD) END)`;

export const matchingLocations = (search: string): Sql => hasWords(search, STATE);

export async function listDirectory(filter: DirectoryFilter & Paging): Promise<Page<PublicLocation>> {
  const { search, type, bbox, near, cursor } = filter;
  const distance = near && distanceFrom(near);
  const rank = distance ? sql`coalesce(${distance}, ${NO_DISTANCE})` : sql`0`;
  const { skip, take } = slice(filter);
  const rows = await query<LocationRow & { rank: number }>(sql`
    SELECT *, ${rank} AS rank FROM locations
    WHERE approval AND ${allOf(
      search && matchingLocations(search),
      type && equalsIgnoringCase(sql`type`, type),
      bbox && within(bbox),
      cursor &&
        (distance ? sql`(${rank}, id) > (${cursor.rank ?? 0}, ${cursor.id})` : sql`id > ${cursor.id}`),
    )}
    ORDER BY ${distance ? sql`${distance}, id` : sql`id`}
    OFFSET ${skip} LIMIT ${take}`);
  return toPage(rows, filter, ({ id, rank }) => ({ id, rank }), toPublicLocation);
}

/** PostgreSQL gives a row a new `xmin` and `ctid` at each change. Only the plain list is worth keeping. */
export async function directoryVersion(filter: DirectoryFilter & Paging): Promise<string | undefined> {
  if (filter.search || filter.type || filter.bbox || filter.near) return undefined;
  const { skip, take } = slice(filter);
  const [row] = await query<{ version: string }>(sql`
    SELECT count(*) || ':' || coalesce(bit_xor(hashtidextended(ctid, xmin::text::bigint)), 0) AS version FROM (
      SELECT xmin, ctid FROM locations WHERE approval AND id > ${filter.cursor?.id ?? 0} ORDER BY id OFFSET ${skip} LIMIT ${take}) page`);
  return row?.version;
}

export function listOwnLocations(ownerDid: string, paging: Paging): Promise<Page<FullLocation>> {
  return listInFull(sql`owner_id = ${ownerDid}`, paging);
}

export function listAllLocations(filter: QueueFilter & Paging): Promise<Page<FullLocation>> {
  const { status, search } = filter;
  return listInFull(allOf(status && HAS_STATUS[status], search && matchingLocations(search)), filter);
}

async function listInFull(where: Sql, paging: Paging): Promise<Page<FullLocation>> {
  const { skip, take } = slice(paging);
  const rows = await query<LocationRow>(sql`
    SELECT * FROM locations WHERE ${allOf(where, paging.cursor && sql`id > ${paging.cursor.id}`)}
    ORDER BY id OFFSET ${skip} LIMIT ${take}`);
  return toPage(rows, paging, ({ id }) => ({ id }), toFullLocation);
}

export function ownsOrHasScope(
  caller: Caller,
  scope: Scope,
  location: Pick<LocationRow, "owner_id">,
): boolean {
  // An imported location has no owner, and an anonymous caller has no DID. Those two nulls must not match.
  return hasScope(caller, scope) || (caller.userDid !== null && location.owner_id === caller.userDid);
}

export async function getLocation(caller: Caller, id: number): Promise<FullLocation | PublicLocation> {
  const row = await db().location.findUnique({ where: { id } });
  if (row && ownsOrHasScope(caller, "locations:read", row)) return toFullLocation(row);
  if (row?.approval) return toPublicLocation(row);
  throw notFound("location");
}
