import { issueKey, codeOf, setRole } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { startStack } from "../../support/in-process";
import { statementCounter } from "../../support/statement-counter";

// A stack of their own, since these tests decide who all of its admins are.
let stack, api, counter, other;

test.beforeAll(async () => {
  stack = await startStack({ env: { TRUSTED_PROXY_HOPS: "1" } });
  api = apiOf(stack);
  counter = await statementCounter(stack.databaseUrl);
  other = (await stack.startInstance({ env: { DATABASE_URL: counter.url } })).url;
});
test.afterAll(async () => {
  await stack.stop();
  counter.close();
});

test("the guard costs one query, for a token, a key or both", async () => {
  const [admin, key, ended] = [await api.admin(), await issueKey(api, ["metrics:read"]), await api.member()];
  await ended.post("/auth/logout");
  // These two routes make no query of their own.
  const requests = [
    [admin, "/auth/check?role=voter", 204],
    [admin, "/auth/check?scope=app:reports", 204],
    [key, "/auth/check?scope=metrics:read&keys=true", 204],
    [key.with({ "Access-Token": admin.token }), "/auth/check?scope=metrics:read&keys=true", 204],
    [admin, "/metrics", 200],
    [api.key, "/metrics", 200],
    [key, "/metrics", 200],
    [key.with({ "Access-Token": admin.token }), "/metrics", 200],
    [admin.with({ "X-Admin-Key": "wrong" }), "/metrics", 200],
    [ended, "/auth/check", "session_revoked"],
  ];
  const cost = (client, path, expected) =>
    counter.during(async () => expect(await codeOf(client.at(other).get(path))).toBe(expected));
  // The first request also opens connections and starts a sweep.
  await expect.poll(() => cost(...requests[0])).toBe(1);
  for (const request of requests) expect(await cost(...request)).toBe(1);
  expect(await cost(api.as({ "Access-Token": "invalid.token.here" }), "/metrics", "token_malformed")).toBe(0);
});

for (const [what, code, takeBack] of [
  ["an ended session", "session_revoked", (user) => user.post("/auth/logout")],
  ["a sign-out everywhere", "session_revoked", (user) => api.key.post(`/admin/users/${user.did}/sign-out`)],
  ["a suspension", "account_suspended", (user) => api.key.post(`/admin/users/${user.did}/suspend`)],
  ["a removed role", "admin_required", (user) => setRole(api.key, user, "admin", false)],
]) {
  test(`${what} holds on the other instance at its next request`, async () => {
    const [user] = [await api.admin(), await api.admin()];
    expect(await codeOf(user.at(other).get("/admin/users"))).toBe(200);
    await takeBack(user);
    expect(await codeOf(user.at(other).get("/admin/users"))).toBe(code);
  });
}

test("a revoked key is refused by the other instance at its next request", async () => {
  const key = await issueKey(api, ["users:read"]);
  expect(await codeOf(key.at(other).get("/admin/users"))).toBe(200);
  await api.key.delete(`/admin/keys/${key.id}`);
  expect(await codeOf(key.at(other).get("/admin/users"))).toBe("admin_key_invalid");
});

test("two admins who demote or suspend each other at the same moment leave one admin", async () => {
  const demote = (by, user) => setRole(by, user, "admin", false);
  const suspend = (by, user) => by.post(`/admin/users/${user.did}/suspend`);
  const [one, two] = [await api.admin(), await api.admin()];
  const dids = [one.did, two.did];
  const pairs = [
    [demote, demote],
    [suspend, suspend],
    [demote, suspend],
  ];
  // Beside a key, neither caller depends on their role, so only the rule about the last admin can stop them.
  for (const headers of [{}, { "X-Admin-Key": stack.adminKey }]) {
    for (const [first, second] of [...pairs, ...pairs, ...pairs]) {
      await stack.sql("UPDATE users SET roles = '{admin}', suspended = NOT id = ANY ($1)", [dids]);
      const both = await Promise.all([
        first(one.with(headers), two),
        second(two.with(headers).at(other), one),
      ]);
      expect(
        both
          .map(({ status }) => status)
          .sort()
          .join(),
      ).toMatch(/^20[14],40[39]$/);
      expect(await stack.sql("SELECT FROM users WHERE 'admin' = ANY (roles) AND NOT suspended")).toHaveLength(
        1,
      );
    }
  }
});

test("twenty wrong keys across instances close that address to keys, and only to keys", async () => {
  const address = { "X-Forwarded-For": "192.0.2.1" };
  const wrong = api.as({ "X-Admin-Key": "wrong" }).with(address);
  for (let n = 0; n < 20; n++) {
    expect(await codeOf(wrong.at(n % 2 ? other : stack.url).get("/admin/users"))).toBe("admin_key_invalid");
  }
  for (const client of [wrong, api.key.with(address)]) {
    const { status, headers } = await client.get("/admin/users");
    expect([status, Number(headers.get("retry-after")) > 0]).toEqual([429, true]);
  }
  for (const client of [
    (await api.admin()).with(address),
    api.key.with({ "X-Forwarded-For": "192.0.2.2" }),
  ]) {
    expect(await codeOf(client.get("/admin/users"))).toBe(200);
  }
  const rows = await stack.sql(
    "UPDATE key_failures SET resets_at = now() WHERE address = '192.0.2.1' RETURNING count",
  );
  expect(rows).toEqual([{ count: 20 }]);
  expect(await codeOf(api.key.with(address).get("/admin/users"))).toBe(200);
});
