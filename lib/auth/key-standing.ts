import { config } from "@/lib/config";
import { query, sql } from "@/lib/db/query";
import { Problem, rateLimited } from "@/lib/problem";
import type { ActingKey } from "./caller";
import { hashSecret, isSameSecret } from "./key-secret";
import { LAST_USE_PRECISION, type Standing, standingQuery } from "./standing";
import type { VerifiedToken } from "./verifier";

export interface KeyStanding {
  /** The key, or the reason that it opens nothing. */
  key: ActingKey | Problem;
  firstAdmin: string | null;
  /** Of the token that came with the key. */
  standing: Standing | null;
}

interface ManagedKey {
  id: string;
  name: string;
  scopes: string[];
  expires_at: string;
  retiring: boolean;
  fault: keyof typeof FAULTS | null;
}

interface Row {
  managed: ManagedKey | null;
  locked_seconds: number | null;
  first_admin: string | null;
  standing: Standing | null;
}

const WRONG_KEYS_PER_MINUTE = 20;

const BOOTSTRAP_KEY: ActingKey = {
  id: "ADMIN_KEY",
  name: "ADMIN_KEY",
  scopes: ["admin"],
  expiresAt: null,
  retiring: false,
};

const FAULTS = {
  unknown: "X-Admin-Key matches no key. Check that it was copied whole.",
  revoked: "The key in X-Admin-Key was revoked. Ask an admin for a new one.",
  expired: "The key in X-Admin-Key has expired. Ask an admin for a new one.",
  rotated: "The key in X-Admin-Key was rotated, and this secret's grace period is over. Use the new secret.",
};

/**
 * Checks a key, and the token beside it, in one statement. A wrong key is counted in that same statement,
 * so a burst of guesses can't all be checked before any of them is counted.
 */
export async function readKeyStanding(
  secret: string,
  token: VerifiedToken | undefined,
  network: string,
): Promise<KeyStanding> {
  const isBootstrap = isSameSecret(secret, config().adminKey);
  // Not even a hash of ADMIN_KEY goes to the database: it may be short enough to guess from one.
  const secretHash = isBootstrap ? null : hashSecret(secret);
  const [row] = await query<Row>(sql`
    WITH locked AS (
      SELECT resets_at FROM key_failures
      WHERE address = ${network} AND count >= ${WRONG_KEYS_PER_MINUTE} AND resets_at > now()
    ), managed AS (
      SELECT k.id, k.name, k.scopes, k.expires_at, s.retires_at IS NOT NULL AS retiring,
             CASE WHEN k.revoked_at IS NOT NULL THEN 'revoked'
                  WHEN k.expires_at <= now() THEN 'expired'
                  WHEN s.retires_at <= now() THEN 'rotated' END AS fault
      FROM admin_key_secrets s JOIN admin_keys k ON k.id = s.key_id
      WHERE s.hash = ${secretHash} AND NOT EXISTS (SELECT FROM locked)
    ), note_use AS (
      UPDATE admin_keys SET last_used_at = now()
      WHERE id = (SELECT id FROM managed WHERE fault IS NULL)
        AND (last_used_at IS NULL OR last_used_at < now() - ${LAST_USE_PRECISION})
    ), count_failure AS (
      INSERT INTO key_failures AS f (address, count, resets_at)
      SELECT ${network}, 1, now() + interval '1 minute'
      WHERE NOT ${isBootstrap}::boolean
        AND NOT EXISTS (SELECT FROM managed WHERE fault IS NULL) AND NOT EXISTS (SELECT FROM locked)
      ON CONFLICT (address) DO UPDATE SET
        count = CASE WHEN f.resets_at > now() THEN f.count + 1 ELSE 1 END,
        resets_at = CASE WHEN f.resets_at > now() THEN f.resets_at ELSE excluded.resets_at END
    )
    SELECT (SELECT to_json(managed) FROM managed) AS managed,
           (SELECT least(60, ceil(date_part('epoch', resets_at - now()))) FROM locked) AS locked_seconds,
           (SELECT min(id COLLATE "C") FROM users WHERE roles @> '{admin}' AND NOT suspended) AS first_admin,
           ${token ? sql`(SELECT to_json(s) FROM (${standingQuery(token)}) s)` : sql`NULL`} AS standing`);

  if (!row) throw new Error("The key query returned no row.");
  if (row.locked_seconds !== null) {
    throw rateLimited("Too many wrong admin keys came from this address.", row.locked_seconds);
  }
  const key = isBootstrap ? BOOTSTRAP_KEY : toActingKey(row.managed);
  return { key, firstAdmin: row.first_admin, standing: row.standing };
}

function toActingKey(managed: ManagedKey | null): ActingKey | Problem {
  if (!managed || managed.fault) return new Problem("admin_key_invalid", FAULTS[managed?.fault ?? "unknown"]);
  const { id, name, scopes, retiring } = managed;
  return { id, name, scopes, retiring, expiresAt: new Date(managed.expires_at) };
}
