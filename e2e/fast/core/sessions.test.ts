import { auditOf, codeOf, signIn } from "../../support/access";
import { expect, newDid, test } from "../../support/fast";

const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";

const check = (client) => codeOf(client.get("/auth/check"));
const secondsFromNow = (seconds) => Math.floor(Date.now() / 1000) + seconds;

/** The other valid signature of the same content: (r, n - s). */
function mirror(token: string) {
  const [header, payload, signature] = token.split(".");
  const hex = Buffer.from(signature, "base64url").toString("hex");
  const s = (P256_ORDER - BigInt(`0x${hex.slice(64)}`)).toString(16).padStart(64, "0");
  return `${header}.${payload}.${Buffer.from(hex.slice(0, 64) + s, "hex").toString("base64url")}`;
}

test("signing out ends the session and its later tokens, and no other session", async ({ api, stack }) => {
  const laptop = await signIn(api, stack);
  const { did, sid } = laptop;
  const [phone, stranger] = [await signIn(api, stack, { did }), await signIn(api, stack, { sid })];
  expect(await codeOf(laptop.post("/auth/logout"))).toBe(204);

  const refreshed = await signIn(api, stack, { did, sid, iat: secondsFromNow(5) });
  expect([await check(laptop), await check(refreshed)]).toEqual(["session_revoked", "session_revoked"]);
  expect([await check(phone), await check(stranger)]).toEqual([204, 204]);
});

test("a token with no sid stays ended when its signature is rewritten", async ({ api, stack }) => {
  const user = await signIn(api, stack, { sid: null });
  const twin = api.as({ "Access-Token": mirror(user.token) });
  expect(mirror(user.token)).not.toBe(user.token);
  expect(await check(twin)).toBe(204);
  await user.post("/auth/logout");
  expect([await check(user), await check(twin)]).toEqual(["session_revoked", "session_revoked"]);
  expect(await check(await signIn(api, stack, { did: user.did, sid: null, iat: secondsFromNow(5) }))).toBe(
    204,
  );
});

test("users see and end their own sessions, and nobody else's", async ({ api, stack }) => {
  const laptop = await signIn(api, stack);
  const phone = await signIn(api, stack, { did: laptop.did });
  await check(laptop.with({ "User-Agent": FIREFOX }));
  await check(phone.with({ "User-Agent": "curl/8.5.0" }));
  const { body: sessions } = await laptop.get("/users/sessions");
  expect(sessions).toMatchObject([
    { device: "curl", current: false },
    { device: "Firefox on Linux", current: true },
  ]);

  const path = `/users/sessions/${sessions[0].id}`;
  expect(await codeOf((await api.admin()).delete(path))).toBe("not_found");
  expect(await check(phone)).toBe(204);
  expect([await codeOf(laptop.delete(path)), await codeOf(laptop.delete(path))]).toEqual([204, 204]);
  expect(await check(phone)).toBe("session_revoked");
  expect((await laptop.get("/users/sessions")).body).toMatchObject([{ id: sessions[1].id }]);
});

test("twenty first requests at once start one session", async ({ api, stack }) => {
  const user = await signIn(api, stack);
  expect(await Promise.all(Array.from({ length: 20 }, () => check(user)))).toEqual(Array(20).fill(204));
  expect(await auditOf(api, { actor: user.did })).toMatchObject([{ action: "session.start" }]);
});

test("signing a user out everywhere ends every token issued so far, seen or not", async ({ api, stack }) => {
  const seen = await signIn(api, stack);
  const { did } = seen;
  const [unseen, bare] = [await signIn(api, stack, { did }), await signIn(api, stack, { did, sid: null })];
  await check(seen);
  expect(await codeOf(api.key.post(`/admin/users/${did}/sign-out`))).toBe(204);

  const later = (sid?) => signIn(api, stack, { did, sid, iat: secondsFromNow(2) });
  for (const client of [await later(seen.sid), seen, unseen, await later(unseen.sid), bare]) {
    const { body } = await client.get("/users");
    expect(body).toMatchObject({ code: "session_revoked", detail: expect.stringContaining("an admin") });
  }
  expect(await check(await later())).toBe(204);
});

test("a suspended user is refused in every session until they are restored", async ({ api, stack }) => {
  const user = await signIn(api, stack);
  await check(user);
  expect(await codeOf(api.key.post(`/admin/users/${user.did}/suspend`))).toBe(204);
  expect(await check(user)).toBe("account_suspended");
  expect(await check(await signIn(api, stack, { did: user.did }))).toBe("account_suspended");
  expect(await codeOf(user.get("/openapi.json"))).toBe(200);
  expect(await codeOf(api.key.post(`/admin/users/${user.did}/restore`))).toBe(204);
  expect(await check(user)).toBe(204);

  for (const action of ["suspend", "restore", "sign-out"]) {
    expect(await codeOf(api.key.post(`/admin/users/${newDid()}/${action}`))).toBe("not_found");
  }
});

test("a session's last use is written once a minute, not on each request", async ({ api, stack }) => {
  const user = await signIn(api, stack);
  const version = () => stack.sql("SELECT xmin::text FROM sessions WHERE user_id = $1", [user.did]);
  await check(user);
  const written = await version();
  for (let n = 0; n < 5; n++) expect(await check(user)).toBe(204);
  expect(await version()).toEqual(written);

  await stack.sql("UPDATE sessions SET last_used_at = now() - interval '1 hour' WHERE user_id = $1", [
    user.did,
  ]);
  const [session] = (await user.get("/users/sessions")).body;
  expect(Date.parse(session.last_used_at)).toBeGreaterThan(Date.now() - 60_000);
});

test("the sweep removes expired rows and revives nothing", async ({ api, stack }) => {
  async function session({ ended, expiredAgo, ...options }) {
    const user = await signIn(api, stack, options);
    await (ended ? user.post("/auth/logout") : check(user));
    const age = "UPDATE sessions SET token_expires_at = now() - $2::interval WHERE user_id = $1";
    if (expiredAgo) await stack.sql(age, [user.did, expiredAgo]);
    return user;
  }
  const endedLongAgo = await session({ ended: true, expiredAgo: "10 years" });
  const endedBare = await session({ ended: true, sid: null });
  const resting = await session({ expiredAgo: "89 days" });
  const idle = await session({ expiredAgo: "91 days" });
  const expiredBare = await session({ ended: true, sid: null, expiredAgo: "2 days" });
  await stack.sql("INSERT INTO key_failures VALUES ('192.0.2.99', 20, now() - interval '1 s')");

  // An instance sweeps at its first request.
  const instance = await stack.startInstance();
  await api.anonymous.at(instance.url).get("/openapi.json");
  const dids = [endedLongAgo, endedBare, resting, idle, expiredBare].map(({ did }) => did);
  const kept = () => stack.sql("SELECT user_id FROM sessions WHERE user_id = ANY ($1) ORDER BY seq", [dids]);
  await expect.poll(kept).toEqual(dids.slice(0, 3).map((user_id) => ({ user_id })));
  await instance.stop();

  expect(await stack.sql("SELECT FROM key_failures WHERE address = '192.0.2.99'")).toEqual([]);
  expect([await check(endedLongAgo), await check(endedBare)]).toEqual(["session_revoked", "session_revoked"]);
});
