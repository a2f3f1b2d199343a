import { auditOf, codeOf, holdBack, setRole, signIn } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { age, assertion, authenticator, creation, unlock, withPasskey } from "../../support/passkeys";

const newKey = { name: "Script", scopes: ["audit:read"] };

test("an unlock does not outlast the admin role", async ({ api }) => {
  const [{ unlocked }] = [await withPasskey(api), await api.admin()];
  for (const value of [false, true]) await setRole(api.key, unlocked, "admin", value);
  expect(await codeOf(unlocked.get("/admin/keys"))).toBe("passkey_required");
});

test("a locked admin's token is a member's, even while another browser holds the cookie", async ({ api }) => {
  const { locked, unlocked } = await withPasskey(api);
  await setRole(api.key, locked, "voter", true);

  expect(await codeOf(locked.get("/admin/users"))).toBe("passkey_required");
  expect(await codeOf(locked.get("/auth/check?role=organizer"))).toBe("passkey_required");
  expect((await locked.get("/auth/check?role=voter")).headers.get("x-user-roles")).toBe("voter");
  expect((await locked.get("/users")).body.user).toMatchObject({ is_admin: true, has_passkey: true });
  expect((await api.anonymous.post("/auth/inspect", { token: locked.token })).body).toMatchObject({
    valid: true,
    account: { roles: ["voter"], locked: expect.stringMatching(/Unlock .* needs a key/) },
  });

  expect((await unlocked.get("/auth/check")).headers.get("x-user-roles")).toBe("admin,voter");
  expect(await codeOf(locked.with(api.key.headers).post("/admin/keys", newKey))).toBe(201);
});

test("the cookie is no credential, and works only for its own session, from its own origin", async ({
  api,
  stack,
}) => {
  const { locked, passkey } = await withPasskey(api);
  const { headers } = await locked.post("/auth/unlock", await assertion(locked, passkey));
  const [Cookie, ...attributes] = headers.get("set-cookie").split("; ");
  expect(attributes).toEqual(["Path=/", "Max-Age=28800", "HttpOnly", "SameSite=Strict"]);
  const list = (client) => codeOf(client.with({ Cookie }).get("/admin/users"));

  expect(await list(api.anonymous)).toBe("token_missing");
  expect(await list(await api.member())).toBe("admin_required");
  const elsewhere = await api.member(locked.did);
  await unlock(elsewhere, passkey);
  expect(await list(elsewhere)).toBe("passkey_required");
  expect(await list(locked.with({ Origin: "http://localhost:1" }))).toBe("passkey_required");
  expect(await list(locked.with({ Origin: stack.publicUrl }))).toBe(200);

  expect((await locked.post("/auth/lock")).headers.get("set-cookie")).toContain("Max-Age=0");
  expect(await list(locked)).toBe("passkey_required");
  const actions = (await auditOf(api, { actor: locked.did })).map(({ action }) => action);
  expect(actions).toEqual(expect.arrayContaining(["passkey.add", "session.unlock", "session.lock"]));
});

test("an unlock is refused for a replayed, expired or foreign challenge, origin, host or key", async ({
  api,
  stack,
}) => {
  const { locked, passkey } = await withPasskey(api);
  const attempt = async (body) => codeOf(locked.post("/auth/unlock", await body));

  const once = await assertion(locked, passkey);
  expect((await Promise.all([attempt(once), attempt(once)])).sort()).toEqual([204, "passkey_invalid"]);

  const late = await assertion(locked, passkey);
  await stack.sql("UPDATE passkey_challenges SET expires_at = expires_at - interval '5 minutes'");
  const forged = await assertion(locked, passkey);
  forged.credential.response.signature = once.credential.response.signature;
  const refused = {
    expired: late,
    forged,
    "another session's": await assertion(await api.member(locked.did), passkey),
    "another origin": await assertion(locked, passkey, { origin: "https://example.org" }),
    "another host": await assertion(locked, passkey, { host: "example.org" }),
    "no user verification": await assertion(locked, passkey, { verified: false }),
    "another admin's passkey": await assertion(locked, (await withPasskey(api)).passkey),
    "no challenge": { credential: passkey.get({ challenge: "\0" }) },
  };
  for (const [name, body] of Object.entries(refused))
    expect(await attempt(body), name).toBe("passkey_invalid");
});

test("a new passkey is refused from another origin, unverified, with a certificate, or twice", async ({
  api,
  stack,
}) => {
  const [admin, passkey] = [await api.admin(), authenticator(stack.publicUrl)];
  const add = async (body, by = admin) => (await by.post("/users/passkeys", await body)).body;
  expect((await add(creation(admin, passkey, { origin: "https://example.org" }))).code).toBe(
    "passkey_invalid",
  );
  expect((await add(creation(admin, passkey, { verified: false }))).code).toBe("passkey_invalid");
  const options = (await admin.post("/users/passkeys/options")).body;
  const credential = passkey.create(options, {}, new Map([["x5c", [new Uint8Array(1)]]]));
  expect((await add({ name: "Attested", credential })).detail).toContain("certificate");
  expect((await add(creation(admin, passkey))).name).toBe("Fictional laptop");
  const other = await api.admin();
  expect((await add(creation(other, passkey), other)).detail).toContain("added already");
});

test("the first passkey needs a new sign-in, and later ones the passkey", async ({ api, stack }) => {
  const admin = await api.admin();
  const begun = await creation(admin, authenticator(stack.publicUrl));
  await age(api, admin, "created_at", "11 minutes");
  expect(await codeOf(admin.post("/users/passkeys/options"))).toBe("sign_in_again");
  expect(await codeOf(admin.post("/users/passkeys", begun))).toBe("sign_in_again");

  const { locked } = await withPasskey(api);
  const borrowed = authenticator(stack.publicUrl).create((await locked.post("/auth/unlock/options")).body);
  expect(await codeOf(locked.post("/users/passkeys", { name: "Thief", credential: borrowed }))).toBe(
    "passkey_required",
  );
});

test("a change to who is an admin needs a recent unlock, and any unlock ends after 8 hours", async ({
  api,
}) => {
  const [{ unlocked, passkey }, member, other] = [
    await withPasskey(api),
    await api.member(),
    await api.admin(),
  ];
  await age(api, unlocked, "unlocked_at", "10 minutes 1 second");
  expect(await codeOf(setRole(unlocked, member, "voter", true))).toBe(201);
  expect(await codeOf(setRole(unlocked, member, "admin", true))).toBe("passkey_required");
  expect(await codeOf(setRole(unlocked, other, "admin", false))).toBe("passkey_required");
  expect(await codeOf(unlocked.post(`/admin/users/${other.did}/suspend`))).toBe("passkey_required");

  const again = await unlock(unlocked, passkey);
  expect(await codeOf(setRole(again, member, "admin", true))).toBe(201);
  await age(api, again, "unlocked_at", "7 hours 59 minutes");
  expect(await codeOf(again.get("/admin/users"))).toBe(200);
  await age(api, again, "unlocked_at", "8 hours");
  expect(await codeOf(again.get("/admin/users"))).toBe("passkey_required");
});

test("an admin who locks in the middle of a request gets no key from it", async ({ api, stack }) => {
  const { unlocked } = await withPasskey(api);
  const finish = await holdBack(`${stack.url}/admin/keys`, unlocked.headers, newKey);
  await unlocked.post("/auth/lock");
  expect((await finish()).body.code).toBe("passkey_required");
});

test("removing a passkey locks other sessions, and a reset ends them all", async ({ api, stack }) => {
  const { unlocked, passkey, id } = await withPasskey(api);
  const spare = authenticator(stack.publicUrl);
  await unlocked.post("/users/passkeys", await creation(unlocked, spare));
  const lost = await unlock(await api.member(unlocked.did), passkey);
  expect(await codeOf((await withPasskey(api)).unlocked.delete(`/users/passkeys/${id}`))).toBe("not_found");
  expect(await codeOf(unlocked.delete(`/users/passkeys/${id}`))).toBe(204);
  expect(await codeOf(lost.get("/admin/users"))).toBe("passkey_required");
  expect(await codeOf(lost.post("/auth/unlock", await assertion(lost, passkey)))).toBe("passkey_invalid");
  expect((await unlocked.get("/users/passkeys")).body).toHaveLength(1);

  expect(await codeOf(api.key.delete(`/admin/users/${lost.did}/passkeys`))).toBe(204);
  for (const session of [lost, unlocked]) expect(await codeOf(session.get("/users"))).toBe("session_revoked");
  const later = await signIn(api, stack, { did: lost.did, iat: Math.floor(Date.now() / 1000) + 2 });
  expect((await later.get("/users/passkeys")).body).toEqual([]);
  expect(await codeOf(later.get("/admin/users"))).toBe(200);
});

test("removing the last passkey ends the other sessions, which it had kept from being an admin's", async ({
  api,
}) => {
  const { unlocked, id } = await withPasskey(api);
  const stolen = await api.member(unlocked.did);
  expect(await codeOf(unlocked.delete(`/users/passkeys/${id}`))).toBe(204);
  expect(await codeOf(stolen.get("/admin/users"))).toBe("session_revoked");
  expect(await codeOf(unlocked.get("/admin/users"))).toBe(200);
});

test("when passkeys are required, an admin without one is locked, and an unlock spans instances", async ({
  ownStack,
}) => {
  const site = "https://app.example.org";
  const stack = await ownStack({ env: { ADMIN_PASSKEYS: "required", PUBLIC_URL: site } });
  const api = apiOf(stack);
  expect(await codeOf((await api.admin()).get("/admin/users"))).toBe("passkey_required");

  const { locked, passkey } = await withPasskey(api, site);
  const begun = await assertion(locked, passkey);
  const { headers } = await locked.at((await stack.startInstance()).url).post("/auth/unlock", begun);
  const Cookie = headers.get("set-cookie").split(";")[0];
  expect(await codeOf(locked.with({ Cookie }).get("/admin/users"))).toBe(200);

  const moved = await stack.startInstance({ env: { PUBLIC_URL: "https://moved.example.org" } });
  expect((await locked.at(moved.url).post("/auth/unlock/options")).body.detail).toContain(
    "are for app.example.org",
  );
});
