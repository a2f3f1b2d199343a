import { once } from "node:events";
import { get } from "node:http";
import { createGuard } from "@/exports/auth";
import { setRole, signIn } from "../../support/access";
import { apiOf, expect, newDid, test } from "../../support/fast";
import { standIn } from "../../support/stand-in";

const requestWith = (headers) => new Request("http://localhost/notes", { headers });
/** The user's DID, or the refusal. */
const outcome = (pending) =>
  pending.then(
    ({ userDid }) => userDid,
    ({ status, code }) => `${status} ${code}`,
  );

test("a token is read from a Request, Headers or a string, in either header", async ({ api, stack }) => {
  const { token, did } = await api.member();
  const { check } = createGuard(stack);
  const ways = [
    { "Access-Token": token },
    { "Access-Token": `Bearer ${token}` },
    { Authorization: `bearer ${token}` },
    { "Access-Token": token, Authorization: `Bearer ${token}` },
    { "Access-Token": token, Authorization: "Basic ZmljdGlvbmFs" },
    { "Access-Token": "null", Authorization: `Bearer ${token}` },
  ];
  const sources = [
    token,
    `Bearer ${token}`,
    ...ways.map(requestWith),
    ...ways.map((way) => new Headers(way)),
  ];
  for (const source of sources) expect(await check(source)).toEqual({ userDid: did, roles: [] });
});

test("nothing else stands in for a token", async ({ api, stack }) => {
  const { token, did } = await api.admin();
  const { check } = createGuard(stack);
  const request = new Request(`http://localhost/?token=${token}`, {
    headers: {
      Cookie: `privy-token=${token}`,
      Authorization: token,
      "X-Admin-Key": stack.adminKey,
      "X-User-Did": did,
      "X-User-Roles": "admin",
    },
  });
  for (const source of [request, undefined, null, "", "Bearer null", {}]) {
    expect(await outcome(check(source))).toBe("403 token_missing");
  }
  for (const source of ["nonsense", `${token}\r\nX: 1`, `${token}é☃`, "a".repeat(20_000)]) {
    expect(await outcome(check(source))).toBe("403 token_malformed");
  }
});

test("two different tokens are refused, in a web request and in Node's", async ({ api, stack }) => {
  const [one, other] = [await api.member(), await api.member()];
  const { check } = createGuard(stack);
  const service = await standIn((_, response) => response.end());
  async function both(...headers: [string, string][]) {
    const [response] = await once(
      get(service.url, { headers: ["Host", "a", ...headers.flat()] }),
      "response",
    );
    response.resume();
    return Promise.all([service.seen.at(-1), requestWith(headers)].map((source) => outcome(check(source))));
  }
  const plain = ({ token }) => ["Access-Token", token];
  const bearer = ({ token }) => ["Authorization", `Bearer ${token}`];
  for (const first of [plain, bearer]) {
    expect(await both(first(one))).toEqual([one.did, one.did]);
    for (const second of [plain, bearer]) {
      expect(await both(first(one), second(other))).toEqual(["403 token_malformed", "403 token_malformed"]);
    }
  }
});

test("a role, a sign-out and a suspension each hold from the next request", async ({ api, stack }) => {
  const [member, other, admin] = [await api.member(), await api.member(), await api.admin()];
  const asEditor = ({ token }) => outcome(createGuard(stack).check(token, { roles: ["voter", "editor"] }));
  expect(await asEditor(admin), "before the role exists").toBe("400 invalid_input");

  await api.key.put("/admin/roles/editor", { scopes: [] });
  expect(await asEditor(admin)).toBe(admin.did);
  expect(await asEditor(member)).toBe("403 role_required");
  await setRole(api.key, member, "editor", true);
  expect(await asEditor(member)).toBe(member.did);
  await setRole(api.key, member, "editor", false);
  expect(await asEditor(member)).toBe("403 role_required");
  await member.post("/auth/logout");
  expect(await asEditor(member)).toBe("403 session_revoked");
  await api.key.post(`/admin/users/${other.did}/suspend`);
  expect(await asEditor(other)).toBe("403 account_suspended");
});

test("protect gives its handler the request, the user and the context, and catches none of its errors", async ({
  api,
  stack,
}) => {
  const member = await api.member();
  await setRole(api.key, member, "voter", true);
  const { protect } = createGuard(stack);
  const handler = protect({}, async (request, user, context) =>
    Response.json([await request.text(), user, context]),
  );
  const request = new Request("http://localhost/", {
    method: "POST",
    headers: member.headers,
    body: "Hello",
  });
  expect(await (await handler(request, { id: 7 })).json()).toEqual([
    "Hello",
    { userDid: member.did, roles: ["voter"] },
    { id: 7 },
  ]);
  const failing = protect({}, () => Promise.reject(new Error("The handler's own")));
  await expect(failing(requestWith(member.headers))).rejects.toThrow("The handler's own");
});

test("the server's refusal reaches the caller with its code, request ID and Retry-After", async ({
  ownStack,
}) => {
  const stack = await ownStack({ env: { RATE_LIMIT_PER_MINUTE: "1" } });
  const handler = createGuard(stack).protect({}, () => new Response());
  const token = await stack.sandbox.mintToken({ did: newDid(), expiresInSeconds: -1 });
  const send = () => handler(requestWith({ "Access-Token": token }));

  const refusal = await (await send()).json();
  expect(refusal).toMatchObject({
    status: 403,
    code: "token_expired",
    detail: expect.stringContaining("Expected"),
  });
  expect(stack.logs()).toContain(`"${refusal.request_id}"`);
  const limited = await send();
  expect([limited.status, (await limited.json()).code]).toEqual([429, "rate_limited"]);
  expect(limited.headers.get("retry-after")).toMatch(/^\d+$/);
});

test("a url with the wrong path is the service's outage, not the caller's 404", async ({ api, stack }) => {
  const { token, did } = await api.member();
  const at = (path: string) => outcome(createGuard({ url: stack.url + path }).check(token));
  expect([await at("/api"), await at("/wrong")]).toEqual([did, "503 auth_unavailable"]);
});

test("a session that the service sees first is listed with the member's own device", async ({
  api,
  stack,
}) => {
  const did = newDid();
  const [browser, unknown] = [await signIn(api, stack, { did }), await signIn(api, stack, { did })];
  const { check } = createGuard(stack);
  const firefox = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
  await check(requestWith({ ...browser.headers, "User-Agent": firefox }));
  await check(unknown.token);
  const devices = (await browser.get("/users/sessions")).body.map(({ device }) => device);
  expect(devices.sort()).toEqual(["Firefox on Linux", "Unknown device"]);
});

test("a locked admin is a member, who keeps only the roles that have no scopes", async ({ ownStack }) => {
  const stack = await ownStack({ env: { ADMIN_PASSKEYS: "required" } });
  const api = apiOf(stack);
  const admin = await api.admin();
  await setRole(api.key, admin, "voter", true);
  const { check } = createGuard(stack);
  expect(await check(admin.token, { roles: ["voter"] })).toEqual({ userDid: admin.did, roles: ["voter"] });
  for (const role of ["admin", "issuer"]) {
    expect(await outcome(check(admin.token, { roles: [role] }))).toBe("403 passkey_required");
  }
});
