// The decisions about narrow scopes and roles, called without the HTTP pipeline, on real PostgreSQL and signed tokens.
// `npm run test:mutants -- scopes` runs this file for each of their mutants, so it pins every rule and stays quick.
import { hash, randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { APP_ID, token, trusted } from "../../support/handmade-tokens";
import { newDatabase } from "../../support/run";

const SITE = "https://app.example.org";
const meta = { requestId: "r1", address: "192.0.2.1", network: "192.0.2.1/32" };
const [ADMIN, STAFF, MEMBER] = ["admin", "staff", "member"].map((name) => `did:privy:${name}`);

let app;
let owner;
const sql = async (text, values?) => (await app.pool().query({ text, values })).rows;

beforeAll(async () => {
  // That pool belongs to a stack which this worker's other files share.
  Reflect.deleteProperty(globalThis, Symbol.for("sfluv.db"));
  vi.resetModules();
  app = {
    ...(await import("@/lib/accounts/roles/roles")),
    ...(await import("@/lib/accounts/users/administer")),
    ...(await import("@/lib/auth/access")),
    ...(await import("@/lib/auth/scopes")),
    ...(await import("@/lib/platform/config")),
    ...(await import("@/lib/platform/db/client")),
    check: (await import("@/app/api/auth/check/route")).GET.endpoint.routes.GET,
  };
  const DATABASE_URL = await (globalThis.decisionsDatabase ??= newDatabase());
  const ours = process.env;
  process.env = { DATABASE_URL, PRIVY_APP_ID: APP_ID, PRIVY_VKEY: trusted.pem, PUBLIC_URL: SITE };
  try {
    app.config();
    app.pool();
  } finally {
    process.env = ours;
  }
});
beforeEach(async () => {
  await sql(`
    DELETE FROM admin_keys; DELETE FROM users; DELETE FROM roles; DELETE FROM key_failures;
    INSERT INTO roles (name, scopes) VALUES ('pro', '{}'), ('helper', '{users:write}');
    INSERT INTO users (id, roles, search_text)
    VALUES ('${ADMIN}', '{admin}', ''), ('${STAFF}', '{helper}', ''), ('${MEMBER}', '{voter}', '')`);
  owner = await admit(app.granter, await key("admin"));
});
afterAll(() => app?.closeDb());

const admit = (rule, headers, query = "") => rule.admit(new Request(`${SITE}/?${query}`, { headers }), meta);
const setUser = (did, columns) => sql(`UPDATE users SET ${columns} WHERE id = $1`, [did]);

function bearing(sub) {
  const now = Math.floor(Date.now() / 1000);
  return { "Access-Token": token({ sub, iat: now, exp: now + 3600 }) };
}

async function key(...scopes) {
  const [id, secret] = [randomUUID(), randomUUID()];
  await sql(`
    INSERT INTO admin_keys (id, name, prefix, scopes, expires_at) VALUES ('${id}', 'Fictional', '', '{${scopes}}', '2999-01-01Z');
    INSERT INTO admin_key_secrets (hash, key_id) VALUES ('${hash("sha256", secret)}', '${id}')`);
  return { "X-Admin-Key": secret };
}

/** "ok", or a refusal's code and the field that it names. Any other error fails the test. */
async function verdict(attempt) {
  try {
    await attempt();
    return "ok";
  } catch (error) {
    if (error.name !== "Problem") throw error;
    const field = error.options?.members?.errors?.[0]?.field;
    return field ? `${error.code} ${field}` : error.code;
  }
}

const setRole = async (headers, user_id, role, more = {}) =>
  app.setRole(await admit(app.granter, headers), { user_id, role, value: true, ...more });
const granting = (...args) => verdict(() => setRole(...args));
const saving = (name, definition) => verdict(() => app.defineRole(owner, name, definition));
const deleting = (name) => verdict(() => app.deleteRole(owner, name));

async function check(headers, query) {
  const caller = await admit(app.check.access, headers, query);
  const parsed = app.check.query.parse(Object.fromEntries(new URLSearchParams(query)));
  return app.check.run({ caller, query: parsed });
}
const checking = (headers, query) => verdict(() => check(headers, query));

test("a scope is one of ours, grant: and a role other than admin, or app: and a short name", () => {
  const good = ["users:suspend", "admin", "grant:pro", "app:a", "app:a-z_0.9:x", `app:${"a".repeat(60)}`];
  const bad = [
    "",
    "toString",
    "grant:",
    "grant:admin",
    "grant:Pro",
    "app:",
    "app:A",
    "my-app:a",
    "app:a b",
    `app:${"a".repeat(61)}`,
  ];
  expect([...good, ...bad].filter(app.isScope)).toEqual(good);
});

test("admin includes every scope, users:write includes users:suspend, and no other includes another", () => {
  const all = ["admin", "users:write", "users:suspend", "grant:pro", "app:reports"];
  const opens = (held) => all.filter((scope) => app.hasScope({ scopes: ["audit:read", held] }, scope));
  expect(all.map(opens)).toEqual([
    all,
    ["users:write", "users:suspend"],
    ["users:suspend"],
    ["grant:pro"],
    ["app:reports"],
  ]);
});

test("grant:pro grants and removes only pro, and only while it has no scopes", async () => {
  const hook = await key("app:reports", "grant:pro");
  expect((await setRole(hook, MEMBER, "pro")).roles).toEqual(["pro"]);
  expect((await setRole(hook, MEMBER, "pro", { value: false })).roles).toEqual([]);
  for (const role of ["voter", "admin", "unknown"])
    expect(await granting(hook, "did:privy:nobody", role)).toBe("scope_required");
  await app.defineRole(owner, "pro", { scopes: ["app:reports"] });
  expect(await granting(hook, MEMBER, "pro")).toBe("scope_required");
  expect(await verdict(async () => admit(app.granter, await key("users:suspend")))).toBe("scope_required");
  expect(await verdict(() => admit(app.granter, bearing(MEMBER)))).toBe("admin_required");
});

test("users:write grants any role that exists and has no scopes", async () => {
  const writer = await key("users:write");
  expect(await granting(writer, MEMBER, "pro")).toBe("ok");
  expect(await granting(writer, MEMBER, "helper")).toBe("scope_required");
  expect(await granting(writer, "did:privy:nobody", "admin")).toBe("scope_required");
  expect(await granting(writer, MEMBER, "unknown")).toBe("invalid_input role");
});

test("staff change only members' roles, while an admin or a key changes anyone's", async () => {
  const on = async (headers) => {
    const verdicts = [];
    for (const did of [MEMBER, STAFF, ADMIN]) verdicts.push(await granting(headers, did, "pro"));
    return verdicts;
  };
  expect(await on(bearing(STAFF))).toEqual(["ok", "scope_required", "scope_required"]);
  await expect(setRole(bearing(STAFF), STAFF, "pro")).rejects.toThrow("needs the admin scope");
  expect(await on(bearing(ADMIN))).toEqual(["ok", "ok", "ok"]);
  expect(await on(await key("grant:pro"))).toEqual(["ok", "ok", "ok"]);
});

test("the last admin can lose any role but admin", async () => {
  expect(await granting(bearing(ADMIN), ADMIN, "admin")).toBe("ok");
  expect(await granting(bearing(ADMIN), ADMIN, "pro", { value: false })).toBe("ok");
  expect(await granting(bearing(ADMIN), ADMIN, "admin", { value: false })).toBe("last_admin");
});

test("the answer to a grant shows only what the caller's scopes do", async () => {
  const shown = async (...scopes) => {
    const user = await setRole(await key(...scopes), STAFF, "pro");
    return [user.roles.toSorted(), user.scopes, user.contact_name, user.has_passkey];
  };
  expect(await shown("grant:pro")).toEqual([["pro"], [], undefined, undefined]);
  expect(await shown("users:write")).toEqual([["helper", "pro"], ["users:write"], undefined, undefined]);
  expect(await shown("grant:pro", "users:read")).toEqual([["helper", "pro"], ["users:write"], "", false]);
});

test("a deleted account is granted no role until its user signs in again", async () => {
  const [did, hook] = [`did:privy:${randomUUID()}`, await key("grant:pro")];
  await sql("INSERT INTO users (id, search_text, erased_at) VALUES ($1, '', now() - interval '1 minute')", [
    did,
  ]);
  await setUser(STAFF, "erased_at = now()");
  expect(await granting(hook, did, "pro")).toBe("account_deleted");
  expect(await granting(hook, did, "pro", { value: false })).toBe("ok");
  await admit(app.user, bearing(did));
  expect(await granting(hook, did, "pro")).toBe("ok");
});

test("signing out staff or an admin is a change of access, and signing out a member is not", async () => {
  const support = await admit(app.admin("users:suspend"), await key("users:suspend"));
  for (const did of [ADMIN, STAFF])
    expect(await verdict(() => app.signOutEverywhere(support, did))).toBe("scope_required");
  await app.signOutEverywhere(support, MEMBER);
  expect(await sql("SELECT id FROM users WHERE signed_out_at IS NOT NULL")).toEqual([{ id: MEMBER }]);
});

test("a save or a grant from an old reading of a role is refused", async () => {
  const { revision } = await app.defineRole(owner, "plan", { scopes: [], if_absent: true });
  expect(await saving("plan", { scopes: [], if_absent: true })).toBe("role_exists");
  expect(await granting(bearing(ADMIN), MEMBER, "plan", { if_role_revision: revision, value: false })).toBe(
    "ok",
  );
  expect(await saving("plan", { description: "Paid", if_revision: revision })).toBe("ok");
  expect(await saving("plan", { scopes: [], if_revision: revision })).toBe("role_changed");
  expect(await granting(bearing(ADMIN), MEMBER, "plan", { if_role_revision: revision })).toBe("role_changed");
  await app.deleteRole(owner, "plan");
  const gone = app.defineRole(owner, "plan", { scopes: [], if_revision: revision });
  await expect(gone).rejects.toMatchObject({ code: "role_changed" });
});

test("a save keeps what it leaves out, and only a change raises the revision", async () => {
  const first = await app.defineRole(owner, "plan", { scopes: ["app:a"] });
  expect(first).toMatchObject({ scopes: ["app:a"], description: "" });
  const second = await app.defineRole(owner, "plan", { description: "Paid" });
  expect(second).toMatchObject({ scopes: ["app:a"], description: "Paid" });
  expect(await app.defineRole(owner, "plan", { scopes: ["app:a"] })).toEqual(second);
  const third = await app.defineRole(owner, "plan", { scopes: [] });
  expect(third).toMatchObject({ scopes: [], description: "Paid" });
  expect([second.revision > first.revision, third.revision > second.revision]).toEqual([true, true]);
  expect(await saving("new", { description: "No scopes" })).toBe("invalid_input scopes");
});

test("no definition changes admin, holds the admin scope, or gives merchant a scope", async () => {
  expect(await saving("admin", { scopes: [] })).toBe("invalid_input name");
  expect(await saving("Bad name", { scopes: [] })).toBe("invalid_input name");
  expect(await saving("pro", { scopes: ["admin"] })).toBe("invalid_input scopes");
  expect(await saving("merchant", { scopes: ["app:a"] })).toBe("invalid_input scopes");
  expect(await saving("merchant", { description: "Shops" })).toBe("ok");
  expect(await saving("pro", { if_absent: true, if_revision: 1 })).toBe("invalid_input if_absent");
});

test("a grant: scope names a role that exists, which then can't be deleted", async () => {
  expect(await saving("seller", { scopes: ["grant:pro", "grant:helper", "grant:unknown"] })).toBe(
    "invalid_input scopes",
  );
  expect(await saving("seller", { scopes: ["grant:pro", "grant:helper", "grant:voter", "app:a"] })).toBe(
    "ok",
  );
  expect(await deleting("pro")).toBe("role_in_use");
  await app.deleteRole(owner, "seller");
  await key("grant:pro");
  expect(await deleting("pro")).toBe("role_in_use");
  await sql("UPDATE admin_keys SET revoked_at = now() WHERE 'grant:pro' = ANY (scopes)");
  await key("grant:pro");
  await sql(
    "UPDATE admin_keys SET expires_at = now() WHERE 'grant:pro' = ANY (scopes) AND revoked_at IS NULL",
  );
  expect(await saving("pro", { scopes: ["grant:pro"] })).toBe("ok");
  expect(await deleting("pro")).toBe("ok");
});

test("a refused deletion names the first five roles and keys that can grant the role", async () => {
  const named = () =>
    app.deleteRole(owner, "pro").catch(({ message }) => /granted by (.*?)\. /.exec(message)[1]);
  const add = (names) =>
    sql("INSERT INTO roles (name, scopes) SELECT unnest($1::text[]), '{grant:pro}'", [names]);
  const roles = (names) => [...names].map((name) => `the role ${name}`).join(", ");
  await key("grant:pro");
  await add([..."dcba"]);
  expect(await named()).toMatch(new RegExp(`^${roles("abcd")}, the key "Fictional" \\([\\w-]+\\)$`));
  await add(["e"]);
  expect(await named()).toBe(`${roles("abcde")} and 1 more`);
});

test("the check lets in a user who has the scope, and a key that has it only if asked", async () => {
  const [cron, withKeys] = [await key("app:reports"), "scope=app:reports&keys=true"];
  const [{ id }] = await sql("SELECT id FROM admin_keys WHERE scopes = '{app:reports}'");
  const named = async (...args) => JSON.stringify(await check(...args));
  expect(await named(cron, withKeys)).toContain(JSON.stringify({ "x-key-id": id }));
  await setUser(STAFF, "roles = '{helper,pro}'");
  expect(await named(bearing(STAFF), "scope=users:suspend&keys=true")).toContain(
    JSON.stringify({ "x-user-did": STAFF, "x-user-roles": "helper,pro" }),
  );
  expect(await checking(cron, "scope=app:other&keys=true")).toBe("scope_required");
  expect(await checking(cron, "scope=app:reports")).toBe("token_missing");
  expect(await checking(cron, "scope=app:reports&keys=false")).toBe("token_missing");
  expect(await checking(bearing(STAFF), withKeys)).toBe("scope_required");
  expect(await checking(bearing(MEMBER), "scope=app:reports")).toBe("admin_required");
});

test("the check asks for a role, a scope or nothing, and refuses a mixture", async () => {
  const member = bearing(MEMBER);
  expect(await check({}, "optional=true")).toBeUndefined();
  for (const query of ["", "optional=true", "role=pro,voter"])
    expect(await checking(member, query)).toBe("ok");
  expect(await checking(member, "role=pro")).toBe("role_required");
  expect(await checking(member, "role=voter,unknown")).toBe("invalid_input role");
  expect(await checking(member, "role=voter&optional=true")).toBe("invalid_input optional");
  expect(await checking(member, "role=voter&scope=app:a")).toBe("invalid_input scope");
  expect(await checking(member, "optional=false&scope=app:a")).toBe("invalid_input scope");
  expect(await checking(await key("app:a"), "keys=true")).toBe("invalid_input keys");
  expect(await checking({}, "keys=true&optional=true")).toBe("invalid_input keys");
});

test("former staff reach their passkeys while they have one", async () => {
  const passes = (did) => verdict(() => admit(app.passkeyOwner, bearing(did)));
  expect([await passes(STAFF), await passes(MEMBER)]).toEqual(["ok", "admin_required"]);
  await setUser(MEMBER, "has_passkey = true");
  expect(await passes(MEMBER)).toBe("ok");
});

test("each new rule tells the reference whom it admits", () => {
  const who = expect.stringMatching(/\w/);
  expect(app.granter).toMatchObject({
    kind: "admin",
    scope: "users:write",
    also: { who, scope: "grant:ROLE" },
  });
  expect(app.userOrKeyIfAsked).toMatchObject({ kind: "user", also: { who, scope: "app:NAME" } });
  expect(app.passkeyOwner).toMatchObject({ kind: "admins_token", also: { who } });
});
