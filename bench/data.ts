import { withConnection } from "@/server/database/connect";

// Everything here is fictional, and the same on every run.

const syllable = (seed: string, at: number): string =>
  `substr('bcdfghjklmnprstvwyz', 1 + get_byte(${seed}, ${at}) % 19, 1) || substr('aeiou', 1 + get_byte(${seed}, ${at + 1}) % 5, 1)`;
const word = (seed: string, from: number, syllables: number): string =>
  Array.from({ length: syllables }, (_, n) => syllable(seed, from + 2 * n)).join(" || ");
const fraction = (at: number): string =>
  `((get_byte(seed, ${at}) * 256 + get_byte(seed, ${at + 1})) / 65536.0)`;

/** Row `n` is the same at every size. A DID has 25 letters and digits, as Privy's do. */
const ROWS = `(
  SELECT n, seed, 'did:privy:c' || lower(translate(substr(encode(seed, 'base64'), 1, 24), '+/', '01')) AS did,
         '0x' || substr(encode(sha256(seed), 'hex'), 1, 40) AS wallet,
         (ARRAY['ana','ben','chen','dev','eva','femi','gus','hana','ivan','jo'])[1 + n % 10] AS given,
         ${word("seed", 18, 4)} AS family
  FROM generate_series(1, $1::int) AS n, sha256(int4send(n)) AS seed) AS r`;

/** Each 1,000 locations fill the next tenth of a degree square, so a viewport holds as many at every size. */
const STATEMENTS = [
  `INSERT INTO users (id, contact_name, contact_email, search_text)
   SELECT did, given || ' ' || family, family || '@example.org',
          concat_ws(E'\\n', did, given || ' ' || family, family || '@example.org', wallet) FROM ${ROWS}`,
  `INSERT INTO wallets (user_id, chain_type, eoa_address) SELECT did, 'ethereum', wallet FROM ${ROWS}`,
  `INSERT INTO sessions (id, user_id, fingerprint, refreshable, device, address, token_expires_at)
   SELECT md5(did)::uuid, did, wallet, true, 'Firefox on Linux', '192.0.2.1', now() FROM ${ROWS}`,
  `INSERT INTO locations (name, street, city, lat, lng, approval, owner_id, search_text, match_key)
   SELECT family || ' cafe', n || ' Main St', 'Fictional',
          37 + (n / 1000 / 32 + ${fraction(26)}) / 10, -122 + (n / 1000 % 32 + ${fraction(28)}) / 10,
          true, CASE WHEN n % 10 = 0 THEN did END, concat_ws(E'\\n', family || ' cafe', n || ' main st', 'fictional'), wallet
   FROM ${ROWS}`,
  `INSERT INTO audit_log (at, action, actor, target, changes, address, request_id)
   SELECT now() - ($1::int - n) * interval '1 second', CASE WHEN n % 50 = 0 THEN 'user.role' ELSE 'session.start' END,
          CASE WHEN n % 500 = 0 THEN 'did:privy:admin' ELSE did END, md5(did), '{}', '192.0.2.1', md5(did) FROM ${ROWS}`,
  "INSERT INTO audit_feed (entry_id, action, position) SELECT id, action, id FROM audit_log LIMIT $1::int",
];

export interface Member {
  id: string;
  contact_name: string;
  contact_email: string;
  eoa_address: string;
}

/** Gives each of five tables that many rows, and returns the first thousand users. */
export function fill(databaseUrl: string, rows: number): Promise<Member[]> {
  return withConnection(databaseUrl, async (client) => {
    // Building the larger indexes afterwards takes a fraction of the time.
    const indexes = await client.query<{ indexname: string; indexdef: string }>(
      "SELECT indexname, indexdef FROM pg_indexes WHERE schemaname = 'public' AND indexdef NOT LIKE '%UNIQUE%'",
    );
    await client.query("SET maintenance_work_mem = '512MB'; SET session_replication_role = replica");
    for (const { indexname } of indexes.rows) await client.query(`DROP INDEX "${indexname}"`);
    for (const statement of STATEMENTS) await client.query(statement, statement.includes("$1") ? [rows] : []);
    for (const { indexdef } of indexes.rows) await client.query(indexdef);
    await client.query("VACUUM ANALYZE");
    await client.query("CHECKPOINT");
    const members = await client.query<Member>(
      "SELECT id, contact_name, contact_email, eoa_address FROM users JOIN wallets ON user_id = id WHERE seq <= 1000 ORDER BY seq",
    );
    return members.rows;
  });
}
