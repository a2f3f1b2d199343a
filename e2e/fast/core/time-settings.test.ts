import { onTestFinished } from "vitest";
import { auditOf, codeOf, issueKey, signIn } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { startRelay } from "../../support/relay";
import { newDatabase, sql } from "../../support/run";

/** A database with settings of its own, behind a pooler that drops every SET, and these start-up parameters. */
async function behindPooler(settings: string[], dropped: string[]) {
  const direct = await newDatabase();
  const name = new URL(direct).pathname.slice(1);
  for (const setting of settings) await sql(direct, `ALTER DATABASE ${name} SET ${setting}`);
  const sets = [];
  const { url, close } = await startRelay(direct, (type, body) => {
    const text = body.toString("latin1");
    if (type === "") {
      const kept = dropped.reduce((all, one) => all.replace(new RegExp(`${one}\0[^\0]*\0`, "i"), ""), text);
      return Buffer.from(kept, "latin1");
    }
    if (type !== "Q" || !/^SET (?!LOCAL)/.test(text)) return body;
    sets.push(text);
    return Buffer.from("\0");
  });
  onTestFinished(close);
  return { env: { DATABASE_URL: url }, direct, sets };
}

const minutesFromNow = (time) => Math.abs(Math.round((new Date(time).getTime() - Date.now()) / 600_000) * 10);

test.for([
  [
    ["timezone = 'Asia/Kathmandu'", "datestyle = 'ISO, DMY'"],
    ["TimeZone", "DateStyle"],
  ],
  [["timezone = 'America/Los_Angeles'", "datestyle = 'SQL, DMY'"], ["TimeZone"]],
])(
  "times are right in a database with %j, though a pooler drops %j",
  async ([own, dropped], { ownStack }) => {
    const { env, direct, sets } = await behindPooler(own, dropped);
    const stack = await ownStack({ env });
    const api = apiOf(stack);

    const user = await api.member();
    const unseen = await signIn(api, stack, { did: user.did });
    await api.key.post(`/admin/users/${user.did}/sign-out`);
    const key = await issueKey(api, ["audit:read"], { expires_in_days: 1 });
    const [stored] = await sql(
      direct,
      "SELECT signed_out_at, expires_at FROM users u, admin_keys k WHERE u.id = $1 AND k.id = $2",
      [user.did, key.id],
    );
    expect([stored.signed_out_at, stored.expires_at].map(minutesFromNow)).toEqual([0, 24 * 60]);
    expect(new Date(key.expires_at)).toEqual(stored.expires_at);
    expect(await codeOf(unseen.get("/users"))).toBe("session_revoked");

    // These are dated by the database, and read by Prisma, by the driver and from JSON.
    const member = await api.member();
    const [entry] = await auditOf(api, { actor: member.did });
    const [listed] = (await api.key.get(`/admin/users?search=${member.did}`)).body;
    const exported = (await member.get("/users/export")).body;
    const times = [entry.at, listed.created_at, exported.user.created_at, exported.sessions[0].created_at];
    expect(times.map(minutesFromNow)).toEqual([0, 0, 0, 0]);
    const seconds = Math.floor(Date.parse(entry.at) / 1000);
    expect(await auditOf(api, { actor: member.did, from: seconds - 60, to: seconds + 60 })).toContainEqual(
      entry,
    );

    expect(sets, "a pooler may pin a connection that sends one").toEqual([]);
  },
);

test("a date style that can't be read, and that a pooler won't change, is refused with the fix", async ({
  ownStack,
}) => {
  const { env } = await behindPooler(["datestyle = 'SQL, DMY'"], ["DateStyle"]);
  const stack = await ownStack({ env });
  expect(await codeOf(apiOf(stack).key.get("/admin/users"))).toBe("database_unavailable");
  expect(stack.logs()).toContain("ALTER ROLE CURRENT_USER SET DateStyle = ISO");
});
