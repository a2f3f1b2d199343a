import { audit } from "@/lib/audit/record";
import { type Caller, hasScope, type UserCaller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import { db, type Tx } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import { type Page, type Paging, slice, toPage } from "@/lib/db/paging";
import { lockEvent } from "@/lib/events/events";
import type { Event } from "@/lib/events/schemas";
import { notFound, Problem } from "@/lib/problem";
import type { Claim, ClaimFilter, CodeOffer, NewClaim, Payment } from "./schemas";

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

/** What a code is worth, or the refusal that claiming it would get. */
export async function previewCode(caller: UserCaller, code: string): Promise<CodeOffer> {
  const { title, description, amount, expiration } = await db().$transaction((tx) =>
    claimable(tx, caller, code),
  );
  return { title, description, amount, expiration };
}

export function createClaim(caller: UserCaller, { code, address }: NewClaim): Promise<Claim> {
  return transactionFor(caller, async (tx) => {
    const { id: event_id } = await claimable(tx, caller, code);
    if ((await tx.claim.count({ where: { event_id, address } })) > 0) {
      throw new Problem("already_claimed", "This address has already claimed a code from this event.");
    }
    const row = await tx.claim.create({
      data: { code_id: code, event_id, user_id: caller.userDid, address },
      include,
    });
    await tx.event.update({ where: { id: event_id }, data: { claim_count: { increment: 1 } } });
    await audit(tx, caller, {
      action: "claim.create",
      target: row.id,
      after: { event: event_id, address },
      subjects: [row.user_id],
    });
    return toClaim(row);
  });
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

/** The event's lock makes racing claims take turns. The unique indexes would stop them even without it. */
async function claimable(tx: Tx, caller: UserCaller, code_id: string): Promise<Event> {
  const code = await tx.code.findUnique({ where: { id: code_id } });
  if (!code) throw new Problem("not_found", "There is no such code. Scan it again, or ask the organizer.");
  const event = await lockEvent(tx, code.event_id);
  const claim = await tx.claim.findUnique({ where: { code_id } });
  if (claim?.user_id === caller.userDid) {
    throw new Problem(
      "already_claimed",
      "You have already claimed this code. It is listed with your claims.",
    );
  }
  if (claim) {
    throw new Problem("code_claimed", "This code has already been claimed. Each works once.");
  }
  if (event.expiration !== 0 && event.expiration * 1000 <= Date.now()) {
    throw new Problem("event_expired", "This event has ended, and its codes can no longer be claimed.");
  }
  if ((await tx.claim.count({ where: { event_id: event.id, user_id: caller.userDid } })) > 0) {
    throw new Problem(
      "already_claimed",
      "You have already claimed a code from this event. Pass this one on.",
    );
  }
  return event;
}

function toClaim({ id, event_id, event, user_id, address, tx_hash, created_at, paid_at }: ClaimRow): Claim {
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
