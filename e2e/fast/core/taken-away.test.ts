import { auditOf, codeOf, setRole, signIn } from "../../support/access";
import { apiOf, expect, newDid, test } from "../../support/fast";
import { age, withPasskey } from "../../support/passkeys";

const check = (client) => codeOf(client.get("/auth/check"));
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
const refreshed = (api, { did, sid }) => signIn(api, api.stack, { did, sid, iat: inSeconds(2) });
const act = (api, { did }, action) => api.key.post(`/admin/users/${did}/${action}`);

test.for([
  ["a sign-out", (api, user) => act(api, user, "sign-out")],
  ["an erasure", (api, user) => api.key.delete(`/admin/users/${user.did}`)],
])("a session that was refused during a suspension is ended by %s", async ([, end], { api, stack }) => {
  const [admin] = [await api.admin(), await api.admin()];
  await act(api, admin, "suspend");
  const thief = await signIn(api, stack, { did: admin.did });
  expect(await check(thief)).toBe("account_suspended");
  await end(api, admin);
  await act(api, admin, "restore");

  const again = await refreshed(api, thief);
  expect([await check(again), await codeOf(again.post("/users/passkeys/options"))]).toEqual([
    "session_revoked",
    "session_revoked",
  ]);
});

test("a session is not swept as idle during a suspension", async ({ api, stack }) => {
  const thief = await signIn(api, stack);
  await check(thief);
  await act(api, thief, "suspend");
  await age(api, thief, "token_expires_at", "91 days");
  await stack.instance.sweep();
  await act(api, thief, "sign-out");
  await act(api, thief, "restore");
  expect(await check(await refreshed(api, thief))).toBe("session_revoked");
});

test("a session whose first request crosses a sign-out is ended by it", async ({ api, stack }) => {
  const user = await signIn(api, stack, { iat: inSeconds(-30) });
  await check(user);
  // As if the sign-out had looked for sessions just before this one was stored, and committed just after.
  await stack.sql("UPDATE users SET signed_out_at = now() - interval '20 s' WHERE id = $1", [user.did]);
  expect(await check(await refreshed(api, user))).toBe("session_revoked");
});

test("refreshing an old session does not make it a recent sign-in", async ({ api, stack }) => {
  const old = await signIn(api, stack, { iat: inSeconds(-1800) });
  await check(old);
  expect(await codeOf((await refreshed(api, old)).delete("/users"))).toBe("sign_in_again");
});

test("a refusal is no sign-in, and the first request that is let in is one", async ({ ownStack }) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [erased, suspended] = [await api.member(), await api.member()];
  const unused = await signIn(api, stack, { did: erased.did });
  await api.key.delete(`/admin/users/${erased.did}`);
  await act(api, suspended, "suspend");
  const waiting = await signIn(api, stack, { did: suspended.did });
  const entries = async () =>
    (await auditOf(api, {})).filter(({ action }) => /^session\.(start|end)$/.test(action));
  const before = await entries();

  expect([await check(unused), await check(waiting)]).toEqual(["session_revoked", "account_suspended"]);
  expect(await entries()).toEqual(before);
  expect((await api.key.get(`/admin/users/${suspended.did}`)).body.sessions).toHaveLength(1);

  await act(api, suspended, "restore");
  expect([await check(waiting), await check(waiting)]).toEqual([204, 204]);
  const after = await entries();
  expect(after).toMatchObject([{ action: "session.start", actor: suspended.did }, ...before]);

  const stranger = await signIn(api, stack);
  await api.key.post("/admin/sign-out");
  expect(await check(stranger)).toBe("session_revoked");
  expect(await entries()).toEqual(after);
});

test("a file gives an erased account no role, and its report names each new admin", async ({ api }) => {
  const [erased, staying, promoted] = [await api.admin(), await api.admin(), await api.member()];
  await api.key.delete(`/admin/users/${erased.did}`);
  const stranger = newDid();
  const file = [erased.did, staying.did, promoted.did, stranger].map((id) => ({ id, is_admin: true }));
  for (const dry_run of [true, false]) {
    expect((await api.key.post(`/admin/users/import?dry_run=${dry_run}`, file)).body).toEqual({
      ...{ created: 1, updated: 1, unchanged: 2 },
      new_admins: [stranger, promoted.did],
      ...{ new_staff: [], ignored: [], left_out: 0, plan: expect.any(String) },
      warnings: [{ id: erased.did, message: expect.stringMatching(/erased.*admin/) }],
    });
  }
  expect((await api.key.get(`/admin/users/${erased.did}`)).body.user.is_admin).toBe(false);
});

test("an erased account in a file does not stand in for the last admin", async ({ ownStack }) => {
  const api = apiOf(await ownStack());
  const [erased, last] = [await api.admin(), await api.admin()];
  await api.key.delete(`/admin/users/${erased.did}`);
  const file = [
    { id: last.did, suspended: true },
    { id: erased.did, is_admin: true },
  ];
  expect(await codeOf(api.key.post("/admin/users/import", file))).toBe("last_admin");
});

test("a role that this release does not know survives each write of the others", async ({ api, stack }) => {
  const user = await api.member();
  await stack.sql("UPDATE users SET roles = '{from_later}' WHERE id = $1", [user.did]);
  await setRole(api.key, user, "voter", true);
  await api.key.post("/admin/users/import", [{ id: user.did, is_issuer: true }]);
  await setRole(api.key, user, "voter", false);
  expect(await stack.sql("SELECT roles FROM users WHERE id = $1", [user.did])).toEqual([
    { roles: ["issuer", "from_later"] },
  ]);
});

test("the inspector judges an unlocked admin's token alone", async ({ api }) => {
  const { locked, unlocked } = await withPasskey(api);
  for (const client of [locked, unlocked]) {
    const { body } = await client.post("/auth/inspect", { token: unlocked.token });
    const unlocked_here = client === unlocked;
    expect(body.account).toMatchObject({
      roles: [],
      locked: expect.stringContaining("locked"),
      unlocked_here,
      scopes_here: unlocked_here ? ["admin"] : [],
    });
  }
});
