import { db } from "@/lib/platform/db/client";
import type { Event as EventRow, Prisma } from "@/lib/platform/db/generated/client";
import { bySeq, type Page, type Paging, type Position, slice, toPage } from "@/lib/platform/db/paging";
import { searchTerm } from "@/lib/platform/search";
import { toEvent } from "./events";
import type { Event, EventFilter } from "./schemas";

interface Order {
  orderBy: Prisma.EventOrderByWithRelationInput[];
  positionOf: (row: EventRow) => Position;
  after(position: Position): Prisma.EventWhereInput;
}

const NEWEST_FIRST: Order = {
  orderBy: [{ seq: "desc" }],
  positionOf: bySeq,
  after: ({ id }) => ({ seq: { lt: id } }),
};

export const SOONEST_TO_EXPIRE_FIRST: Order = {
  orderBy: [{ expires_at: { sort: "asc", nulls: "last" } }, { seq: "asc" }],
  positionOf: ({ seq, expires_at }) => ({ id: seq, rank: expires_at?.getTime() }),
  after({ id, rank }) {
    const expires_at = rank === undefined ? null : new Date(rank);
    const later = expires_at ? [{ expires_at: { gt: expires_at } }, { expires_at: null }] : [];
    return { OR: [{ expires_at, seq: { gt: id } }, ...later] };
  },
};

export async function listEvents(filter: EventFilter & Paging, order = NEWEST_FIRST): Promise<Page<Event>> {
  const { id, search, expired, cursor } = filter;
  const rows = await db().event.findMany({
    where: {
      id,
      search_text: search && { contains: searchTerm(search) },
      AND: cursor && order.after(cursor),
      OR: expired ? undefined : [{ expires_at: null }, { expires_at: { gt: new Date() } }],
    },
    orderBy: order.orderBy,
    ...slice(filter),
  });
  return toPage(rows, filter, order.positionOf, toEvent);
}
