// Does each step of a history twice, to the model and to the real handlers, and demands that they agree.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { hash, randomUUID } from "node:crypto";
import pg from "pg";
import { onTestFinished } from "vitest";
import { apiOf, newDid } from "../../support/client";
import { authenticator } from "../../support/passkeys";
import { AccessModel, newUser } from "./access-model";

export type Settings = AccessModel["limits"];

const NO_ID = "00000000-0000-4000-8000-000000000000";
const TABLES = [
  "admin_key_secrets",
  "admin_keys",
  "everyone_signed_out",
  "passkeys",
  "roles",
  "sessions",
  "users",
];

/** After each step, every credential is asked about one of these in turn. Undefined stands for one of our own routes. */
const PROBES = [
  undefined,
  "app:reports",
  "users:write",
  undefined,
  "grant:pro",
  "app:reports",
  "users:suspend",
];

const orZero = (limit: number) => String(limit === Infinity ? 0 : limit);

/** Resolves to a function that empties the database and gives a new world. */
export async function startWorld(ownStack, allSettings: Settings[]) {
  const stack = await ownStack({ sweepsByItself: false });
  const database = new pg.Client(stack.databaseUrl);
  await database.connect();
  onTestFinished(() => database.end());
  const instances = new Map();
  for (const settings of allSettings) {
    const env = {
      SESSION_IDLE_MINUTES: orZero(settings.idle),
      SESSION_MAX_HOURS: orZero(settings.age / 60),
      ADMIN_PASSKEYS: settings.passkeysRequired ? "required" : "optional",
    };
    instances.set(settings, await stack.startInstance({ env }));
  }

  // Time passes by moving every stored time, and every token's, into the past.
  const { rows } = await database.query(
    `SELECT table_name AS name, string_agg(format('%1$I = %1$I - make_interval(mins => :minutes)', column_name), ', ') AS moves
     FROM information_schema.columns WHERE table_name = ANY ($1) AND udt_name = 'timestamptz' GROUP BY 1`,
    [TABLES],
  );
  const passTime = rows.map(({ name, moves }) => `UPDATE ${name} SET ${moves}`).join(";");
  // A sign-in's entry shows that a deleted user came back. The log refuses updates unless its trigger is off.
  const ageSignIns = (minutes, dids) => `SET LOCAL session_replication_role = replica;
    UPDATE audit_log SET at = at - make_interval(mins => ${minutes})
    WHERE action = 'session.start' AND actor IN (${dids.map(pg.escapeLiteral)})`;

  return async (settings: Settings, staffScopes: string[], keyScopes: string[]) => {
    await database.query(TABLES.map((name) => `DELETE FROM ${name}`).join(";"));
    const { url, sweep } = instances.get(settings);
    const world = newWorld(apiOf({ ...stack, url }), settings, {
      sweep,
      query: (text, values) => database.query(text, values),
      passTime: (minutes, dids) =>
        database.query(`${passTime.replaceAll(":minutes", minutes)}; ${ageSignIns(minutes, dids)}`),
    });
    for (const [slot, name] of ["ann", "ann", "bob", "cat"].entries()) await world.signIn(slot, name, "open");
    await world.defineRole("ADMIN_KEY", "pro", []);
    await world.createKey("ADMIN_KEY", "key A", ["users:write"]);
    await world.createKey("ADMIN_KEY", "key B", keyScopes);
    await world.importUser("ADMIN_KEY", "dan", [], false);
    await world.checkEveryCredential();
    for (const name of ["ann", "bob"]) await world.setRole("ADMIN_KEY", name, "admin", true);
    await world.defineRole("ADMIN_KEY", "editor", staffScopes);
    await world.setRole("ADMIN_KEY", "cat", "editor", true);
    for (const page of ["page 1", "page 2"]) await world.readRoles(page);
    return world;
  };
}

function newWorld(api, settings: Settings, server) {
  const users = Object.fromEntries(
    ["ann", "bob", "cat", "dan"].map((name) => [name, { model: newUser(), did: newDid(), passkeys: [] }]),
  );
  const model = new AccessModel(
    Object.values(users).map((user) => user.model),
    settings,
  );
  /** Browsers by number, and keys by name. Each has its `client`, and its counterpart in the `model`. */
  const held = {
    ADMIN_KEY: { client: api.key, model: { scopes: ["admin"], expiresAt: Infinity, dead: false } },
  };
  const browsers = () => Object.values(held).filter(({ sid }) => sid);
  /** The list of roles as each open page last read it: the server's `revisions`, and the `model`'s reading. */
  const pages = {};
  let steps = 0;

  async function mint(browser, iat = Date.now() / 1000) {
    const { user, sid, cookie } = Object.assign(browser, { iat });
    const token = await api.stack.sandbox.mintToken({ did: user.did, claims: { sid, iat, exp: iat + 3600 } });
    browser.tokenAlone = api.as({ "Access-Token": token });
    browser.client = browser.tokenAlone.with({ Cookie: cookie });
  }

  async function refresh(browser) {
    model.refresh(browser.model);
    await mint(browser);
  }

  /** Resolves to the answer, or to false for a refusal that the model agrees with. */
  async function agree(isAllowed, request) {
    const answer = await request;
    ok(answer.status < 500, answer.body.detail);
    equal(
      answer.status < 400,
      isAllowed !== false,
      `The server answered ${answer.status} ${answer.body.detail}`,
    );
    return isAllowed !== false && answer;
  }

  /** A passkey's two requests. */
  async function ceremony({ client }, path, answerTo) {
    const options = await client.post(`${path}/options`);
    return options.status < 400 ? client.post(path, answerTo(options.body)) : options;
  }

  const onUser = (action, method, suffix) => (by, name) =>
    agree(
      model[action](held[by].model, users[name].model),
      held[by].client.send(method, `/admin/users/${users[name].did}${suffix}`),
    );

  async function checkBrowser(browser) {
    const { model: session, client, tokenAlone, cookie, isOpen } = browser;
    if (isOpen) model.visit(session);
    const wanted = (withCookie) => model.refusalOf(session) ?? model.rolesOf(session, { withCookie });
    async function check(by) {
      const { status, body, headers } = await by.get("/auth/check");
      return status === 204 ? headers.get("x-user-roles").split(",").filter(Boolean).sort() : body.code;
    }
    // A closed tab sends nothing, so we ask the inspector, which must leave no trace.
    async function inspect() {
      const { body } = await api.anonymous
        .with({ Cookie: cookie })
        .post("/auth/inspect", { token: client.token });
      return body.code ?? body.account.roles.sort();
    }
    const got = await (isOpen ? check(client) : inspect());
    deepEqual(got, wanted(isOpen));
    if (isOpen && cookie) deepEqual(await check(tokenAlone), wanted(false));
    if (isOpen && Array.isArray(got) && session.user.roles.size > 0) await checkScope(browser);

    // This holds whatever the model says.
    ok(!(browser.wasEnded && Array.isArray(got)), "An ended session came back.");
    browser.wasEnded ||= isOpen && /^session_/.test(got);
  }

  async function checkScope({ client, model: by, id, user }) {
    const scope = PROBES[steps % PROBES.length];
    const refusal =
      "scopes" in by && !model.works(by) ? /^admin_key_invalid$/ : /^(scope|admin|passkey)_required$/;
    if (!scope) {
      // That path names nobody, so a caller who gets past the guard is told only that.
      const { body } = await client.post("/admin/users/nobody/restore");
      return match(body.code, model.may(by, "users:suspend") ? /^not_found$/ : refusal);
    }
    const asksForKeys = steps % 3 > 0;
    const { body, headers } = await client.get(
      `/auth/check?scope=${scope}${asksForKeys ? "&keys=true" : ""}`,
    );
    const named = [headers.get("x-user-did"), headers.get("x-key-id")];
    const isRead = asksForKeys || user;
    if (isRead && model.may(by, scope)) return deepEqual(named, [user?.did ?? null, id ?? null], scope);
    deepEqual(named, [null, null], scope);
    match(body.code, isRead ? refusal : /^token_missing$/);
  }

  /** A user's roles and scopes, from the database, so that this does not depend on the model. */
  async function storedAccess({ did }) {
    const { rows } = await server.query(
      `SELECT unnest(roles || ARRAY(SELECT unnest(scopes) FROM roles WHERE name = ANY (u.roles))) AS name
       FROM users u WHERE id = $1`,
      [did],
    );
    return rows.map(({ name }) => name);
  }

  /** Sends a change that was decided on an old reading. An admin who is refused for that is told so. */
  async function fromPage(by, page, role, decide, request) {
    const isStale = model.isStale(pages[page].model, role);
    const isConflict = isStale && model.mayChangeAccess(held[by].model);
    const isAllowed = decide(pages[page].model);
    const answer = await request(pages[page].revisions.get(role));
    if (isConflict && answer.body.code !== "not_found" && answer.status !== 400)
      equal(answer.body.code, pages[page].revisions.has(role) ? "role_changed" : "role_exists");
    return agree(isAllowed, answer);
  }

  const definition = (scopes) =>
    scopes === "description only" ? { description: `Step ${steps}` } : { scopes };

  /** Every scope that a user who is not suspended, or a key that works, has been given. */
  const powers = () => [
    ...Object.values(users).flatMap(({ did, model: user }) =>
      user.suspended ? [] : model.scopesOf(user.roles).map((scope) => `${did} ${scope}`),
    ),
    ...[held["key A"], held["key B"]].flatMap((key) =>
      model.heldBy(key.model).map((scope) => `${key.id} ${scope}`),
    ),
  ];

  return {
    /** Resolves to whether the step was allowed. */
    async play(name, ...args) {
      const before = powers();
      const isByAdmin = args[0] in held && model.heldBy(held[args[0]].model).includes("admin");
      const actor = !isByAdmin && held[args[0]]?.user;
      const own = actor && (await storedAccess(actor));
      steps++;
      const result = await this[name](...args);
      // Only reviewing their own location may add one, `merchant`, and this world has no locations.
      const added = actor ? (await storedAccess(actor)).filter((one) => !own.includes(one)) : [];
      deepEqual(added, [], "Someone who is not an admin gave themselves a role or a scope.");
      await this.checkEveryCredential();
      const gained = powers().filter((power) => !before.includes(power));
      if (!isByAdmin) deepEqual(gained, [], "Someone gained a scope without an admin.");
      return result !== false;
    },
    async checkEveryCredential() {
      await Promise.all([
        ...browsers().map(checkBrowser),
        checkScope(held["key A"]),
        checkScope(held["key B"]),
      ]);
      model.now += 0.001;
    },

    signIn(slot, name, tab) {
      const user = users[name];
      const session = model.signIn(user.model);
      return mint(
        (held[slot] = { user, sid: randomUUID(), cookie: "", isOpen: tab === "open", model: session }),
      );
    },
    refresh: (slot) => refresh(held[slot]),
    refreshAll: () => Promise.all(browsers().map(refresh)),
    toggleTab: (slot) => void (held[slot].isOpen = !held[slot].isOpen),
    logOut: (slot) =>
      agree(model.endSession(held[slot].model, held[slot].model), held[slot].client.post("/auth/logout")),
    async endSession(slot, other) {
      const fingerprint = hash("sha256", `sid:${held[other].sid}`, "base64url");
      // A first request makes the row whose ID is needed.
      await held[slot].client.get("/auth/check");
      const { rows } = await server.query("SELECT id FROM sessions WHERE fingerprint = $1", [fingerprint]);
      const request = held[slot].client.delete(`/users/sessions/${rows[0]?.id ?? NO_ID}`);
      return agree(model.endSession(held[slot].model, held[other].model), request);
    },
    eraseSelf: (slot) => agree(model.eraseSelf(held[slot].model), held[slot].client.delete("/users")),

    async addPasskey(slot) {
      const [browser, passkey] = [held[slot], authenticator(api.stack.publicUrl)];
      const request = ceremony(browser, "/users/passkeys", (options) => ({
        name: "Key",
        credential: passkey.create(options),
      }));
      const answer = await agree(model.addPasskey(browser.model), request);
      if (answer) browser.user.passkeys.push({ ...passkey, id: answer.body.id });
      return answer;
    },
    async removePasskey(slot) {
      const { model: session, client, user } = held[slot];
      const request = client.delete(`/users/passkeys/${user.passkeys.at(-1)?.id ?? NO_ID}`);
      return (await agree(model.removePasskey(session), request)) && user.passkeys.pop();
    },
    async unlock(slot) {
      const browser = held[slot];
      const passkey = browser.user.passkeys.at(-1);
      const request = ceremony(browser, "/auth/unlock", (options) => ({ credential: passkey.get(options) }));
      const answer = await agree(model.unlock(browser.model), request);
      if (!answer) return false;
      browser.cookie = answer.headers.get("set-cookie").split(";")[0];
      await mint(browser, browser.iat);
    },
    // The browser keeps its cookie, as a thief would.
    lock: (slot) => agree(model.lock(held[slot].model), held[slot].client.post("/auth/lock")),

    setRole: (by, name, role, value) =>
      agree(
        model.setRole(held[by].model, users[name].model, role, value),
        held[by].client.put("/admin/users", { user_id: users[name].did, role, value }),
      ),
    defineRole: (by, role, scopes) =>
      agree(
        model.defineRole(held[by].model, role, definition(scopes).scopes),
        held[by].client.put(`/admin/roles/${role}`, definition(scopes)),
      ),
    deleteRole: (by, role) =>
      agree(model.deleteRole(held[by].model, role), held[by].client.delete(`/admin/roles/${role}`)),
    async readRoles(page) {
      const roles = (await api.key.get("/admin/roles")).body.filter(
        ({ name, built_in }) => !built_in || model.roles.has(name),
      );
      deepEqual(new Map(roles.map(({ name, scopes }) => [name, scopes])), model.roles);
      for (const { name, revision } of roles)
        ok(revision >= (pages[page]?.revisions.get(name) ?? 0), "A revision fell.");
      const revisions = new Map(roles.map(({ name, revision }) => [name, revision]));
      pages[page] = { revisions, model: new Map(model.changedAt) };
    },
    saveFromPage: (by, page, role, scopes) =>
      fromPage(
        by,
        page,
        role,
        (read) => model.defineRole(held[by].model, role, definition(scopes).scopes, read),
        (if_revision) =>
          held[by].client.put(`/admin/roles/${role}`, {
            ...definition(scopes),
            ...(if_revision === undefined ? { if_absent: true } : { if_revision }),
          }),
      ),
    // A page offers only the roles that it has read.
    grantFromPage: (by, page, name, role, value) =>
      pages[page].revisions.has(role) &&
      fromPage(
        by,
        page,
        role,
        (read) => model.setRole(held[by].model, users[name].model, role, value, read),
        (if_role_revision) =>
          held[by].client.put("/admin/users", { user_id: users[name].did, role, value, if_role_revision }),
      ),
    setSuspended: (by, name, value) =>
      agree(
        model.setSuspended(held[by].model, users[name].model, value),
        held[by].client.post(`/admin/users/${users[name].did}/${value ? "suspend" : "restore"}`),
      ),
    signOut: onUser("signOut", "POST", "/sign-out"),
    resetPasskeys: onUser("resetPasskeys", "DELETE", "/passkeys"),
    erase: onUser("erase", "DELETE", ""),
    signEveryoneOut: (by) =>
      agree(model.signEveryoneOut(held[by].model), held[by].client.post("/admin/sign-out")),
    importUser(by, name, roles, suspended) {
      const row = { id: users[name].did, suspended, roles };
      const isAllowed = model.importUser(held[by].model, users[name].model, roles, suspended);
      return agree(isAllowed, held[by].client.post("/admin/users/import", [row]));
    },

    async createKey(by, slot, scopes) {
      const key = model.createKey(held[by].model, scopes);
      const answer = await agree(key, held[by].client.post("/admin/keys", { name: slot, scopes }));
      if (!answer) return false;
      held[slot] = {
        model: key,
        id: answer.body.key.id,
        client: api.as({ "X-Admin-Key": answer.body.secret }),
      };
    },
    revokeKey: (by, slot) =>
      agree(
        model.revokeKey(held[by].model, held[slot].model),
        held[by].client.delete(`/admin/keys/${held[slot].id}`),
      ),

    async wait(minutes, then) {
      model.now += minutes;
      await server.passTime(
        minutes,
        Object.values(users).map(({ did }) => did),
      );
      if (then === "then sweep") await this.sweep();
      for (const browser of browsers()) {
        await mint(browser, browser.iat - minutes * 60);
        if (browser.isOpen && model.refusalOf(browser.model) === "token_expired") await refresh(browser);
      }
    },
    sweep() {
      model.sweep();
      return server.sweep();
    },
  };
}
