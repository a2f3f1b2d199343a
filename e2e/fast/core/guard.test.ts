// The guard alone, with no routes, on real PostgreSQL and signed tokens. `npm run test:mutants` runs this file for
// each of the guard's mutants, so it pins every rule and stays quick.
import { hash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { connect, withDatabaseName } from "@/server/database/connect";
import { APP_ID, DID, token, trusted } from "../../support/handmade-tokens";
import { lockWaiters } from "../../support/locks";
import { newDatabase } from "../../support/run";

const ADMIN_KEY = "a-fictional-admin-key-of-enough-length";
const SITE = "https://app.example.org";
const OTHER = "did:privy:another";
const meta = { requestId: "r1", address: "192.0.2.1", network: "192.0.2.1/32" };
const NOBODY = {
  userDid: null,
  roles: [],
  scopes: [],
  adminMode: "none",
  sessionId: null,
  proof: null,
  key: null,
  meta,
};

/** A new copy of the guard's modules, with these settings. */
async function loadGuard(env = {}) {
  vi.resetModules();
  const guard = {
    ...(await import("@/lib/auth/access")),
    ...(await import("@/lib/auth/access-lock")),
    ...(await import("@/lib/auth/caller")),
    ...(await import("@/lib/auth/token/from-request")),
    ...(await import("@/lib/auth/api-key/secret")),
    ...(await import("@/lib/auth/token/privy")),
    ...(await import("@/lib/auth/roles")),
    ...(await import("@/lib/auth/permissions")),
    ...(await import("@/lib/auth/scopes")),
    ...(await import("@/lib/auth/session/limits")),
    ...(await import("@/lib/auth/session/state")),
    ...(await import("@/lib/auth/session/unlock-cookie")),
    ...(await import("@/lib/platform/config")),
    ...(await import("@/lib/platform/db/client")),
  };
  const DATABASE_URL = await (globalThis.guardDatabase ??= newDatabase());
  const ours = process.env;
  process.env = {
    DATABASE_URL,
    ADMIN_KEY,
    PRIVY_APP_ID: APP_ID,
    PRIVY_VKEY: trusted.pem,
    PUBLIC_URL: SITE,
    SESSION_IDLE_MINUTES: "120",
    SESSION_MAX_HOURS: "24",
    ...env,
  };
  try {
    guard.config();
    guard.pool();
  } finally {
    process.env = ours;
  }
  return guard;
}

let guard;
const sql = async (text, values?) => (await guard.pool().query({ text, values })).rows;

beforeAll(async () => {
  // That pool belongs to a stack which this worker's other files share.
  Reflect.deleteProperty(globalThis, Symbol.for("sfluv.db"));
  guard = await loadGuard();
});
beforeEach(async () => {
  await sql(
    "DELETE FROM admin_keys; DELETE FROM users; DELETE FROM roles; DELETE FROM key_failures; DELETE FROM everyone_signed_out",
  );
});
afterAll(() => guard?.closeDb());

const ago = (interval) => `now() - interval '${interval}'`;
const sha256 = (text) => hash("sha256", text, "hex");
const request = (headers = {}, query = "") => new Request(`${SITE}/${query}`, { headers });
const admit = (rule, headers?, query?) => rule.admit(request(headers, query), meta);
const setUser = (columns, did = DID) => sql(`UPDATE users SET ${columns} WHERE id = $1`, [did]);
const setSessions = (columns) => sql(`UPDATE sessions SET ${columns}`);
const BOOTSTRAP = { "X-Admin-Key": ADMIN_KEY };
const WRONG_KEY = { "X-Admin-Key": "wrong" };
const COOKIE = { Cookie: "__Host-sfluv-unlock=secret" };
const BAD_TOKEN = { "Access-Token": "rubbish" };

function bearing(claims = {}, secondsOld = 0) {
  const now = Math.floor(Date.now() / 1000);
  return { "Access-Token": token({ iat: now - secondsOld, exp: now + 3600, ...claims }) };
}

/** The refusal, or undefined. Any other error fails the test. */
async function refusal(attempt) {
  try {
    await (typeof attempt === "function" ? attempt() : attempt);
  } catch (error) {
    if (error.name !== "Problem") throw error;
    return error;
  }
}
const verdict = async (attempt) => (await refusal(attempt))?.code ?? "admitted";

async function signIn(columns = "", sub = DID) {
  const headers = bearing({ sub });
  await admit(guard.user, headers);
  if (columns) await setUser(columns, sub);
  return headers;
}
const ADMIN = "roles = '{admin,voter}'";
const WITH_PASSKEY = `${ADMIN}, has_passkey = true`;
const STAFF = "roles = '{voter,clerk,auditor,reader}'";
const defineRoles = () =>
  sql(`INSERT INTO roles (name, scopes) VALUES
       ('clerk', '{users:read,audit:read}'), ('auditor', '{audit:read}'), ('reader', '{}'), ('other', '{metrics:read}')`);
const unlockedAgo = (interval) => `unlock_hash = '${sha256("secret")}', unlocked_at = ${ago(interval)}`;

async function newKey(scopes = "{users:read}") {
  const [id, secret] = [randomUUID(), randomUUID()];
  await sql(`
    INSERT INTO admin_keys (id, name, prefix, scopes, expires_at) VALUES ('${id}', 'Fictional', '', '${scopes}', '2999-01-01Z');
    INSERT INTO admin_key_secrets (hash, key_id) VALUES ('${sha256(secret)}', '${id}')`);
  return { id, secretHash: sha256(secret), headers: { "X-Admin-Key": secret } };
}

describe("a token", () => {
  test("gives its user, their roles and one session for each sid", async () => {
    await signIn("roles = '{merchant}'", OTHER);
    const first = await admit(guard.user, { ...bearing(), "User-Agent": "curl/8" });
    expect(first).toMatchObject({ userDid: DID, roles: [], adminMode: "none", key: null, meta });
    expect(
      await sql("SELECT user_id, device, admitted FROM sessions WHERE id = $1", [first.sessionId]),
    ).toEqual([{ user_id: DID, device: "curl", admitted: true }]);
    expect(first.proof.fingerprint).toBe(hash("sha256", "sid:s1", "base64url"));
    expect((await admit(guard.user, bearing({}, 5))).sessionId).toBe(first.sessionId);
    expect((await admit(guard.user, bearing({ sid: "s2" }))).sessionId).not.toBe(first.sessionId);
    expect((await admit(guard.user, bearing({ sub: OTHER }))).roles).toEqual(["merchant"]);
  });

  test("with no sid is a session of its own", async () => {
    const one = await admit(guard.user, bearing({ sid: undefined }));
    expect((await admit(guard.user, bearing({ sid: undefined }, 60))).sessionId).not.toBe(one.sessionId);
  });

  test("costs one prepared statement once its session is known, with or without a key", async ({
    onTestFinished,
  }) => {
    const headers = await signIn();
    const statements = vi.spyOn(guard.pool("check"), "query");
    onTestFinished(() => statements.mockRestore());
    await admit(guard.user, headers);
    await admit(guard.admin("admin"), { ...headers, ...BOOTSTRAP });
    await admit(guard.ownerOrAdmin("admin"), { ...headers, ...WRONG_KEY });
    await admit(guard.admin("admin"), BOOTSTRAP);
    expect(statements.mock.calls.map(([{ name }]) => name)).toEqual([
      "state",
      "key and token",
      "key and token",
      "key",
    ]);
  });

  test("on a request that takes access away is checked on the connection kept for that", async ({
    onTestFinished,
  }) => {
    const headers = await signIn();
    await setSessions(`last_used_at = ${ago("2 min")}`);
    const statements = vi.spyOn(guard.pool("access"), "query");
    onTestFinished(() => statements.mockRestore());
    for (const credentials of [headers, BOOTSTRAP]) {
      await guard.ownerOrAdmin("admin").admit(request(credentials), { ...meta, isRevocation: true });
    }
    expect(statements.mock.calls.map(([{ name }]) => name)).toEqual(["state", "note session use", "key"]);
  });

  test.each([
    [{}, "", /^Send a Privy token/],
    [{ Authorization: "Bearer x" }, "", /^The Authorization header/],
    [{}, "?access_token=x", /^A token in the URL/],
    [{}, "?a=1&jwt=x", /^A token in the URL/],
    [BOOTSTRAP, "", /^X-Admin-Key opens/],
    [{ Cookie: "privy-token=x" }, "", /^A token in a cookie/],
  ])("in the wrong place is missing, and the refusal says so (%#)", async (headers, query, message) => {
    const refused = await refusal(admit(guard.user, headers, query));
    expect([refused.code, refused.message]).toEqual(["token_missing", expect.stringMatching(message)]);
  });

  test("that is refused counts against its user only if nothing but its expiry is wrong", async () => {
    const named = async (claims) => (await refusal(admit(guard.user, bearing(claims, 60)))).options.user;
    const exp = Math.floor(Date.now() / 1000) - 1;
    expect([await named({ exp }), await named({ exp, aud: "another" })]).toEqual([DID, undefined]);
  });

  test("that is bad is refused by the header's name, but an outage is no verdict", async ({
    onTestFinished,
  }) => {
    const { code, message } = await refusal(admit(guard.user, BAD_TOKEN));
    expect([code, message]).toEqual(["token_malformed", expect.stringMatching(/^Access-Token was refused/)]);
    const keys = vi.spyOn(guard.privy().keys, "current").mockRejectedValue(new Error("outage"));
    onTestFinished(() => keys.mockRestore());
    await expect(admit(guard.anyone, bearing())).rejects.toThrow("outage");
  });

  test("of identity is read only if it is one, and the caller's own", async () => {
    const read = (claims) =>
      guard.readIdentityToken(request({ "Privy-Id-Token": bearing(claims)["Access-Token"] }), DID);
    expect(await guard.readIdentityToken(request(), DID)).toBeUndefined();
    expect((await read({ linked_accounts: "[]" })).userDid).toBe(DID);
    expect(await verdict(read({ linked_accounts: "[]", sub: OTHER }))).toBe("token_claims");
    expect((await refusal(read({}))).message).toMatch(/^Privy-Id-Token was refused/);
  });
});

describe("a session", () => {
  const endings = async () => (await sql("SELECT ended_by FROM sessions")).map((row) => row.ended_by);

  test.each([
    ["ended_at = now(), ended_by = 'user'", "session_revoked", "user"],
    ["ended_at = now(), ended_by = 'admin'", "session_revoked", "admin"],
    [`last_used_at = ${ago("121 min")}`, "session_expired", "idleness"],
    [`created_at = ${ago("24:01")}`, "session_expired", "age"],
    [`created_at = ${ago("23:59")}, last_used_at = ${ago("119 min")}`, "admitted", null],
  ])("with %s is %s", async (columns, expected, endedBy) => {
    const headers = await signIn();
    await setSessions(columns);
    expect(await verdict(admit(guard.user, headers))).toBe(expected);
    expect(await endings()).toEqual([endedBy]);
  });

  test("that is marked as ended, or is open, costs no transaction", async ({ onTestFinished }) => {
    const headers = await signIn();
    const connections = vi.spyOn(guard.pool(), "connect");
    onTestFinished(() => connections.mockRestore());
    await admit(guard.user, headers);
    await setSessions("ended_at = now(), ended_by = 'user'");
    await refusal(admit(guard.user, headers));
    expect(connections).not.toHaveBeenCalled();
  });

  test("has no limits unless they are set", async () => {
    const { user } = await loadGuard({ SESSION_IDLE_MINUTES: "0", SESSION_MAX_HOURS: "0" });
    const headers = await signIn();
    await setSessions(`created_at = ${ago("1 year")}, last_used_at = ${ago("1 year")}`);
    expect(await verdict(admit(user, headers))).toBe("admitted");
  });

  describe.each([
    ["its user", () => setUser(`signed_out_at = ${ago("1 min")}`)],
    ["everyone", () => sql(`INSERT INTO everyone_signed_out (at) VALUES (${ago("1 min")})`)],
  ])("after a sign-out of %s", (_, signOut) => {
    test.each([
      ["its row", `created_at = ${ago("2 min")}`, 0, "session_revoked"],
      ["its first token", `first_issued_at = ${ago("2 min")}`, 0, "session_revoked"],
      ["the token sent", "device = ''", 120, "session_revoked"],
      ["nothing", "device = ''", 0, "admitted"],
    ])("where %s is older", async (_, columns, secondsOld, expected) => {
      await signIn();
      await setSessions(columns);
      await signOut();
      expect(await verdict(admit(guard.user, bearing({}, secondsOld)))).toBe(expected);
      expect(await endings()).toEqual([expected === "admitted" ? null : "admin"]);
    });
  });

  test("has lapsed, for the sweep, if it is older than a sign-out of everyone or past a limit", async () => {
    const { text, values } = guard.lapse();
    const lapse = async () => (await sql(`SELECT ${text} AS why FROM sessions s`, values))[0].why;
    await signIn();
    await setSessions(`last_used_at = ${ago("3 hours")}`);
    expect(await lapse()).toBe("idleness");
    await sql("INSERT INTO everyone_signed_out (at) VALUES (now() + interval '1 s')");
    expect(await lapse()).toBe("admin");
  });

  test("that an erasure overtakes is refused, and leaves no device, address or entry", async ({
    onTestFinished,
  }) => {
    await signIn();
    const url = await globalThis.guardDatabase;
    const erasure = await connect(url);
    onTestFinished(() => erasure.end());
    await erasure.query(
      "BEGIN; SELECT FROM users FOR UPDATE; UPDATE users SET erased_at = now(), signed_out_at = now()",
    );
    const answer = verdict(admit(guard.user, bearing({ sid: "s2" }, 5)));
    await expect.poll(() => lockWaiters(url)).toBe(1);
    await erasure.query("COMMIT");
    expect(await answer).toBe("session_revoked");
    const entries = "SELECT count(*)::int FROM audit_log WHERE target = s.id::text";
    expect(await sql(`SELECT device, address, (${entries}) FROM sessions s WHERE NOT admitted`)).toEqual([
      { device: "", address: "", count: 0 },
    ]);
  });

  test("of a suspended user is refused, and recorded without a sign-in", async () => {
    await signIn("suspended = true");
    const { code, message, options } = await refusal(admit(guard.user, bearing({ sid: "s2" })));
    expect([code, options]).toEqual(["account_suspended", { user: DID }]);
    expect(message).toBe("This account is suspended. Ask an admin or staff to restore it.");
    expect(await sql("SELECT admitted FROM sessions ORDER BY seq")).toEqual([
      { admitted: true },
      { admitted: false },
    ]);
  });

  test("that can't be stored lets nobody in", async ({ onTestFinished }) => {
    await sql(`CREATE OR REPLACE FUNCTION lose_row() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
               CREATE TRIGGER lose_row BEFORE INSERT ON sessions FOR EACH ROW EXECUTE FUNCTION lose_row()`);
    onTestFinished(() => sql("DROP TRIGGER lose_row ON sessions"));
    await expect(admit(guard.user, bearing())).rejects.toThrow("can't be read");
  });

  test.each([
    ["120", "30 s", false],
    ["120", "61 s", true],
    ["0", "30 s", false],
    ["10", "11 s", true],
  ])(
    "with an idle limit of %s, last used %s ago, has its use written: %s",
    async (limit, interval, written) => {
      const { user } = await loadGuard({ SESSION_IDLE_MINUTES: limit });
      const headers = await signIn();
      await setSessions(`last_used_at = ${ago(interval)}`);
      await admit(user, headers);
      expect(await sql(`SELECT last_used_at > ${ago("10 s")} AS written FROM sessions`)).toEqual([
        { written },
      ]);
    },
  );

  test("is a recent sign-in for ten minutes", async () => {
    const recent = async (secondsOld) => {
      const caller = await admit(guard.user, bearing({}, secondsOld));
      return verdict(() => guard.requireRecentSignIn(caller, "try"));
    };
    expect([await recent(540), await recent(601)]).toEqual(["admitted", "sign_in_again"]);
  });

  test("is described to the inspector even before it is recorded", async () => {
    const proof = guard.proofOf(await guard.privy().verifier.verify(bearing()["Access-Token"]));
    const state = await guard.readAccessState(proof);
    expect([proof.unlockHash, state.known, state.session_id]).toEqual([null, false, null]);
    expect(guard.stateChecks(state)).toMatchObject([
      { name: "account", code: "account_suspended", passed: true, fix: null },
      { name: "session", code: "session_revoked", passed: true, fix: null },
    ]);
  });
});

describe("an access rule", () => {
  test("declares its kind and scope", () => {
    const { probe, anyone, user, userUnlessOptional, adminsToken, ownerOrAdmin, admin, changeOfAccess } =
      guard;
    const rules = [probe, anyone, user, userUnlessOptional, adminsToken];
    expect(rules.map(({ kind }) => kind)).toEqual(["probe", "public", "user", "user", "admins_token"]);
    expect([
      guard.role("a", "b"),
      ownerOrAdmin("users:read"),
      admin("audit:read"),
      changeOfAccess,
    ]).toMatchObject([
      { kind: "role", roles: ["a", "b"] },
      { kind: "owner", scope: "users:read" },
      { kind: "admin", scope: "audit:read" },
      { kind: "change_of_access", scope: "admin" },
    ]);
  });

  test("for probes reads no token, and for anyone ignores a bad one", async () => {
    expect(await admit(guard.probe, bearing())).toEqual(NOBODY);
    expect(await admit(guard.anyone, BAD_TOKEN)).toEqual(NOBODY);
    expect((await admit(guard.anyone, bearing())).userDid).toBe(DID);
  });

  test("with ?optional=true excuses a missing token, and nothing else", async () => {
    const rule = guard.userUnlessOptional;
    expect(await admit(rule, {}, "?optional=true")).toEqual(NOBODY);
    expect((await admit(rule, bearing(), "?optional=true")).userDid).toBe(DID);
    expect(await verdict(admit(rule, BAD_TOKEN, "?optional=true"))).toBe("token_malformed");
    expect(await verdict(admit(rule, {}, "?optional=false"))).toBe("token_missing");
  });

  test("for admins refuses a member by name, and says if their key was wrong", async () => {
    const headers = await signIn();
    const refused = (message) => ({
      code: "admin_required",
      message: expect.stringMatching(message),
      options: { user: DID },
    });
    const rule = guard.admin("users:read");
    expect(await refusal(admit(guard.adminsToken, headers))).toMatchObject(refused(/^Only admins/));
    expect(await refusal(admit(rule, headers))).toMatchObject(refused(/^Only admins/));
    expect(await refusal(admit(rule, { ...headers, ...WRONG_KEY }))).toMatchObject(
      refused(/^X-Admin-Key is not/),
    );
    expect((await admit(guard.ownerOrAdmin("admin"), headers)).userDid).toBe(DID);
    expect(await verdict(admit(guard.ownerOrAdmin("admin")))).toBe("token_missing");
  });
});

describe("an admin", () => {
  const LOCKED = ["locked", "passkey_required", "passkey_required"];

  test.each([
    ["no passkey", ADMIN, "1 min", {}, ["open", "admitted", "admitted"]],
    ["no cookie", WITH_PASSKEY, "1 min", {}, LOCKED],
    ["another cookie", WITH_PASSKEY, "1 min", { Cookie: "__Host-sfluv-unlock=other" }, LOCKED],
    ["a new unlock", WITH_PASSKEY, "9 min", COOKIE, ["just_unlocked", "admitted", "admitted"]],
    ["an unlock of 11 minutes", WITH_PASSKEY, "11 min", COOKIE, ["unlocked", "admitted", "passkey_required"]],
    [
      "an unlock of nearly 8 hours",
      WITH_PASSKEY,
      "7:59",
      COOKIE,
      ["unlocked", "admitted", "passkey_required"],
    ],
    ["an unlock of over 8 hours", WITH_PASSKEY, "8:01", COOKIE, LOCKED],
  ])("with %s", async (_, columns, interval, cookie, expected) => {
    const headers = { ...(await signIn(columns)), ...cookie };
    await setSessions(unlockedAgo(interval));
    const caller = await admit(guard.adminsToken, headers);
    expect([
      caller.adminMode,
      await verdict(admit(guard.admin("users:read"), headers)),
      await verdict(admit(guard.changeOfAccess, headers)),
    ]).toEqual(expected);
    expect(caller.roles).toEqual(expected === LOCKED ? ["voter"] : ["admin", "voter"]);
    expect(await verdict(() => guard.requireRole(caller, ["merchant"]))).toBe(expected[1]);
    expect(await verdict(() => guard.requireRecentUnlock(caller))).toBe(expected[2]);
  });

  test("with no passkey is locked where passkeys are required, and told how to unlock", async () => {
    const { admin } = await loadGuard({ ADMIN_PASSKEYS: "required" });
    const { code, message } = await refusal(admit(admin("admin"), await signIn(ADMIN)));
    expect([code, message]).toEqual(["passkey_required", expect.stringMatching(/^Your role is locked/)]);
  });
});

describe("staff", () => {
  beforeEach(defineRoles);

  test("have their own roles' scopes and no other", async () => {
    const headers = await signIn(STAFF);
    expect(await admit(guard.admin("users:read"), headers)).toMatchObject({
      roles: ["voter", "clerk", "auditor", "reader"],
      scopes: ["audit:read", "users:read"],
      adminMode: "open",
    });
    const { code, message, options } = await refusal(admit(guard.admin("metrics:read"), headers));
    expect([code, options]).toEqual(["scope_required", { user: DID }]);
    expect(message).toMatch(/^This needs the metrics:read scope.* only audit:read, users:read\./);
    expect(await verdict(admit(guard.changeOfAccess, headers))).toBe("scope_required");
    expect(await verdict(admit(guard.role("other"), headers))).toBe("role_required");
    const caller = await admit(guard.user, headers);
    expect((await refusal(() => guard.requireRightToChangeAccess(caller))).message).toMatch(
      /needs the admin scope/,
    );
  });

  test("who are locked have only their roles that carry no scope", async () => {
    const headers = await signIn(`${STAFF}, has_passkey = true`);
    expect(await admit(guard.adminsToken, headers)).toMatchObject({ roles: ["voter", "reader"], scopes: [] });
    const rules = [
      guard.admin("users:read"),
      guard.role("clerk"),
      guard.role("other"),
      guard.role("other", "reader"),
    ];
    const refusals = await Promise.all(rules.map((rule) => refusal(admit(rule, headers))));
    expect(refusals.map((one) => one?.code)).toEqual([
      "passkey_required",
      "passkey_required",
      "role_required",
      undefined,
    ]);
    expect(refusals.slice(0, 3).map(({ options }) => options.user)).toEqual([DID, DID, DID]);
    await setSessions(unlockedAgo("1 min"));
    expect((await admit(guard.role("clerk"), { ...headers, ...COOKIE })).scopes).toHaveLength(2);
  });

  test("are members when their roles carry no scope, and lend none to a key", async () => {
    const member = await signIn("roles = '{reader}', has_passkey = true", OTHER);
    expect(await admit(guard.user, member)).toMatchObject({
      roles: ["reader"],
      scopes: [],
      adminMode: "none",
    });
    const both = { ...(await signIn(STAFF)), ...(await newKey("{metrics:read}")).headers };
    expect((await admit(guard.admin("metrics:read"), both)).scopes).toEqual(["metrics:read"]);
  });
});

describe("the unlock cookie", () => {
  const read = (from, headers) => from.unlockHashIn(request(headers));

  test("on HTTPS is Secure, and counts only under its own name and from our own pages", () => {
    const attributes = "HttpOnly; Secure; SameSite=Strict";
    expect(guard.unlockCookie("s")).toBe(`__Host-sfluv-unlock=s; Path=/; Max-Age=28800; ${attributes}`);
    expect(guard.unlockCookie("")).toBe(`__Host-sfluv-unlock=; Path=/; Max-Age=0; ${attributes}`);
    for (const Origin of [SITE, ""]) expect(read(guard, { ...COOKIE, Origin })).toBe(sha256("secret"));
    expect(read(guard, { ...COOKIE, Origin: "https://other.example.org" })).toBeNull();
    expect(read(guard, { Cookie: "sfluv-unlock=secret; x__Host-sfluv-unlock=secret" })).toBeNull();
  });

  test("on plain HTTP has a name that Safari keeps, and either name counts", async () => {
    const local = await loadGuard({ PUBLIC_URL: "http://localhost:8080" });
    expect(local.unlockCookie("s")).toBe("sfluv-unlock=s; Path=/; Max-Age=28800; HttpOnly; SameSite=Strict");
    expect(read(local, { Cookie: "a=b; sfluv-unlock=secret" })).toBe(sha256("secret"));
    expect(read(local, COOKIE)).toBe(sha256("secret"));
  });
});

describe("a key", () => {
  const send = (headers) => admit(guard.admin("users:read"), headers);
  const failures = () => sql(`SELECT count, resets_at > now() + interval '40 s' AS fresh FROM key_failures`);
  const haveFailed = (count, wait, address = meta.network) =>
    sql("INSERT INTO key_failures VALUES ($1, $2, now() + $3::interval)", [address, count, wait]);

  test("from the settings has every scope, and acts as the first admin who is not suspended", async () => {
    const key = {
      id: "ADMIN_KEY",
      name: "ADMIN_KEY",
      scopes: ["admin"],
      secretHash: null,
      expiresAt: null,
      retiring: false,
    };
    expect(await admit(guard.changeOfAccess, BOOTSTRAP)).toEqual({ ...NOBODY, key, scopes: ["admin"] });
    await sql(`INSERT INTO users (id, search_text, roles, suspended) VALUES
      ('did:a', '', '{}', false), ('did:b', '', '{admin}', true), ('did:c', '', '{admin}', false)`);
    expect(await send({ ...BOOTSTRAP, ...BAD_TOKEN })).toEqual({
      ...NOBODY,
      key,
      scopes: ["admin"],
      userDid: "did:c",
    });
    expect(await failures()).toEqual([]);
  });

  test("that we issued has its own scopes only", async () => {
    const other = await newKey("{admin}");
    const { id, secretHash, headers } = await newKey();
    const caller = await send(headers);
    const expiresAt = new Date("2999-01-01Z");
    expect(caller.key).toEqual({
      id,
      name: "Fictional",
      scopes: ["users:read"],
      secretHash,
      expiresAt,
      retiring: false,
    });
    expect([guard.hasScope(caller, "users:read"), guard.hasScope(caller, "users:write")]).toEqual([
      true,
      false,
    ]);
    expect(await verdict(admit(guard.changeOfAccess, headers))).toBe("scope_required");
    expect((await admit(guard.changeOfAccess, other.headers)).key.id).toBe(other.id);
  });

  test("that lacks a scope is told which it has", async () => {
    const { headers } = await newKey("{audit:read,users:read}");
    const { message } = await refusal(admit(guard.changeOfAccess, headers));
    expect(message).toMatch(/needs the admin scope, and key .* only audit:read, users:read\./);
  });

  test.each([
    ["admin_keys SET revoked_at = now()", "was revoked"],
    [`admin_keys SET expires_at = ${ago("1 s")}`, "has expired"],
    [`admin_key_secrets SET retires_at = ${ago("1 s")}`, "was rotated"],
  ])("after UPDATE %s is refused, and counts neither as a use nor as a guess", async (change, reason) => {
    const { headers } = await newKey();
    await sql(`UPDATE ${change}`);
    const { code, message } = await refusal(send(headers));
    expect([code, message]).toEqual(["admin_key_invalid", expect.stringContaining(reason)]);
    expect(await sql("SELECT last_used_at FROM admin_keys")).toEqual([{ last_used_at: null }]);
    expect(await failures()).toEqual([]);
  });

  test.each([
    ["NULL", true],
    [ago("61 s"), true],
    [ago("30 s"), false],
  ])("last used at %s has its use written: %s", async (lastUse, written) => {
    const [{ id, headers }] = [await newKey(), await newKey()];
    await sql(`UPDATE admin_keys SET last_used_at = ${lastUse}`);
    await send(headers);
    expect(await sql(`SELECT id FROM admin_keys WHERE last_used_at > ${ago("20 s")}`)).toEqual(
      written ? [{ id }] : [],
    );
  });

  test("beside a token acts as its user, without their roles, and only while their session lasts", async () => {
    await signIn(ADMIN, OTHER);
    const headers = { ...(await signIn(ADMIN)), ...BOOTSTRAP };
    expect(await send(headers)).toMatchObject({
      userDid: DID,
      roles: [],
      scopes: ["admin"],
      adminMode: "none",
      key: { id: "ADMIN_KEY" },
    });
    await setUser("suspended = true");
    expect(await verdict(send(headers))).toBe("account_suspended");
  });

  test("that is wrong leaves the verdict to the token, if there is one", async () => {
    await newKey();
    expect(await verdict(send(WRONG_KEY))).toBe("admin_key_invalid");
    expect(await verdict(send({ ...WRONG_KEY, ...BAD_TOKEN }))).toBe("token_malformed");
    expect(await send({ ...WRONG_KEY, ...(await signIn(ADMIN)) })).toMatchObject({ userDid: DID, key: null });
  });

  test("is refused unread after 20 wrong ones from its address", async () => {
    const { headers } = await newKey();
    await haveFailed(19, "30 s");
    expect(await verdict(send(WRONG_KEY))).toBe("admin_key_invalid");
    for (const sent of [WRONG_KEY, BOOTSTRAP, headers]) {
      const { code, options } = await refusal(send(sent));
      expect([code, options.headers["retry-after"] <= 30]).toEqual(["rate_limited", true]);
    }
    expect(await failures()).toEqual([{ count: 20, fresh: false }]);
    expect(await sql("SELECT last_used_at FROM admin_keys")).toEqual([{ last_used_at: null }]);
  });

  test("is never told to wait over a minute", async () => {
    await haveFailed(20, "2 min");
    expect((await refusal(send(BOOTSTRAP))).options.headers).toEqual({ "retry-after": "60" });
  });

  test("is not held back by another address, or by a minute that is over", async () => {
    await haveFailed(20, "30 s", "192.0.2.2/32");
    expect(await verdict(send(BOOTSTRAP))).toBe("admitted");
    await sql("DELETE FROM key_failures");
    await haveFailed(20, "-1 s");
    expect(await verdict(send(WRONG_KEY))).toBe("admin_key_invalid");
    expect(await failures()).toEqual([{ count: 1, fresh: true }]);
  });

  test("has a secret of 256 bits, of which a hash and the start are kept", () => {
    const { secret, ...kept } = guard.newSecret();
    expect(secret).toMatch(/^sfluv_[\w-]{43}$/);
    expect(kept).toEqual({ hash: sha256(secret), prefix: secret.slice(0, 12) });
    expect(guard.isSameSecret("", undefined)).toBe(false);
  });
});

describe("under the access lock", () => {
  const readmit = (caller) => guard.withAccessLock(caller, async (_, current) => current);

  test("its holder is told from a waiter, and from holders of locks like it", async ({ onTestFinished }) => {
    const url = await globalThis.guardDatabase;
    const key = "hashtext('sfluv.administer')::bigint";
    async function lock(database, keys) {
      const client = await connect(database);
      onTestFinished(() => client.end());
      return {
        pid: client.processID,
        held: client.query(`SELECT pg_advisory_lock(${keys})`).catch(() => {}),
        client,
      };
    }
    await (
      await lock(url, "17")
    ).held;
    await (
      await lock(url, `(${key} >> 32)::int, ${key}::int`)
    ).held;
    await (
      await lock(withDatabaseName(url, "postgres"), key)
    ).held;
    const holder = await lock(url, key);
    await holder.held;
    const waiter = await lock(url, key);
    await expect
      .poll(() => sql("SELECT FROM pg_locks WHERE NOT granted AND pid = $1", [waiter.pid]))
      .toHaveLength(1);

    const holders = await sql(guard.HOLDER_OF_ACCESS_LOCK.text);
    await holder.client.query("SELECT pg_advisory_unlock_all()");
    await waiter.held;
    expect(holders).toEqual([{ pid: holder.pid }]);
  });

  test("a change runs on the connection that is kept for it", async ({ onTestFinished }) => {
    const caller = await admit(guard.changeOfAccess, BOOTSTRAP);
    const connections = vi.spyOn(guard.pool("access"), "connect");
    onTestFinished(() => connections.mockRestore());
    await readmit(caller);
    expect(connections).toHaveBeenCalledOnce();
  });

  test("a change holds the lock", async () => {
    const locks = await guard.withAccessLock(
      await admit(guard.changeOfAccess, BOOTSTRAP),
      (tx) => tx.$queryRaw`SELECT mode FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()`,
    );
    expect(locks).toEqual([{ mode: "ExclusiveLock" }]);
  });

  test.each([
    [ADMIN, "UPDATE users SET suspended = true", "admin_required"],
    [ADMIN, "UPDATE users SET roles = '{}'", "admin_required"],
    [ADMIN, "UPDATE users SET has_passkey = true", "passkey_required"],
    [ADMIN, "UPDATE users SET roles = '{admin}'", "admitted"],
    [STAFF, "UPDATE roles SET scopes = '{audit:read}'", "scope_required"],
    [STAFF, "UPDATE users SET roles = '{admin}'", "admitted"],
    ["", "UPDATE users SET suspended = true", "session_revoked"],
    ["", "UPDATE sessions SET ended_at = now(), ended_by = 'user'", "session_revoked"],
    ["", "DELETE FROM sessions", "session_revoked"],
  ])("a user is checked again (%s; %s)", async (columns, change, expected) => {
    await defineRoles();
    const caller = await admit(guard.user, await signIn(columns));
    await sql(change);
    expect(await verdict(readmit(caller))).toBe(expected);
  });

  test("a member has the roles that they hold now, and a visitor is refused", async () => {
    const caller = await admit(guard.user, await signIn());
    await setUser("roles = '{voter}'");
    expect(await readmit(caller)).toEqual({ ...caller, roles: ["voter"] });
    expect(await verdict(readmit(NOBODY))).toBe("session_revoked");
  });

  test("a key is checked again", async () => {
    const caller = await admit(guard.changeOfAccess, (await newKey("{admin}")).headers);
    await sql("UPDATE admin_key_secrets SET retires_at = now() + interval '1 hour'");
    expect(await readmit(caller)).toEqual({ ...caller, key: { ...caller.key, retiring: true } });
    await sql("UPDATE admin_keys SET revoked_at = now() - interval '1 s'");
    expect(await verdict(readmit(caller))).toBe("admin_key_invalid");
  });
});

test("a member passes only their own roles' checks, and has no scope", async () => {
  const caller = { ...NOBODY, roles: ["voter"], lockedRoles: [] };
  expect(await verdict(() => guard.requireRole(caller, ["merchant", "voter"]))).toBe("admitted");
  expect((await refusal(() => guard.requireRole(caller, ["a", "b"]))).message).toMatch(/the a or b role/);
  expect((await refusal(() => guard.requireScope(caller, "users:read"))).message).toMatch(/^Only admins/);
  expect(await verdict(() => guard.requireRightToChangeAccess(caller))).toBe("admin_required");
  expect([guard.isBuiltIn("voter"), guard.isBuiltIn("clerk")]).toEqual([true, false]);
});

describe("a scope", () => {
  test("is a fixed one, grant: and a role other than admin, or app: and up to 60 characters", () => {
    const good = ["admin", "users:suspend", "grant:pro", "app:a", "app:a_0.b:c-d", `app:${"a".repeat(60)}`];
    const bad = [
      "",
      "users",
      "toString",
      "grant:",
      "grant:admin",
      "grant:Pro",
      "xgrant:pro",
      "app:",
      "app:A",
      "app:a b",
      "xapp:a",
      `app:${"a".repeat(61)}`,
    ];
    expect([...good, ...bad].filter(guard.isScope)).toEqual(good);
  });

  test("includes no other, except that admin includes all, and users:write includes users:suspend", () => {
    const all = ["users:read", "users:suspend", "users:write", "grant:pro", "app:a", "app:a:b", "admin"];
    for (const held of all) {
      const expected = { admin: all, "users:write": ["users:suspend", held] }[held] ?? [held];
      expect(all.filter((scope) => guard.hasScope({ scopes: [held] }, scope))).toEqual(expected);
    }
  });

  test("of users:write or any grant: reaches the route that grants roles, which then asks for the role's own", async () => {
    const verdicts = [];
    for (const scopes of ["{users:write}", "{app:a,grant:pro}", "{users:suspend,app:grant:pro}"]) {
      const { headers } = await newKey(scopes);
      const grant = async (role) => guard.requireRightToGrant(await admit(guard.granter, headers), role);
      verdicts.push([
        await verdict(admit(guard.granter, headers)),
        await verdict(grant("pro")),
        await verdict(grant("voter")),
      ]);
    }
    const [yes, no] = ["admitted", "scope_required"];
    expect(verdicts).toEqual([
      [yes, yes, yes],
      [yes, yes, no],
      [no, no, no],
    ]);
    expect((await refusal(admit(guard.granter, { ...(await signIn()), ...WRONG_KEY }))).message).toMatch(
      /^X-Admin-Key is not/,
    );
    expect(guard.granter).toMatchObject({
      kind: "admin",
      scope: "users:write",
      also: { scope: "grant:ROLE" },
    });
  });

  test("other than admin lets staff change only a member's roles, and a key anyone's", async () => {
    const [staff, member] = [{ ...NOBODY, scopes: ["users:write"] }, { scopes: [] }];
    const change = (caller, user) => () => guard.requireRightToChangeRolesOf(caller, user);
    expect((await refusal(change(staff, staff))).message).toMatch(/^Staff can't change their own/);
    for (const allowed of [
      change(staff, member),
      change({ ...staff, scopes: ["admin"] }, staff),
      change({ ...staff, key: { id: "k" } }, staff),
    ])
      expect(await verdict(allowed)).toBe("admitted");
  });

  test("is needed by a key on an owner's route, even beside an ended session", async () => {
    const headers = { ...(await signIn("suspended = true")), ...(await newKey()).headers };
    for (const rule of [guard.ownerOrAdmin("audit:read"), guard.admin("audit:read")])
      expect(await verdict(admit(rule, headers))).toBe("scope_required");
  });
});

test("a proxy's check reads a key only with ?keys=true, and then counts a wrong one as a guess", async () => {
  const [rule, { id, headers }] = [guard.userOrKeyIfAsked, await newKey()];
  const guesses = () => sql("SELECT count FROM key_failures");
  for (const sent of [headers, WRONG_KEY])
    expect(await verdict(admit(rule, sent, "?keys=false"))).toBe("token_missing");
  expect(await guesses()).toEqual([]);
  expect((await admit(rule, headers, "?keys=true")).key.id).toBe(id);
  expect(await verdict(admit(rule, WRONG_KEY, "?keys=true"))).toBe("admin_key_invalid");
  expect(await guesses()).toEqual([{ count: 1 }]);
  expect(await admit(rule, {}, "?keys=true&optional=true")).toEqual(NOBODY);
  expect(rule).toMatchObject({ kind: "user", also: { scope: "app:NAME" } });
});

test("a member reaches their passkeys only while they still have one, and staff always", async () => {
  const headers = await signIn();
  const verdicts = () =>
    Promise.all([guard.passkeyOwner, guard.adminsToken].map((rule) => verdict(admit(rule, headers))));
  expect(await verdicts()).toEqual(["admin_required", "admin_required"]);
  await setUser("has_passkey = true");
  expect(await verdicts()).toEqual(["admitted", "admin_required"]);
  await setUser(`${ADMIN}, has_passkey = false`);
  expect(await verdicts()).toEqual(["admitted", "admitted"]);
  expect(guard.passkeyOwner).toMatchObject({
    kind: "admins_token",
    also: { who: expect.stringContaining("passkey") },
  });
});

test("roles are listed in the usual order, with unknown ones last", () => {
  expect(guard.inOrder(["newer", "voter", "admin"])).toEqual(["admin", "voter", "newer"]);
});

test("a role's name is a small letter, and up to 39 more letters, digits or joins", () => {
  const good = ["a", "editor_2-b", "a".repeat(40)];
  expect([...good, "", "2a", "Editor", "a b", "a,b", "a".repeat(41)].filter(guard.isRoleName)).toEqual(good);
});

test("the roles and scopes are the published ones", () => {
  const { User, NewKey } = JSON.parse(readFileSync("openapi.json", "utf8")).components.schemas;
  expect([guard.BUILT_IN_ROLES.map((role) => `is_${role}`), guard.SCOPES]).toEqual([
    Object.keys(User.properties).filter((field) => field.startsWith("is_")),
    NewKey.properties.scopes.items.anyOf[0].enum,
  ]);
});
