// A whole room claims from one event at once, so a preview takes no lock, and a claim holds one for a single statement.
import { recording, WITHHELD } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { MAY_WRITE, statementFor } from "@/lib/auth/transaction";
import type { Event as EventRow } from "@/lib/platform/db/generated/client";
import { query, sql } from "@/lib/platform/db/query";
import { expirationOf } from "../events/events";
import { Problem } from "@/lib/platform/problem";
import { type ClaimRow, toClaim } from "./claims";
import type { Claim, CodeOffer, NewClaim } from "./schemas";

type Offer = Pick<EventRow, "title" | "description" | "amount" | "expires_at"> & {
  claimed_by: string | null;
  has_ended: boolean;
  has_claimed: boolean;
};

/** What a code is worth, or the refusal that claiming it would get. */
export async function previewCode({ userDid }: UserCaller, code: string): Promise<CodeOffer> {
  // Not prepared, because a plan made while there were few claims would scan them all through a rush.
  const [offer] = await query<Offer>(sql`
    SELECT title, description, amount, expires_at, expires_at <= now() AS has_ended,
           (SELECT user_id FROM claims WHERE code_id = c.id) AS claimed_by,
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
  const { title, description, amount } = offer;
  return { title, description, amount, expiration: expirationOf(offer) };
}

export async function createClaim(caller: UserCaller, wanted: NewClaim): Promise<Claim> {
  const claim = await storeClaim(caller, wanted);
  if (claim) return claim;
  await previewCode(caller, wanted.code);
  throw new Problem("already_claimed", "This address has already claimed a code from this event.");
}

/** The unique indexes allow one claim for each code, and for each user and address in an event. */
async function storeClaim(caller: UserCaller, { code, address }: NewClaim): Promise<Claim | undefined> {
  const logged = hasScope(caller, "events:write") ? address : WITHHELD;
  const entry = sql`
    SELECT 'claim.create', id::text,
           jsonb_build_object('event', jsonb_build_object('before', NULL, 'after', event_id),
                              'address', jsonb_build_object('before', NULL, 'after', ${logged}::text)),
           ARRAY[user_id] FROM claim`;
  const queries = sql`
    event AS (
      SELECT id FROM events WHERE ${MAY_WRITE} AND id = (SELECT event_id FROM codes WHERE id = ${code}::uuid)
        AND (expires_at IS NULL OR expires_at > clock_timestamp()) FOR NO KEY UPDATE
    ), claim AS (
      INSERT INTO claims (code_id, event_id, user_id, address)
      SELECT ${code}::uuid, id, ${caller.userDid}, ${address} FROM event ON CONFLICT DO NOTHING RETURNING *
    ), result AS (
      UPDATE events SET claim_count = claim_count + 1 FROM claim WHERE events.id = claim.event_id
      RETURNING claim.*, json_build_object('title', title, 'amount', amount) AS event
    ), ${recording(caller, entry)}`;
  const row = await statementFor<Omit<ClaimRow, "created_at"> & { created_at: string }>(
    caller,
    "claim",
    queries,
  );
  return row && toClaim({ ...row, created_at: new Date(row.created_at) });
}
