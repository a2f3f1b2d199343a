import { vi } from "vitest";
import { codeOf, holdBack, issueKey, setRole, signIn } from "../../support/access";
import { apiOf, expect, newDid, test } from "../../support/fast";
import { lockWaiters } from "../../support/locks";
import { pauseAt } from "../../support/pause";

const IMPORT = "/admin/users/import";
const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));
const userOf = async (api, { did }) => (await api.key.get(`/admin/users/${did}`)).body.user;

/** An import that has changed `touched`, holds their row, and is paused before it commits. */
async function pausedImport(ownStack, hold, rowsOf) {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [importer, touched] = [await issueKey(api, ["admin"]), await api.member()];
  const rows = await rowsOf(api);
  const pause = await pauseAt(stack, hold, "INSERT ON audit_log", "NEW.changes ? 'is_issuer'");
  const answer = importer.post(IMPORT, [{ id: newDid() }, { id: touched.did, is_issuer: true }, ...rows]);
  await pause.reached();
  return { api, importer, touched, finish: () => pause.resume().then(() => answer) };
}

test("a suspension and a revocation wait for no import, even one that holds their user", async ({
  ownStack,
  hold,
}) => {
  const { api, touched, finish } = await pausedImport(ownStack, hold, () => []);
  const key = await issueKey(api, ["users:read"]);
  expect(await codeOf(api.key.delete(`/admin/keys/${key.id}`))).toBe(204);
  expect(await codeOf(api.key.post(`/admin/users/${touched.did}/suspend`))).toBe(204);
  expect([await codeOf(key.get("/admin/users")), await codeOf(touched.get("/users"))]).toEqual([
    "admin_key_invalid",
    "account_suspended",
  ]);

  expect((await finish()).body).toMatchObject({ created: 1, updated: 1, unchanged: 0 });
  expect(await userOf(api, touched)).toMatchObject({ is_issuer: true, suspended: true });
});

test("an import whose key is revoked on the way stores nothing", async ({ ownStack, hold }) => {
  const { api, importer, touched, finish } = await pausedImport(ownStack, hold, () => []);
  await api.key.delete(`/admin/keys/${importer.id}`);
  expect(await codeOf(finish())).toBe("admin_key_invalid");
  expect((await userOf(api, touched)).is_issuer).toBe(false);
});

test("an import and a demotion at once leave an admin", async ({ ownStack, hold }) => {
  let other;
  const { api, finish } = await pausedImport(ownStack, hold, async (api) => {
    other = await api.admin();
    return [{ id: (await api.admin()).did, suspended: true }];
  });
  expect(await codeOf(setRole(api.key, other, "admin", false))).toBe(201);
  expect(await codeOf(finish())).toBe("last_admin");
});

test("a role that is taken away while a file is on its way stays away", async ({ api, stack }) => {
  const [admin] = [await api.admin(), await api.admin()];
  const finish = await holdBack(stack.url + IMPORT, api.key.headers, [{ id: admin.did, is_admin: true }]);
  await setRole(api.key, admin, "admin", false);
  expect((await finish()).body).toMatchObject({ updated: 0, new_admins: [], warnings: [{ id: admin.did }] });
  expect((await userOf(api, admin)).is_admin).toBe(false);
});

test("a file may suspend the admin who sends it", async ({ api }) => {
  const [admin] = [await api.admin(), await api.admin()];
  expect((await admin.post(IMPORT, [{ id: admin.did, suspended: true }])).body.updated).toBe(1);
  expect(await codeOf(admin.get("/users"))).toBe("account_suspended");
});

test("a long erasure holds up no revocation, and still can't take the last admin", async ({
  ownStack,
  hold,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [leaving, other] = [await api.admin(), await api.admin()];
  const pause = await pauseAt(stack, hold, "INSERT ON audit_log", "NEW.action = 'user.erase'");
  const erasure = leaving.delete("/users");
  await pause.reached();
  expect(await codeOf(api.key.post(`/admin/users/${other.did}/suspend`))).toBe(204);
  await pause.resume();
  expect(await codeOf(erasure)).toBe("last_admin");
});

test("a member who deletes their account, or is refused that, does not take the access lock", async ({
  api,
  stack,
  hold,
}) => {
  const [fresh, old] = [await api.member(), await signIn(api, stack, { iat: Date.now() / 1000 - 3000 })];
  await hold(stack.databaseUrl, "SELECT pg_advisory_xact_lock(hashtext('sfluv.administer'))");
  expect([await codeOf(old.delete("/users")), await codeOf(fresh.delete("/users"))]).toEqual([
    "sign_in_again",
    204,
  ]);
});

test("a deletion that is refused takes no lock, so it disturbs none of that user's requests", async ({
  ownStack,
  hold,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [last, locked] = [await api.admin(), await api.staff("users:read")];
  await stack.sql("UPDATE users SET has_passkey = true WHERE id = $1", [locked.did]);
  // As a write of theirs does, which an erasure would have to wait for.
  await hold(stack.databaseUrl, "SELECT pg_advisory_xact_lock_shared(hashtextextended(id, 0)) FROM users");
  expect([await codeOf(locked.delete("/users")), await codeOf(last.delete("/users"))]).toEqual([
    "passkey_required",
    "last_admin",
  ]);
});

test.for([
  ["is rolled back", true, [204, 201]],
  ["commits", false, ["session_revoked", "session_revoked"]],
])(
  "a sign-out and a write wait to see whether an erasure %s",
  async ([, fails, expected], { ownStack, hold }) => {
    const stack = await ownStack();
    const api = apiOf(stack);
    const [leaving, other] = [await api.admin(), await api.admin()];
    const [laptop, phone] = [await api.member(leaving.did), await api.member(leaving.did)];
    const identity = {
      "Privy-Id-Token": await stack.sandbox.mintIdentityToken({ did: leaving.did, wallets: [] }),
    };
    const pause = await pauseAt(stack, hold, "INSERT ON audit_log", "NEW.action = 'user.erase'");
    const erasure = leaving.delete("/users");
    await pause.reached();

    const attempts = [
      vi.spyOn(stack.instance.pool("access"), "connect"),
      vi.spyOn(stack.instance.pool(), "query"),
    ];
    const answers = Promise.all(
      [laptop.post("/auth/logout"), phone.with(identity).post("/users")].map(codeOf),
    );
    await expect.poll(() => attempts.every(({ mock }) => mock.calls.length > 2)).toBe(true);
    if (fails) await api.key.post(`/admin/users/${other.did}/suspend`);
    await pause.resume();
    expect(await codeOf(erasure)).toBe(fails ? "last_admin" : 204);
    expect(await answers).toEqual(expected);
    expect(await codeOf(laptop.get("/users"))).toBe("session_revoked");
  },
);

test("a write sees an erasure that commits after its statement began", async ({ api, stack, hold }) => {
  const member = await api.member();
  const identity = {
    "Privy-Id-Token": await stack.sandbox.mintIdentityToken({ did: member.did, wallets: [] }),
  };
  const erasure = await hold(
    stack.databaseUrl,
    `SELECT FROM users WHERE id = '${member.did}' FOR UPDATE; UPDATE users SET erased_at = clock_timestamp() WHERE id = '${member.did}'`,
  );
  const answers = Promise.all(
    [member.post("/wallets", { eoa_address: "0x1" }), member.with(identity).post("/users")].map(codeOf),
  );
  await expect.poll(() => lockWaiters(stack.databaseUrl)).toBe(2);
  await erasure.query("COMMIT");
  expect(await answers).toEqual(["session_revoked", "session_revoked"]);
});

test("a caller's fifth request waits its turn and is checked again, but a sign-out does not wait", async ({
  api,
  stack,
}) => {
  const member = await api.member();
  const held = await times(4, () => holdBack(`${stack.url}/users`, member.headers, {}));
  const fifth = codeOf(member.get("/users"));
  await expect
    .poll(async () => (await api.key.get("/metrics")).body)
    .toContain('sfluv_queue_waiting{queue="caller"} 1');
  expect([await codeOf(member.get("/auth/check")), await codeOf(member.post("/auth/logout"))]).toEqual([
    204, 204,
  ]);
  await Promise.all(held.map((finish) => finish()));
  expect(await fifth).toBe("session_revoked");
});

test("a write that finds the disk full says so", async ({ ownStack }) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const member = await api.member();
  // The real thing is in e2e/packages, which can mount a small disk.
  await stack.sql(`
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
    CREATE TRIGGER no_room BEFORE INSERT ON audit_log EXECUTE FUNCTION no_room()`);
  for (const request of [member.post("/auth/logout"), (await signIn(api, stack)).get("/users")]) {
    expect((await request).body).toMatchObject({
      code: "database_full",
      detail: expect.stringContaining("disk is full"),
    });
  }
  expect(await codeOf(member.get("/users"))).toBe(200);
  expect((await api.key.get("/metrics")).body).toContain('sfluv_refusals_total{code="database_full"} 2');
});

test("a deeply nested users file is refused at its first brackets", async ({ api }) => {
  const { body } = await api.key.post(IMPORT, "[".repeat(900_000));
  expect(body).toMatchObject({ code: "invalid_json", detail: expect.stringContaining("32 levels") });
});
