// Every page load after a sign-in sends an identity token, so recording one takes two statements and no transaction.
// Only taking a wallet from another user takes more.
import { differences, recording } from "@/lib/auth/audit";
import type { UserCaller } from "@/lib/auth/caller";
import { hasAnyScope } from "@/lib/auth/permissions";
import { readIdentityToken } from "@/lib/auth/token/from-request";
import { MAY_WRITE, statementFor } from "@/lib/auth/transaction";
import { batched } from "@/lib/platform/db/batch";
import { sql } from "@/lib/platform/db/query";
import { storableTime } from "@/lib/platform/time";
import { type Identity, identityIn } from "./linked-accounts";
import { unknownUser } from "./rows";
import { type Addresses, ADDRESSES, type Searched, userSearchText } from "./search-text";
import { addressesIn, type Holding, releaseWallet, withoutWallets } from "./wallet-holders";

const VERIFIED_FIELDS = ["verified_email", "verified_phone"] as const;

interface Stored extends Searched, Addresses {
  identity_issued_at: string | null;
  /** PostgreSQL's `xmin`, which changes whenever the user's row does. Whatever changes their wallets changes it too. */
  version: string;
  /** The token's wallets that other users hold, each with the time of that user's last identity token. */
  rivals: (Holding & { issued_at: string | null })[];
}

const readStored = batched<{ did: string; addresses: string[] }, Stored>(
  "identity",
  (each) => sql`
    SELECT n::int, u.*, ${ADDRESSES},
      ARRAY(SELECT to_json(rival) FROM (
        SELECT *, (SELECT identity_issued_at FROM users WHERE id = holder) AS issued_at
        FROM wallet_holders(addresses::jsonb) WHERE holder <> did) rival) AS rivals
    FROM unnest(${each(({ did }) => did)}, ${each(({ addresses }) => JSON.stringify(addresses))})
      WITH ORDINALITY AS wanted (did, addresses, n),
      LATERAL (
        SELECT id, contact_name, contact_email, verified_email, verified_phone, identity_issued_at, xmin::text AS version
        FROM users WHERE id = did LIMIT 1
      ) u`,
);

/** None of this is taken on the caller's word: only an identity token, which Privy signs, can change it. */
export async function syncIdentity(caller: UserCaller, request: Request): Promise<void> {
  const token = await readIdentityToken(request, caller.userDid);
  if (!token) return;
  const identity = identityIn(token.claims.linked_accounts);
  const issuedAt = storableTime(token.issuedAt);
  // An equal time applies: `iat` counts whole seconds, and a new member's wallet can follow their sign-in within one.
  const isNewer = (time: string | null): boolean => time !== null && new Date(time) > issuedAt;
  // This repeats only when another write, to the user or to one of these wallets, came between the read and ours.
  for (;;) {
    const stored = await readStored({ did: caller.userDid, addresses: addressesIn(identity) });
    if (!stored) throw unknownUser();
    if (isNewer(stored.identity_issued_at)) return;
    const lost: string[] = [];
    for (const rival of stored.rivals) {
      if (isNewer(rival.issued_at)) lost.push(rival.listed);
      else await releaseWallet(caller, rival, issuedAt);
    }
    if (await replaceIdentity(caller, stored, withoutWallets(identity, lost), issuedAt)) return;
  }
}

/** Changes nothing, and resolves to false, if the user has changed since `stored` was read, or another holds a wallet. */
async function replaceIdentity(
  caller: UserCaller,
  stored: Stored,
  identity: Identity,
  issuedAt: Date,
): Promise<boolean> {
  const { verified_email, verified_phone, wallets, smart_wallets } = identity;
  const addresses = {
    wallets: wallets.map((wallet) => wallet.eoa_address).sort(),
    smart_wallets: smart_wallets.map((wallet) => wallet.address).sort(),
  };
  const searchText = userSearchText({ ...stored, verified_email, verified_phone }, addresses);
  const held = [...stored.wallets, ...stored.smart_wallets];
  const gained = addressesIn(identity).filter((address) => !held.includes(address));
  const changes = hasAnyScope(caller) ? loggedChanges(stored, identity, addresses) : {};
  const entry = sql`
    SELECT 'user.update', id, changes, NULL::text[] FROM result, CAST(${JSON.stringify(changes)} AS jsonb) AS changes
    WHERE changes <> '{}'`;
  const queries = sql`
    result AS (
      UPDATE users SET verified_email = ${verified_email}, verified_phone = ${verified_phone},
                       identity_issued_at = ${issuedAt}, search_text = ${searchText}
      WHERE id = ${stored.id} AND xmin::text = ${stored.version} AND ${MAY_WRITE}
        AND reserve_wallets(id, ${JSON.stringify(gained)}) RETURNING id
    ), wallet AS (
      INSERT INTO wallets (user_id, chain_type, eoa_address, kind)
      SELECT id, chain_type, eoa_address, kind
      FROM result, jsonb_populate_recordset(NULL::wallets, ${JSON.stringify(wallets)})
      ON CONFLICT (user_id, chain_type, eoa_address) DO UPDATE SET kind = excluded.kind RETURNING chain_type, eoa_address
    ), unlinked_wallet AS (
      DELETE FROM wallets WHERE user_id = (SELECT id FROM result) AND (chain_type, eoa_address) NOT IN (TABLE wallet)
    ), smart_wallet AS (
      INSERT INTO smart_wallets (user_id, address, type)
      SELECT id, address, type FROM result, jsonb_populate_recordset(NULL::smart_wallets, ${JSON.stringify(smart_wallets)})
      ON CONFLICT (user_id, address) DO UPDATE SET type = excluded.type RETURNING address
    ), unlinked_smart_wallet AS (
      DELETE FROM smart_wallets WHERE user_id = (SELECT id FROM result) AND address NOT IN (TABLE smart_wallet)
    ), ${recording(caller, entry)}`;
  return (await statementFor(caller, "replace identity", queries)) !== undefined;
}

/** A changed email or phone is named without its value, because a key can read the audit log without users:read. */
function loggedChanges(stored: Stored, identity: Identity, addresses: Addresses): object {
  const verified = VERIFIED_FIELDS.filter((field) => identity[field] !== stored[field]);
  const before = { wallets: stored.wallets, smart_wallets: stored.smart_wallets };
  return differences(before, verified.length > 0 ? { ...addresses, verified } : addresses);
}
