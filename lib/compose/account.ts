// What `GET /users` shows. It is the busiest route, so it is one statement, where Prisma's `include` would send four.
import { z } from "zod";
import { erasedAt } from "@/lib/accounts/users/erased";
import { toUser, unknownUser, type ShownColumns } from "@/lib/accounts/users/rows";
import { Session, SmartWallet, User, Wallet } from "@/lib/accounts/users/schemas";
import { listSessions } from "@/lib/accounts/users/sessions";
import type { Caller } from "@/lib/auth/caller";
import { GRANTED_SCOPES } from "@/lib/auth/session/state";
import { FIRST_OWNED, ownedLocations } from "@/lib/community/locations/owned";
import type { LocationRow } from "@/lib/community/locations/rows";
import { FullLocation } from "@/lib/community/locations/schemas";
import { batched } from "@/lib/platform/db/batch";
import { sql } from "@/lib/platform/db/query";

const SESSIONS_SHOWN = 100;

export const Account = z
  .object({
    user: User,
    wallets: z.array(Wallet),
    smart_wallets: z.array(SmartWallet),
    locations: z.array(FullLocation),
  })
  .meta({ id: "Account" });
export type Account = z.infer<typeof Account>;

export const UserDetail = Account.extend({ sessions: z.array(Session) }).meta({ id: "UserDetail" });
export type UserDetail = z.infer<typeof UserDetail>;

interface AccountRow extends ShownColumns {
  wallets: Wallet[];
  smart_wallets: SmartWallet[];
  locations: LocationRow[];
}

const readAccount = batched<string, AccountRow>(
  "account",
  (each) => sql`
    SELECT n::int, u.*,
      ${FIRST_OWNED} AS locations,
      ARRAY(SELECT json_build_object('eoa_address', eoa_address, 'chain_type', chain_type, 'kind', kind)
            FROM wallets WHERE user_id = u.id ORDER BY chain_type, eoa_address) AS wallets,
      ARRAY(SELECT json_build_object('address', address, 'type', type)
            FROM smart_wallets WHERE user_id = u.id ORDER BY address) AS smart_wallets
    FROM unnest(${each((did) => did)}) WITH ORDINALITY AS wanted (did, n),
      LATERAL (
        SELECT id, roles, contact_name, contact_email, contact_phone, verified_email, verified_phone, has_passkey,
               suspended, created_at, ${GRANTED_SCOPES} AS scopes
        FROM users u WHERE id = did LIMIT 1
      ) u`,
);

export async function getAccount(did: string): Promise<Account> {
  const row = await readAccount(did);
  if (!row) throw unknownUser();
  return {
    user: toUser(row),
    wallets: row.wallets,
    smart_wallets: row.smart_wallets,
    locations: await ownedLocations(did, row.locations),
  };
}

export async function getUserDetail(caller: Caller, did: string): Promise<UserDetail> {
  const account = await getAccount(did);
  const sessions = await listSessions(caller, did, { page: 0, count: SESSIONS_SHOWN });
  return { ...account, user: { ...account.user, erased_at: await erasedAt(did) }, sessions: sessions.items };
}
