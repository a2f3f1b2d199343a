import { issueKey, logLines, codeOf, signIn } from "../../support/access";
import { expect, test } from "../../support/fast";

const LIMIT = 30;
let limited;

test.beforeAll(async ({ stack }) => {
  limited = await stack.startInstance({
    env: { RATE_LIMIT_PER_MINUTE: `${LIMIT}`, TRUSTED_PROXY_HOPS: "1" },
  });
});
test.afterAll(() => limited.stop());

const from = (address: string, client) => client.at(limited.url).with({ "X-Forwarded-For": address });

/** How many of `times` requests had each outcome. */
async function tally(times: number, send) {
  const counts = {};
  for (let n = 0; n < times; n++) {
    const result = await codeOf(send(n));
    counts[result] = (counts[result] ?? 0) + 1;
  }
  return counts;
}

test("a user past the limit is told when to retry, and locks out nobody at their address", async ({
  api,
}) => {
  const user = await api.member();
  expect(await tally(LIMIT, (n) => from(`192.0.2.${n}`, user).get("/users"))).toEqual({ 200: LIMIT });
  const { status, headers, body } = await from("192.0.2.1", user).get("/users");
  expect([status, body.code]).toEqual([429, "rate_limited"]);
  expect(headers.get("retry-after")).toMatch(/^([1-9]|[1-5]\d|60)$/);
  await expect
    .poll(() => logLines(limited).find((line) => line.request_id === body.request_id)?.detail)
    .toContain(user.did);

  for (const neighbour of [await api.member(), api.anonymous]) {
    expect(await codeOf(from("192.0.2.1", neighbour).get("/openapi.json"))).toBe(200);
  }
});

test("a thief who spends a user's allowance can still be signed out, from that session or another", async ({
  api,
  stack,
}) => {
  const owner = from("192.0.2.90", await api.member());
  const [stolen, shared] = [
    await signIn(api, stack, { did: owner.did }),
    await signIn(api, stack, { did: owner.did }),
  ].map((client) => from("192.0.2.91", client));
  const { id } = (await stolen.get("/users/sessions")).body.find(({ current }) => current);
  for (const path of ["/users", "/users/sessions"]) {
    expect(await tally(LIMIT + 1, () => shared.get(path))).toEqual({ 200: LIMIT, rate_limited: 1 });
  }
  expect(await codeOf(owner.get("/users"))).toBe("rate_limited");

  expect(await codeOf(owner.get("/users/sessions"))).toBe(200);
  expect(await codeOf(owner.delete(`/users/sessions/${id}`))).toBe(204);
  expect(await codeOf(shared.post("/auth/logout"))).toBe(204);
  for (const thief of [stolen, shared]) expect(await codeOf(thief.get("/users"))).toBe("session_revoked");
});

test("a key has an allowance apart from other keys and from the user it acts as", async ({ api }) => {
  const admin = await api.admin();
  const key = (await issueKey(api, ["users:read"])).with({ "Access-Token": admin.token });
  const send = (client) => from("192.0.2.101", client).get("/admin/users");
  expect(await tally(LIMIT + 1, () => send(key))).toEqual({ 200: LIMIT, rate_limited: 1 });
  expect([await codeOf(send(admin)), await codeOf(send(api.key))]).toEqual([200, 200]);
});

test("an anonymous caller is limited by their true address, and IPv6 by /64", async ({ api }) => {
  const visit = (address, path = "/openapi.json") => from(address, api.anonymous).get(path);
  for (const address of [(n) => `198.51.100.${n}, 192.0.2.102`, (n) => `2001:db8:0:1::${n}`]) {
    expect(await tally(LIMIT + 1, (n) => visit(address(n)))).toEqual({ 200: LIMIT, rate_limited: 1 });
  }
  expect(await codeOf(visit("2001:db8:0:2::1"))).toBe(200);
  expect(await codeOf(visit("192.0.2.102", "/health"))).toBe(200);
  expect(await codeOf(from("192.0.2.102", await api.member()).get("/users"))).toBe(200);
});

test("an ended token can't spend its owner's allowance", async ({ api, stack }) => {
  const ended = await signIn(api, stack);
  await ended.post("/auth/logout");
  const send = (client) => from("192.0.2.103", client).get("/users");
  expect(await tally(LIMIT + 1, () => send(ended))).toEqual({ session_revoked: LIMIT, rate_limited: 1 });
  expect(await codeOf(send(await signIn(api, stack, { did: ended.did })))).toBe(200);
});

test("a script that keeps sending a revoked key does not lock out the keys at its address", async ({
  api,
}) => {
  const revoked = await issueKey(api, ["users:read"]);
  await api.key.delete(`/admin/keys/${revoked.id}`);
  expect(await tally(25, () => from("192.0.2.104", revoked).get("/admin/users"))).toEqual({
    admin_key_invalid: 25,
  });
  expect(await codeOf(from("192.0.2.104", api.key).get("/admin/users"))).toBe(200);
});

test("an anonymous flood is counted in full, but adds no rows and few log lines", async ({ api, stack }) => {
  const tables = await stack.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const rows = async () =>
    (await stack.sql(tables.map((t) => `SELECT FROM ${t.tablename}`).join(" UNION ALL "))).length;
  const lines = () => logLines(limited).filter(({ code }) => code === "token_malformed");
  const bad = api.as({ "Access-Token": "invalid.token.here" });
  const before = await rows();

  await tally(LIMIT, () => from("192.0.2.105", bad).get("/users"));
  await Promise.all(
    [1, 2, 3].map((net) => tally(100, (n) => from(`2001:db8:${net}:${n}::1`, bad).get("/users"))),
  );
  // Another kind of refusal is still logged, and its line comes after all of the flood's.
  const { body } = await from("192.0.2.105", await signIn(api, stack, { exp: 1 })).get("/users");
  await expect.poll(limited.logs).toContain(body.request_id);

  expect(lines().filter(({ address }) => address === "192.0.2.105")).toHaveLength(20);
  expect(lines()).toHaveLength(120);
  expect(await rows()).toBeLessThanOrEqual(before);
  const metrics = await api.key.at(limited.url).get("/metrics");
  expect(metrics.body).toContain(`sfluv_refusals_total{code="token_malformed"} ${LIMIT + 300}\n`);
});
