import { randomUUID } from "node:crypto";
import { audit } from "@/lib/auth/audit";
import type { Caller } from "@/lib/auth/caller";
import { transactionFor } from "@/lib/auth/transaction";
import { db, type Tx } from "@/lib/platform/db/client";
import type { Event as EventRow } from "@/lib/platform/db/generated/client";
import { bySeq, type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { notFound, Problem } from "@/lib/platform/problem";
import { searchText } from "@/lib/platform/search";
import type { Code, Event, EventEdit, NewEvent } from "./schemas";

export async function listCodes(event_id: string, paging: Paging): Promise<Page<Code>> {
  if ((await db().event.count({ where: { id: event_id } })) === 0) throw notFound("event");
  const rows = await db().code.findMany({
    where: { event_id, seq: { gt: paging.cursor?.id } },
    include: { claim: { select: { id: true } } },
    orderBy: { seq: "asc" },
    ...slice(paging),
  });
  return toPage(rows, paging, bySeq, ({ id, claim }) => ({ id, redeemed: claim !== null, event: event_id }));
}

export function createEvent(caller: Caller, { amount, codes, ...edit }: NewEvent): Promise<Event> {
  return transactionFor(caller, async (tx) => {
    const row = await tx.event.create({
      data: { ...toColumns(edit), amount, code_count: codes, owner_id: caller.userDid },
    });
    await insertCodes(tx, row.id, codes);
    await audit(tx, caller, { action: "event.create", target: row.id, after: toEvent(row) });
    return toEvent(row);
  });
}

export function editEvent(caller: Caller, id: string, edit: EventEdit): Promise<Event> {
  return transactionFor(caller, async (tx) => {
    const before = await lockEvent(tx, id);
    const after = toEvent(await tx.event.update({ where: { id }, data: toColumns({ ...before, ...edit }) }));
    await audit(tx, caller, { action: "event.update", target: id, before, after });
    return after;
  });
}

export function addCodes(caller: Caller, id: string, count: number): Promise<Code[]> {
  return transactionFor(caller, async (tx) => {
    const before = await lockEvent(tx, id);
    const after = toEvent(
      await tx.event.update({ where: { id }, data: { code_count: { increment: count } } }),
    );
    // A code is worth money to whoever reads it, so the audit log gets only their number.
    await audit(tx, caller, { action: "event.add_codes", target: id, before, after });
    return insertCodes(tx, id, count);
  });
}

export function deleteEvent(caller: Caller, id: string): Promise<Event> {
  return transactionFor(caller, async (tx) => {
    const before = await lockEvent(tx, id);
    if (before.claims > 0) {
      throw new Problem(
        "event_has_claims",
        "This event has claims, which must be kept. Give it a time to end instead.",
      );
    }
    await tx.event.delete({ where: { id } });
    await audit(tx, caller, { action: "event.delete", target: id, before });
    return before;
  });
}

/** Claims take this lock too, so an event can't be deleted or ended under one. */
async function lockEvent(tx: Tx, id: string): Promise<Event> {
  const [row] = await tx.$queryRaw<EventRow[]>`SELECT * FROM events WHERE id = ${id}::uuid FOR UPDATE`;
  if (!row) throw notFound("event");
  return toEvent(row);
}

async function insertCodes(tx: Tx, event: string, count: number): Promise<Code[]> {
  const ids = Array.from({ length: count }, () => randomUUID());
  await tx.$executeRaw`INSERT INTO codes (id, event_id) SELECT unnest(${ids}::uuid[]), ${event}::uuid`;
  return ids.map((id) => ({ id, redeemed: false, event }));
}

function toColumns({
  title,
  description = "",
  expiration,
}: EventEdit & { title: string }): Pick<EventRow, "title" | "description" | "expires_at" | "search_text"> {
  const expires_at = expiration ? new Date(expiration * 1000) : null;
  return { title, description, expires_at, search_text: searchText(title, description) };
}

/** In Unix seconds, or 0 for an event that never ends. */
export function expirationOf({ expires_at }: Pick<EventRow, "expires_at">): number {
  return (expires_at?.getTime() ?? 0) / 1000;
}

export function toEvent(row: EventRow): Event {
  const { id, title, description, amount } = row;
  return {
    id,
    title,
    description,
    amount,
    codes: row.code_count,
    claims: row.claim_count,
    expiration: expirationOf(row),
    owner: row.owner_id,
  };
}
