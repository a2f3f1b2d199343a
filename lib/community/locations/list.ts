import type { Caller } from "@/lib/auth/caller";
import { hasScope, type Scope } from "@/lib/auth/permissions";
import { MAX_COUNT, paging } from "@/lib/http/paging";
import { Reply } from "@/lib/http/route";
import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { allOf, equalsIgnoringCase, query, sql } from "@/lib/platform/db/query";
import { notFound } from "@/lib/platform/problem";
import { matching, searchTerm } from "@/lib/platform/search";
import { distanceFrom, NO_DISTANCE, within } from "./geo";
import { type LocationRow, toFullLocation, toPublicLocation } from "./rows";
import type { DirectoryFilter, FullLocation, PublicLocation, QueueFilter } from "./schemas";

export const locationPaging = paging({ defaultCount: MAX_COUNT });

export function asLocations<Item>({ items, next }: Page<Item>): Reply<{ locations: Item[] }> {
  return new Reply({ locations: items }, { next });
}

const APPROVAL = { pending: null, approved: true, rejected: false };

export async function listDirectory(filter: DirectoryFilter & Paging): Promise<Page<PublicLocation>> {
  const { search, type, bbox, near, cursor } = filter;
  const distance = near && distanceFrom(near);
  const rank = distance ? sql`coalesce(${distance}, ${NO_DISTANCE})` : sql`0`;
  const { skip, take } = slice(filter);
  const rows = await query<LocationRow & { rank: number }>(sql`
    SELECT *, ${rank} AS rank FROM locations
    WHERE approval AND ${allOf(
      search && sql`search_text LIKE ${`%${searchTerm(search)}%`}`,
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
  return listInFull({ owner_id: ownerDid }, paging);
}

export function listAllLocations(filter: QueueFilter & Paging): Promise<Page<FullLocation>> {
  const approval = filter.status && APPROVAL[filter.status];
  return listInFull({ approval, search_text: matching(filter.search) }, filter);
}

async function listInFull(where: Prisma.LocationWhereInput, paging: Paging): Promise<Page<FullLocation>> {
  const rows = await db().location.findMany({
    where: { ...where, id: { gt: paging.cursor?.id } },
    orderBy: { id: "asc" },
    ...slice(paging),
  });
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
