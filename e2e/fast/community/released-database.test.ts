import { createHash } from "node:crypto";
import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { apiOf, test as base, expect, outcome } from "../../support/fast";
import { newAddress, newEvent } from "../../support/records";
import { releasedDatabase, releasedFile } from "../../support/released";
import { sql } from "../../support/run";

const { answers, secrets, unclaimedCode } = JSON.parse(releasedFile("answers.json"));

async function upgrade(ownStack) {
  const DATABASE_URL = await releasedDatabase();
  await migrate(DATABASE_URL);
  const stack = await ownStack({ env: { DATABASE_URL } });
  const api = apiOf(stack);
  async function session(name: string, sessionId = `${name}-open`, claims = {}) {
    const did = `did:privy:fictional0${name}`;
    return api.as({ "Access-Token": await stack.sandbox.mintToken({ did, sessionId, claims }) }, did);
  }
  return { api, session, sandbox: stack.sandbox };
}

const test = base.extend<{ upgraded: Awaited<ReturnType<typeof upgrade>> }>({
  upgraded: async ({ ownStack }, use) => use(await upgrade(ownStack)),
});

test("the released migrations are unchanged, and come before every other", async () => {
  const history = await sql(
    await releasedDatabase(),
    "SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1",
  );
  const files = readMigrations().map(({ name, sql: text }) => ({
    name,
    checksum: createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex"),
  }));
  expect(files.slice(0, history.length)).toEqual(history);
});

test("migrating a released database changes no value in any of its columns", async () => {
  const url = await releasedDatabase();
  const tables = await sql(
    url,
    `SELECT table_name AS name, string_agg(quote_ident(column_name), ', ') AS columns
     FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations' GROUP BY 1`,
  );
  async function contents() {
    const found = {};
    for (const { name, columns } of tables) {
      found[name] = await sql(url, `SELECT to_jsonb(t) FROM (SELECT ${columns} FROM ${name}) t ORDER BY 1`);
      expect(found[name], name).not.toEqual([]);
    }
    return found;
  }
  const before = await contents();
  expect(Object.keys(before)).toHaveLength(11);
  await migrate(url);
  expect(await contents()).toEqual(before);
});

test("the API gives every answer that the release gave, and may add fields", async ({ upgraded }) => {
  const { api, session } = upgraded;
  const callers = { key: api.key, anonymous: api.anonymous, member: await session("member") };
  for (const { as, path, body } of answers) {
    expect((await callers[as].get(path)).body, path).toMatchObject(body);
  }
});

test("each released key opens what it did, and no more", async ({ upgraded: { api } }) => {
  const outcomes = {};
  for (const [name, secret] of Object.entries<string>(secrets)) {
    outcomes[name] = outcome(await api.as({ "X-Admin-Key": secret }).get("/admin/users"));
  }
  expect(outcomes).toEqual({
    active: "200",
    scoped: "403 scope_required",
    rotatedOut: "403 admin_key_invalid",
    inGrace: "200",
    rotatedIn: "200",
    revoked: "403 admin_key_invalid",
    expired: "403 admin_key_invalid",
  });
  expect(outcome(await api.as({ "X-Admin-Key": secrets.scoped }).get("/admin/claims"))).toBe("200");
});

test("open sessions go on, and whoever was refused still is", async ({ upgraded: { session } }) => {
  const tried = async (...args) => outcome(await (await session(...args)).get("/admin/users"));
  expect(await tried("admin")).toBe("200");
  expect(await tried("member")).toBe("403 admin_required");
  expect(await tried("member", "member-ended")).toBe("403 session_revoked");
  expect(await tried("suspended")).toBe("403 account_suspended");
  expect(await tried("signedout")).toBe("403 session_revoked");
  expect(await tried("signedout", "unseen", { iat: Date.UTC(2019, 0) / 1000 })).toBe("403 session_revoked");
  expect(await tried("signedout", "new")).toBe("403 admin_required");
});

test("an upgraded database takes new records, and a released code can be claimed once", async ({
  upgraded: { api, session },
}) => {
  const claim = async (member) =>
    outcome(await member.post("/claims", { code: unclaimedCode, address: newAddress() }));
  expect(await claim(await session("member"))).toBe("409 already_claimed");
  const newcomer = await api.member();
  expect(await claim(newcomer)).toBe("201");
  expect(await claim(await session("merchant"))).toBe("409 code_claimed");
  expect((await api.location(newcomer)).id).toBe(6);
  expect((await newEvent(api)).codeIds).toHaveLength(1);
  await api.scoped("audit:read");
});

test("a released wallet is external until an identity token from after the upgrade says otherwise", async ({
  upgraded: { session, sandbox },
}) => {
  const member = await session("member");
  const wallets = [{ address: `0x${"12".repeat(20)}`, wallet_client_type: "privy" }];
  async function kindsAfter(claims) {
    const token = await sandbox.mintIdentityToken({ did: member.did, wallets, claims });
    return (await member.with({ "Privy-Id-Token": token }).post("/users")).body.wallets.map(
      ({ kind }) => kind,
    );
  }
  expect(await kindsAfter({ iat: Date.now() / 1000 - 9 * 3600 })).toEqual(Array(3).fill("external"));
  expect(await kindsAfter({})).toEqual(["embedded"]);
});
