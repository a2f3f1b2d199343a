import { createHash } from "node:crypto";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { holdBack, issueKey, codeOf, setRole, signIn } from "../../support/access";
import { expect, test } from "../../support/fast";

const DAY_MS = 86_400_000;
const listed = async (api, id) => (await api.key.get("/admin/keys")).body.find((key) => key.id === id);
const opens = (key) => codeOf(key.get("/admin/users"));

async function rotate(api, key, body = {}, by = api.key) {
  const response = await by.post(`/admin/keys/${key.id}/rotate`, body);
  expect(response.status).toBe(201);
  return { ...api.as({ "X-Admin-Key": response.body.secret }), ...response.body.key };
}

test("a key is 256 bits, shown once and stored only as a hash", async ({ api, stack }) => {
  const { id, secret, prefix, expires_at } = await issueKey(api, ["users:read"]);
  expect(secret).toMatch(/^sfluv_[\w-]{43}$/);
  expect(prefix).toBe(secret.slice(0, 12));
  expect((Date.parse(expires_at) - Date.now()) / DAY_MS).toBeCloseTo(90, 1);
  expect(await stack.sql("SELECT hash FROM admin_key_secrets WHERE key_id = $1", [id])).toEqual([
    { hash: createHash("sha256").update(secret).digest("hex") },
  ]);
  expect(JSON.stringify(await listed(api, id))).not.toContain(secret.slice(12));
});

test("a key needs a name, known scopes and a life of whole days", async ({ api }) => {
  for (const bad of [{ name: " " }, { scopes: [] }, { scopes: ["users:*"] }, { expires_in_days: 0 }]) {
    const { status, body } = await api.key.post("/admin/keys", { name: "k", scopes: ["admin"], ...bad });
    expect([status, body.errors[0].field.split(".")[0]]).toEqual([400, Object.keys(bad)[0]]);
  }
});

test("a revoked or expired key is refused by name, and can't be rotated back to life", async ({
  api,
  stack,
}) => {
  const [revoked, expired] = [await issueKey(api, ["users:read"]), await issueKey(api, ["users:read"])];
  expect([await opens(revoked), await opens(expired)]).toEqual([200, 200]);
  expect(await codeOf(api.key.delete(`/admin/keys/${revoked.id}`))).toBe(204);
  await stack.sql("UPDATE admin_keys SET expires_at = now() - interval '1 s' WHERE id = $1", [expired.id]);

  for (const [status, key] of Object.entries({ revoked, expired })) {
    const { body } = await key.get("/admin/users");
    expect(body).toMatchObject({ code: "admin_key_invalid", detail: expect.stringContaining(status) });
    expect(body.detail).toContain(key.id);
    expect((await listed(api, key.id)).status).toBe(status);
    expect(await codeOf(api.key.post(`/admin/keys/${key.id}/rotate`, {}))).toBe("key_inactive");
  }
});

test("a rotated secret works until its grace ends, and no later rotation extends that", async ({ api }) => {
  const first = await issueKey(api, ["users:read"]);
  const second = await rotate(api, first);
  expect(second).toMatchObject({ id: first.id, scopes: first.scopes, expires_at: first.expires_at });
  expect([await opens(first), await opens(second)]).toEqual([200, 200]);

  const third = await rotate(api, first, { grace_seconds: 0 });
  const fourth = await rotate(api, first, { grace_seconds: 3600 });
  const outcomes = () => Promise.all([first, second, third, fourth].map(opens));
  expect(await outcomes()).toEqual(["admin_key_invalid", "admin_key_invalid", 200, 200]);

  await api.key.delete(`/admin/keys/${first.id}`);
  expect(await outcomes()).toEqual(Array(4).fill("admin_key_invalid"));
});

test("a key's last use is written once a minute, not on each request", async ({ api, stack }) => {
  const key = await issueKey(api, ["users:read"]);
  const version = () => stack.sql("SELECT xmin::text FROM admin_keys WHERE id = $1", [key.id]);
  expect(key.last_used_at).toBeNull();
  await opens(key);
  const written = await version();
  for (let n = 0; n < 5; n++) expect(await opens(key)).toBe(200);
  expect(await version()).toEqual(written);

  await stack.sql("UPDATE admin_keys SET last_used_at = now() - interval '1 hour' WHERE id = $1", [key.id]);
  await opens(key);
  expect(Date.parse((await listed(api, key.id)).last_used_at)).toBeGreaterThan(Date.now() - 60_000);
});

test("the list flags a key that is near expiry, or whose creator is no longer an admin", async ({ api }) => {
  const [creator] = [await api.admin(), await api.admin()];
  const long = await issueKey(api, ["users:read"], { by: creator });
  const short = await issueKey(api, ["users:read"], { by: creator, expires_in_days: 7 });
  expect(long).toMatchObject({ created_by: creator.did, expires_soon: false, creator_not_admin: false });
  expect(short.expires_soon).toBe(true);

  await api.key.post(`/admin/users/${creator.did}/suspend`);
  expect((await listed(api, long.id)).creator_not_admin).toBe(true);
  await api.key.post(`/admin/users/${creator.did}/restore`);
  expect((await listed(api, long.id)).creator_not_admin).toBe(false);
  await setRole(api.key, creator, "admin", false);
  expect((await listed(api, long.id)).creator_not_admin).toBe(true);
});

test("a former admin's secret is flagged, though they got it by rotating a key or through another key", async ({
  api,
}) => {
  const [staying, leaving] = [await api.admin(), await api.admin()];
  const rotated = await issueKey(api, ["admin"], { by: staying });
  const viaKey = await issueKey(api, ["admin"], { by: await rotate(api, rotated, {}, leaving) });
  const flags = async () => [await listed(api, rotated.id), await listed(api, viaKey.id)];
  expect(await flags()).toMatchObject([
    { created_by: staying.did, rotated_by: leaving.did, creator_not_admin: false },
    { created_by: leaving.did, rotated_by: null, creator_not_admin: false },
  ]);
  await setRole(api.key, leaving, "admin", false);
  expect(await flags()).toMatchObject([{ creator_not_admin: true }, { creator_not_admin: true }]);
});

test("a key with every scope but admin can't touch a key or an admin, even beside an admin's token", async ({
  api,
}) => {
  const [admin, suspended, member] = [await api.admin(), await api.admin(), await api.member()];
  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  const key = await issueKey(
    api,
    Object.keys(SCOPE_WORDS).filter((scope) => scope !== "admin"),
  );

  for (const caller of [key, key.with({ "Access-Token": admin.token })]) {
    const attempts = [
      caller.get("/admin/keys"),
      caller.post("/admin/keys", { name: "More", scopes: ["users:read"] }),
      caller.post(`/admin/keys/${key.id}/rotate`, {}),
      caller.delete(`/admin/keys/${key.id}`),
      setRole(caller, member, "admin", true),
      setRole(caller, admin, "admin", false),
      caller.post(`/admin/users/${admin.did}/suspend`),
      caller.post(`/admin/users/${admin.did}/sign-out`),
      caller.post(`/admin/users/${suspended.did}/restore`),
    ];
    expect(await Promise.all(attempts.map(codeOf))).toEqual(attempts.map(() => "scope_required"));
  }
  expect(await codeOf(setRole(key, member, "voter", true))).toBe(201);
  expect(await codeOf(key.get("/users"))).toBe("token_missing");
});

test("a key can't gain time through a key that it creates or rotates", async ({ api }) => {
  const parent = await issueKey(api, ["admin"], { expires_in_days: 1 });
  const child = await issueKey(api, ["admin"], { by: parent, expires_in_days: 365 });
  const other = await rotate(api, await issueKey(api, ["admin"]), {}, parent);
  expect(child.created_by_key).toBe(parent.id);
  expect([child.expires_at, other.expires_at]).toEqual([parent.expires_at, parent.expires_at]);
});

test("the list says until when an old secret works", async ({ api }) => {
  const key = await issueKey(api, ["users:read"]);
  expect(key.grace_ends_at).toBeNull();
  await rotate(api, key, { grace_seconds: 7200 });
  const hoursLeft = (Date.parse((await listed(api, key.id)).grace_ends_at) - Date.now()) / 3_600_000;
  expect(Math.round(hoursLeft)).toBe(2);
  await rotate(api, key, { grace_seconds: 0 });
  expect((await listed(api, key.id)).grace_ends_at).toBeNull();
});

test("a secret in its grace period can't issue another secret", async ({ api }) => {
  const old = await issueKey(api, ["admin"]);
  await rotate(api, old);
  expect(await opens(old)).toBe(200);
  expect(await codeOf(old.post(`/admin/keys/${old.id}/rotate`, {}))).toBe("scope_required");
  expect(await codeOf(old.post("/admin/keys", { name: "k", scopes: ["admin"] }))).toBe("scope_required");
});

test("a caller who is stopped in the middle of a request gets no key from it", async ({ api, stack }) => {
  const start = (headers) =>
    holdBack(`${stack.url}/admin/keys`, headers, { name: "Late", scopes: ["admin"] });

  const key = await issueKey(api, ["admin"]);
  const finishAsKey = await start({ "X-Admin-Key": key.secret });
  await expect.poll(async () => (await listed(api, key.id)).last_used_at).not.toBeNull();
  await api.key.delete(`/admin/keys/${key.id}`);
  expect(await codeOf(finishAsKey())).toBe("admin_key_invalid");

  const admin = await api.admin();
  const sessions = async () => (await admin.get("/users/sessions")).body;
  await sessions();
  const finishAsAdmin = await start({ "Access-Token": (await signIn(api, stack, { did: admin.did })).token });
  await expect.poll(sessions).toHaveLength(2);
  await admin.delete(`/users/sessions/${(await sessions())[0].id}`);
  expect(await codeOf(finishAsAdmin())).toMatch(/admin_required|session_revoked/);

  expect(await stack.sql("SELECT FROM admin_keys WHERE name = 'Late'")).toEqual([]);
});

test("a key that may only write can't read private fields through a write that changes nothing", async ({
  api,
}) => {
  const member = await api.member();
  await member.put("/users", { contact_email: "private@example.org" });
  const leak = async (key) => {
    const { status, body } = await setRole(key, member, "voter", false);
    return [status, JSON.stringify(body).includes("private@example.org")];
  };
  expect(await leak(await api.scoped("users:write"))).toEqual([201, false]);
  expect(await leak(api.key)).toEqual([201, true]);
});
