import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import type { Claim, ClaimFilter } from "./schemas";

export const WITH_EVENT = { event: { select: { title: true, amount: true } } } as const;
export type ClaimRow = Prisma.ClaimGetPayload<{ include: typeof WITH_EVENT }>;

export async function listClaims(filter: ClaimFilter & Paging, user_id?: string): Promise<Page<Claim>> {
  const { event, paid, tx_hash, cursor } = filter;
  const paid_at = paid === undefined ? undefined : paid ? { not: null } : null;
  const rows = await db().claim.findMany({
    where: { user_id, event_id: event, paid_at, tx_hash, id: { gt: cursor?.id } },
    include: WITH_EVENT,
    orderBy: { id: "asc" },
    ...slice(filter),
  });
  return toPage(rows, filter, ({ id }) => ({ id }), toClaim);
}

export function toClaim({
  id,
  event_id,
  event,
  user_id,
  address,
  tx_hash,
  created_at,
  paid_at,
}: ClaimRow): Claim {
  return {
    id,
    event: event_id,
    ...event,
    user_id,
    address,
    paid: paid_at !== null,
    tx_hash,
    created_at: created_at.toISOString(),
    paid_at: paid_at?.toISOString() ?? null,
  };
}
