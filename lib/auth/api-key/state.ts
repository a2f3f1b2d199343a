import { config } from "@/lib/platform/config";
import { only } from "@/lib/platform/db/batch";
import { queryPrepared, sql, type Sql } from "@/lib/platform/db/query";
import { Problem, rateLimited } from "@/lib/platform/problem";
import { type ActingKey, poolForChecks, type RequestMeta, type SessionProof } from "../caller";
import { hashSecret, isSameSecret } from "./secret";
import { type AccessState, accessStateQuery } from "../session/state";

export interface KeyState {
  /** The key, or the reason that it opens nothing. */
  key: ActingKey | Problem;
  firstAdmin: string | null;
  /** Of the token that came with the key. */
  state: AccessState | null;
}

export interface ManagedKey {
  hash: string;
  id: string;
  name: string;
  scopes: string[];
  expires_at: string | Date;
  retiring: boolean;
  fault: keyof typeof FAULTS | null;
}

interface Row {
  managed: ManagedKey | null;
  locked_seconds: number | null;
  first_admin: string | null;
  state: AccessState | null;
}

const WRONG_KEYS_PER_MINUTE = 20;

const BOOTSTRAP_KEY: ActingKey = {
  id: "ADMIN_KEY",
  name: "ADMIN_KEY",
  scopes: ["admin"],
  secretHash: null,
  expiresAt: null,
  retiring: false,
};

const FAULTS = {
  revoked: "was revoked. Ask an admin for a new one.",
  expired: "has expired. Ask an admin for a new one.",
  rotated: "was rotated, and this secret's grace period is over. Use the new secret.",
};

export function managedKeyQuery(secretHash: string | null): Sql {
  return sql`
    SELECT s.hash, k.id, k.name, k.scopes, k.expires_at, s.retires_at IS NOT NULL AS retiring,
           CASE WHEN k.revoked_at IS NOT NULL THEN 'revoked'
                WHEN k.expires_at <= statement_timestamp() THEN 'expired'
                WHEN s.retires_at <= statement_timestamp() THEN 'rotated' END AS fault
    FROM admin_key_secrets s JOIN admin_keys k ON k.id = s.key_id
    WHERE s.hash = ${secretHash}`;
}

/**
 * Checks a key, and the token beside it, in one statement. A guess is counted in that same statement, so a burst
 * can pass the limit only by those running at that instant. A secret that we once issued is no guess: a script left
 * running with a revoked key must not lock out its neighbours.
 */
export async function readKeyState(
  secret: string,
  proof: SessionProof | undefined,
  meta: RequestMeta,
): Promise<KeyState> {
  const { network } = meta;
  const isBootstrap = isSameSecret(secret, config().adminKey);
  // Not even a hash of ADMIN_KEY goes to the database: it may be short enough to guess from one.
  const secretHash = isBootstrap ? null : hashSecret(secret);
  const statement = sql`
    WITH locked AS (
      SELECT resets_at FROM key_failures
      WHERE address = ${network} AND count >= ${WRONG_KEYS_PER_MINUTE} AND resets_at > now()
    ), managed AS (
      ${managedKeyQuery(secretHash)} AND NOT EXISTS (SELECT FROM locked)
    ), note_use AS (
      UPDATE admin_keys SET last_used_at = now() WHERE id = (
        SELECT id FROM admin_keys WHERE id = (SELECT id FROM managed WHERE fault IS NULL)
          AND (last_used_at IS NULL OR last_used_at < now() - interval '1 minute') FOR NO KEY UPDATE SKIP LOCKED)
    ), count_failure AS (
      INSERT INTO key_failures AS f (address, count, resets_at)
      SELECT ${network}, 1, now() + interval '1 minute'
      WHERE NOT ${isBootstrap}::boolean
        AND NOT EXISTS (SELECT FROM managed) AND NOT EXISTS (SELECT FROM locked)
      ON CONFLICT (address) DO UPDATE SET
        count = CASE WHEN f.resets_at > now() THEN f.count + 1 ELSE 1 END,
        resets_at = CASE WHEN f.resets_at > now() THEN f.resets_at ELSE excluded.resets_at END
    )
    SELECT (SELECT to_json(managed) FROM managed) AS managed,
           (SELECT least(60, ceil(date_part('epoch', resets_at - now()))) FROM locked) AS locked_seconds,
           (SELECT min(id COLLATE "C") FROM users WHERE roles @> '{admin}' AND NOT suspended) AS first_admin,
           ${proof ? sql`(SELECT to_json(one) FROM (${accessStateQuery(only(proof))}) one)` : sql`NULL`} AS state`;
  const [row] = await queryPrepared<Row>(proof ? "key and token" : "key", statement, poolForChecks(meta));

  if (!row) throw new Error("The key query returned no row.");
  if (row.locked_seconds !== null) {
    throw rateLimited("Too many wrong admin keys came from this address.", row.locked_seconds);
  }
  const key = isBootstrap ? BOOTSTRAP_KEY : toActingKey(row.managed);
  return { key, firstAdmin: row.first_admin, state: row.state };
}

export function toActingKey(managed: ManagedKey | null | undefined): ActingKey | Problem {
  if (!managed) {
    return new Problem("admin_key_invalid", "X-Admin-Key matches no key. Check that it was copied whole.");
  }
  const { id, name, scopes, retiring, fault } = managed;
  if (fault) return new Problem("admin_key_invalid", `Key ${id} in X-Admin-Key ${FAULTS[fault]}`);
  return { id, name, scopes, retiring, secretHash: managed.hash, expiresAt: new Date(managed.expires_at) };
}
