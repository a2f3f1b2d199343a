// A whole room claims from one event at once, so a preview takes no lock, and a claim holds one for a single statement.
import { recording, WITHHELD } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { transactionFor } from "@/lib/auth/transaction";
import type { Claim as ClaimRow, Event as EventRow } from "@/lib/platform/db/generated/client";
import { query, sql } from "@/lib/platform/db/query";
import { toEvent } from "../events/events";
import { Problem } from "@/lib/platform/problem";
import { toClaim } from "./claims";
import type { Claim, CodeOffer, NewClaim } from "./schemas";

type Offer = EventRow & { claimed_by: string | null; has_ended: boolean; has_claimed: boolean };

/** What a code is worth, or the refusal that claiming it would get. */
export async function previewCode({ userDid }: UserCaller, code: string): Promise<CodeOffer> {
  const [offer] = await query<Offer>(sql`
    SELECT e.*, (SELECT user_id FROM claims WHERE code_id = c.id) AS claimed_by, expires_at <= now() AS has_ended,
           EXISTS (SELECT FROM claims WHERE event_id = e.id AND user_id = ${userDid}) AS has_claimed
    FROM codes c JOIN events e ON e.id = c.event_id WHERE c.id = ${code}`);
  if (!offer) throw new Problem("not_found", "There is no such code. Scan it again, or ask the organizer.");
  if (offer.claimed_by === userDid) {
    throw new Problem(
      "already_claimed",
      "You have already claimed this code. It is listed with your claims.",
    );
  }
  if (offer.claimed_by)
    throw new Problem("code_claimed", "This code has already been claimed. Each works once.");
  if (offer.has_ended)
    throw new Problem("event_expired", "This event has ended, and its codes can no longer be claimed.");
  if (offer.has_claimed) {
    throw new Problem(
      "already_claimed",
      "You have already claimed a code from this event. Pass this one on.",
    );
  }
  const { title, description, amount, expiration } = toEvent(offer);
  return { title, description, amount, expiration };
}

export async function createClaim(caller: UserCaller, wanted: NewClaim): Promise<Claim> {
  const claim = await storeClaim(caller, wanted);
  if (claim) return claim;
  await previewCode(caller, wanted.code);
  throw new Problem("already_claimed", "This address has already claimed a code from this event.");
}

/** The unique indexes allow one claim for each code, and for each user and address in an event. */
function storeClaim(caller: UserCaller, { code, address }: NewClaim): Promise<Claim | undefined> {
  const logged = hasScope(caller, "events:write") ? address : WITHHELD;
  const entry = sql`
    SELECT 'claim.create', id::text,
           jsonb_build_object('event', jsonb_build_object('before', NULL, 'after', event_id),
                              'address', jsonb_build_object('before', NULL, 'after', ${logged}::text)),
           ARRAY[user_id] FROM claim`;
  return transactionFor(caller, async (tx) => {
    const [row] = await tx.$queryRaw<(ClaimRow & Pick<EventRow, "title" | "amount">)[]>`
      WITH event AS (
        SELECT id FROM events WHERE id = (SELECT event_id FROM codes WHERE id = ${code}::uuid)
          AND (expires_at IS NULL OR expires_at > clock_timestamp()) FOR NO KEY UPDATE
      ), claim AS (
        INSERT INTO claims (code_id, event_id, user_id, address)
        SELECT ${code}::uuid, id, ${caller.userDid}, ${address} FROM event ON CONFLICT DO NOTHING RETURNING *
      ), ${recording(caller, entry)}
      UPDATE events SET claim_count = claim_count + 1 FROM claim WHERE events.id = claim.event_id
      RETURNING claim.*, title, amount`;
    return row && toClaim({ ...row, event: { title: row.title, amount: row.amount } });
  });
}
