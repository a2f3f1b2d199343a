import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { betterAuth } from "better-auth";
import { makeSignature } from "better-auth/crypto";
import { getMigrations } from "better-auth/db/migration";
import pg from "pg";

const { DATABASE_URL, PORT, USERS, COOKIES_FILE } = process.env;

const options = {
  baseURL: `http://127.0.0.1:${PORT}`,
  secret: randomBytes(32).toString("hex"),
  database: new pg.Pool({ connectionString: DATABASE_URL }),
  // With the cache, an ended session would still get in.
  session: { cookieCache: { enabled: false } },
  // One statement for the session and its user, instead of its default two.
  advanced: { database: { joins: true } },
  telemetry: { enabled: false },
};
await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

const { internalAdapter, authCookies } = await auth.$context;
async function signUp(_, n) {
  const user = await internalAdapter.createUser({ name: "Fictional", email: `member${n}@example.org` });
  const { token } = await internalAdapter.createSession(user.id);
  const signed = `${token}.${await makeSignature(token, options.secret)}`;
  return `${authCookies.sessionToken.name}=${encodeURIComponent(signed)}\n`;
}
writeFileSync(COOKIES_FILE, (await Promise.all(Array.from({ length: Number(USERS) }, signUp))).join(""));
await options.database.query("ANALYZE");

/** Throws when there is no session, which fails the benchmark. */
export const userOf = async ({ headers }) => (await auth.api.getSession({ headers })).user.id;
