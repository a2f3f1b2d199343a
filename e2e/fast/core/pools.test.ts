// What each pool guarantees, while the others are full of work that really holds their connections.
import { randomUUID } from "node:crypto";
import { describe, vi } from "vitest";
import { codeOf, issueKey, setRole } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { newDatabase } from "../../support/run";

const times = (count, call) => Array.from({ length: count }, (_, n) => call(n));

/** Takes every connection that these pools may open. Resolves to a function that gives them back. */
async function occupy(stack, ...names: string[]) {
  const pools = names.map((name) => stack.instance.pool(name));
  const held = await Promise.all(pools.flatMap((pool) => times(pool.options.max, () => pool.connect())));
  const processes = await Promise.all(
    held.map((one) => one.query({ text: "SELECT pg_backend_pid() AS pid" })),
  );
  expect(new Set(processes.map(({ rows }) => rows[0].pid)).size).toBe(held.length);
  return () => held.forEach((connection) => connection.release());
}

describe.each([
  [10, [1, 3, 6]],
  [3, [1, 1, 1]],
  [2, [1, 0, 1]],
])("with connection_limit=%i", (limit, sizes) => {
  test("taking access away waits for no read, write or check", async ({ ownStack }) => {
    const DATABASE_URL = new URL(await newDatabase());
    DATABASE_URL.searchParams.set("connection_limit", String(limit));
    const stack = await ownStack({ env: { DATABASE_URL: DATABASE_URL.href }, sweepsByItself: false });
    const [access, check, ordinary] = ["access", "check", "ordinary"].map((name) =>
      stack.instance.pool(name),
    );
    expect([access.options.max, check === access ? 0 : check.options.max, ordinary.options.max]).toEqual(
      sizes,
    );

    const api = apiOf(stack);
    const [admin, staff, member] = [await api.admin(), await api.staff("users:read"), await api.member()];
    const key = await issueKey(api, ["users:read"]);
    // So that each check also has a last use to write.
    await stack.sql("UPDATE sessions SET last_used_at = now() - interval '2 minutes'");
    const release = await occupy(stack, "ordinary", ...(check === access ? [] : ["check"]));
    const requests = [
      () => staff.post("/auth/lock"),
      () => member.post("/auth/logout"),
      () => admin.post(`/admin/users/${member.did}/suspend`),
      () => admin.post(`/admin/users/${staff.did}/sign-out`),
      () => admin.delete(`/admin/users/${staff.did}/passkeys`),
      () => admin.put("/admin/roles/staff_users-read", { scopes: [] }),
      () => setRole(api.key, staff, "staff_users-read", false),
      () => api.key.post(`/admin/keys/${key.id}/rotate`, { grace_seconds: 0 }),
      () => api.key.delete(`/admin/keys/${key.id}`),
      () => api.key.post("/admin/sign-out"),
    ];
    for (const send of requests) expect((await send()).status, String(send)).toBeLessThan(300);
    release();
  });
});

test("one session's flood of sign-outs leaves room for everyone else's", async ({ ownStack }) => {
  const stack = await ownStack({ sweepsByItself: false });
  const api = apiOf(stack);
  const member = await api.member();
  const transactions = vi.spyOn(stack.instance.pool("access"), "connect");
  let most = 0;
  transactions.mockImplementation(function () {
    most = Math.max(most, this.waitingCount);
    return Object.getPrototypeOf(this).connect.call(this);
  });
  const answers = await Promise.all(
    times(40, () => codeOf(member.delete(`/users/sessions/${randomUUID()}`))),
  );
  expect(new Set(answers)).toEqual(new Set(["not_found"]));
  expect(transactions).toHaveBeenCalledTimes(40);
  // Its four slots, and the checks of the requests that had them.
  expect(most).toBeLessThanOrEqual(8);
});

test("a check waits for no other work, nor for a lock on its session or key", async ({ ownStack, hold }) => {
  const stack = await ownStack({ sweepsByItself: false });
  const api = apiOf(stack);
  const [member, key] = [await api.member(), await issueKey(api, ["metrics:read"])];
  await stack.sql("UPDATE sessions SET last_used_at = now() - interval '2 minutes'");
  await hold(stack.databaseUrl, "SELECT FROM users, sessions, admin_keys FOR UPDATE");
  const release = await occupy(stack, "ordinary", "access");
  expect(await codeOf(member.get("/auth/check"))).toBe(204);
  expect(await codeOf(key.get("/metrics"))).toBe(200);
  release();
});

test("a full queue refuses at once, says which it is, and counts it", async ({ ownStack }) => {
  const stack = await ownStack({ sweepsByItself: false });
  const api = apiOf(stack);
  const member = await api.member();
  const release = await occupy(stack, "ordinary");
  const waiting = Promise.all(times(2500, () => stack.instance.pool().query({ text: "SELECT" })));
  expect((await member.get("/users")).body).toMatchObject({
    code: "database_unavailable",
    detail: expect.stringContaining("Too many queries are waiting"),
  });
  const metrics = (await api.key.get("/metrics")).body;
  release();
  await waiting;
  expect(metrics.split("\n")).toEqual(
    expect.arrayContaining([
      'sfluv_queue_shed_total{queue="ordinary"} 1',
      'sfluv_queue_waiting{queue="ordinary"} 2500',
      'sfluv_db_pool_connections{state="waiting"} 2500',
      ...["access", "sign_out", "check", "sign_in", "write"].map(
        (queue) => `sfluv_queue_waiting{queue="${queue}"} 0`,
      ),
    ]),
  );
  expect(await codeOf(member.get("/users"))).toBe(200);
});

test("a check that has waited too long is refused", { tags: ["bulk"] }, async ({ ownStack }) => {
  const stack = await ownStack({ sweepsByItself: false });
  const member = await apiOf(stack).member();
  const release = await occupy(stack, "check");
  expect((await member.get("/auth/check")).body.detail).toContain("Too many checks of credentials");
  release();
});
