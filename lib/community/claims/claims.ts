import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { notFound, Problem } from "@/lib/platform/problem";
import type { Claim, ClaimFilter, Payment } from "./schemas";

const include = { event: { select: { title: true, amount: true } } } as const;
type ClaimRow = Prisma.ClaimGetPayload<{ include: typeof include }>;

export async function listClaims(filter: ClaimFilter & Paging, user_id?: string): Promise<Page<Claim>> {
  const { event, paid, cursor } = filter;
  const paid_at = paid === undefined ? undefined : paid ? { not: null } : null;
  const rows = await db().claim.findMany({
    where: { user_id, event_id: event, paid_at, id: { gt: cursor?.id } },
    include,
    orderBy: { id: "asc" },
    ...slice(filter),
  });
  return toPage(rows, filter, ({ id }) => ({ id }), toClaim);
}

/** Repeating it is harmless, so a payout script can retry. A second hash means a double payment, and is refused. */
export function markPaid(caller: Caller, { id, tx_hash }: Payment): Promise<Claim> {
  return transactionFor(caller, async (tx) => {
    const unpaid = await tx.claim.updateMany({
      where: { id, paid_at: null },
      data: { tx_hash, paid_at: new Date() },
    });
    const row = await tx.claim.findUnique({ where: { id }, include });
    if (!row) throw notFound("claim");
    if (row.tx_hash !== tx_hash) {
      // With the hash, a key that may only write could read any paid claim, by paying it again.
      const payment = hasScope(caller, "events:read") ? row.tx_hash : "another transaction";
      throw new Problem(
        "already_paid",
        `This claim was already paid by ${payment}. Check for a double payment.`,
      );
    }
    if (unpaid.count > 0)
      await audit(tx, caller, {
        action: "claim.pay",
        target: id,
        after: { tx_hash },
        subjects: [row.user_id],
      });
    return toClaim(row);
  });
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
