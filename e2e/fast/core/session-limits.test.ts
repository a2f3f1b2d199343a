import { auditOf, codeOf, signIn } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { age } from "../../support/passkeys";

const soon = () => Math.floor(Date.now() / 1000) + 2;

test("a session ends for good when it is idle or old, even when Privy refreshes its token", async ({
  ownStack,
}) => {
  const stack = await ownStack({ env: { SESSION_IDLE_MINUTES: "5", SESSION_MAX_HOURS: "12" } });
  const api = apiOf(stack);
  const unlimited = await stack.startInstance({ env: { SESSION_IDLE_MINUTES: "0", SESSION_MAX_HOURS: "0" } });

  for (const [column, within, past, ended_by] of [
    ["last_used_at", "4 minutes", "5 minutes", "idleness"],
    ["created_at", "11 hours 59 minutes", "12 hours", "age"],
  ]) {
    const user = await signIn(api, stack);
    await user.get("/users");
    await age(api, user, column, within);
    expect(await codeOf(user.get("/users"))).toBe(200);
    await age(api, user, column, past);
    expect((await api.key.get(`/admin/users/${user.did}`)).body.sessions).toEqual([]);
    expect((await api.anonymous.post("/auth/inspect", { token: user.token })).body.code).toBe(
      "session_expired",
    );

    const refreshed = await signIn(api, stack, { did: user.did, sid: user.sid });
    expect(await codeOf(refreshed.get("/users"))).toBe("session_expired");
    expect(await codeOf(refreshed.at(unlimited.url).get("/users"))).toBe("session_expired");
    expect((await auditOf(api, { action: "session.end" }))[0].changes.ended_by.after).toBe(ended_by);
    expect(await codeOf((await signIn(api, stack, { did: user.did })).get("/users"))).toBe(200);
  }

  const busy = await api.member();
  await age(api, busy, "last_used_at", "10 seconds");
  await busy.get("/users");
  const fresh = "SELECT FROM sessions WHERE user_id = $1 AND last_used_at > created_at";
  expect(await stack.sql(fresh, [busy.did]), "a short limit notes use more often").toHaveLength(1);
});

test("signing everyone out ends every session and token so far, seen or not, and the sweep revives none", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [seen, dormant, unseen] = [
    await signIn(api, stack),
    await signIn(api, stack),
    await signIn(api, stack),
  ];
  await Promise.all([seen.get("/users"), dormant.get("/users")]);
  const admin = await api.admin();
  expect(await codeOf(admin.post("/admin/sign-out"))).toBe(204);

  const refreshed = ({ did, sid }) => signIn(api, stack, { did, sid, iat: soon() });
  for (const client of [admin, unseen, await refreshed(seen), await refreshed(unseen)]) {
    expect(await codeOf(client.get("/users"))).toBe("session_revoked");
  }
  expect(await codeOf((await signIn(api, stack, { did: seen.did, iat: soon() })).get("/users"))).toBe(200);
  expect(await auditOf(api, { action: "session.end_all" })).toMatchObject([{ actor: admin.did }]);

  await age(api, dormant, "token_expires_at", "91 days");
  await api.anonymous.at((await stack.startInstance()).url).get("/openapi.json");
  const endOf = () => stack.sql("SELECT ended_by FROM sessions WHERE user_id = $1", [dormant.did]);
  await expect.poll(endOf).toEqual([{ ended_by: "admin" }]);
});
