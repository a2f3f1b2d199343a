import { GRANTED_SCOPES } from "@/lib/auth/session/state";
import { bySeq, type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { allOf, equalsIgnoringCase, query, sql, type Sql } from "@/lib/platform/db/query";
import { hasWords } from "@/lib/platform/db/word-search";
import { requireDefined } from "../roles/roles";
import { STILL_ERASED } from "./erased";
import { toUser, type UserWithScopes } from "./rows";
import type { User, UserFilter } from "./schemas";

export async function listUsers(filter: UserFilter & Paging): Promise<Page<User>> {
  const { search, role, suspended, cursor } = filter;
  if (role) await requireDefined([role]);
  const { skip, take } = slice(filter);
  const rows = await query<UserWithScopes & { is_erased: boolean }>(sql`
    SELECT *, ${GRANTED_SCOPES} AS scopes, ${STILL_ERASED} AS is_erased FROM users u
    WHERE ${allOf(
      search && (await matchingUsers(search)),
      role && sql`roles @> ARRAY[${role}]`,
      suspended !== undefined && sql`suspended = ${suspended}`,
      cursor && sql`seq > ${cursor.id}`,
    )}
    ORDER BY seq OFFSET ${skip} LIMIT ${take}`);
  return toPage(rows, filter, bySeq, (row) => ({
    ...toUser(row),
    erased_at: row.is_erased ? row.erased_at?.toISOString() : undefined,
  }));
}

/** Searched beside `search_text`, which lacks it. */
export const PHONE_DIGITS = sql`regexp_replace(contact_phone, '[^0-9]', '', 'g')`;

/**
 * A whole DID, email, phone or wallet finds just the users who have it, not one who copied it into their name. That is also
 * quick at any size, where the trigram index has to wade through every `did:privy:` or `@gmail.com`.
 */
async function matchingUsers(search: string): Promise<Sql> {
  // Privy keeps a number as +14155552671, however it was typed.
  const phone = search.replace(/(?<=.)[ ().-]/g, "");
  const holders = sql`
    SELECT id FROM users WHERE id = ${search} OR ${equalsIgnoringCase(sql`contact_email`, search)}
    UNION ALL SELECT id FROM users WHERE ${equalsIgnoringCase(sql`verified_email`, search)} OR verified_phone IN (${search}, ${phone})
    UNION ALL SELECT user_id FROM wallets WHERE lower(eoa_address) = lower(${search})
    UNION ALL SELECT user_id FROM smart_wallets WHERE lower(address) = lower(${search})`;
  const isWhole = (await query(sql`${holders} LIMIT 1`)).length > 0;
  return isWhole ? sql`id = ANY (ARRAY(${holders}))` : hasWords(search, PHONE_DIGITS);
}
