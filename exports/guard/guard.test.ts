// The guard against everything but a working server. e2e/fast/core/service-guard.test.ts has the real one.
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterAll, expect, test, vi } from "vitest";
import { standIn } from "@/e2e/support/stand-in";
import { AccessError, createGuard } from "../auth";
import { startSandbox } from "../testing";

const sandbox = await startSandbox({ appOrigins: [] });
afterAll(sandbox.close);
const did = "did:privy:someone";
const token = await sandbox.mintToken({ did });
const user = { "x-user-did": did, "x-user-roles": "admin" };
const problem = { "content-type": "application/problem+json" };

const answering =
  (status, headers = {}, body?) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
const echoing = (status) => (request, response) => response.writeHead(status, request.headers).end();

async function expectNobodyIn(options, reason: string, rule = {}) {
  const guard = createGuard(options);
  const request = new Request("http://localhost/", { headers: { "Access-Token": token, ...user } });
  const error = await guard.check(request, rule).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AccessError);
  expect(error).toMatchObject({ status: 503, code: "auth_unavailable" });
  expect(inspect(error, { depth: null })).not.toContain(token);

  const handler = vi.fn();
  const response = await guard.protect(rule, handler)(request);
  expect(handler).not.toHaveBeenCalled();
  expect([response.status, response.headers.get("content-type")]).toEqual([503, problem["content-type"]]);
  const { detail } = await response.json();
  expect(detail).toContain(reason);
  expect(detail).not.toContain("127.0.0.1");
}

test("nobody is let in once the server is down, even someone who just was", async () => {
  const { url, stop } = await standIn(answering(204, user));
  const guard = createGuard({ url });
  expect(await guard.check(token)).toEqual({ userDid: did, roles: ["admin"] });
  stop();
  await expect(guard.check(token)).rejects.toMatchObject({ status: 503 });
  await expectNobodyIn({ url }, "can't be reached");
});

test.each([
  ["hangs up", ({ socket }) => socket.destroy(), "can't be reached"],
  [
    "answers 200 with a page",
    answering(200, { "content-type": "text/html" }, "<h1>Parked</h1>"),
    "unexpected 200",
  ],
  ["answers 200 with a user", answering(200, user, JSON.stringify({ userDid: did })), "unexpected 200"],
  ["answers 200 without end", (_, response) => response.write("<"), "unexpected 200"],
  ["echoes the headers in a 200", echoing(200), "unexpected 200"],
  ["echoes the headers in a 204", echoing(204), "unexpected 204"],
  ["answers a bare 204", answering(204), "unexpected 204"],
  [
    "replays someone else's answer",
    answering(204, { ...user, "x-user-did": `${did}else` }),
    "unexpected 204",
  ],
  ["refuses in its own way", answering(403, {}, "Forbidden"), "unexpected 403"],
  [
    "refuses with another API's problem",
    answering(403, problem, '{"code":"a","detail":"b"}'),
    "unexpected 403",
  ],
  ["refuses with a broken problem", answering(403, problem, "{"), "unexpected 403"],
  ["refuses with a null problem", answering(403, problem, "null"), "unexpected 403"],
  ["is a proxy with nothing behind it", answering(502), "unexpected 502"],
])("nobody is let in by a site that %s", async (_, listener, reason) => {
  await expectNobodyIn(await standIn(listener), reason);
});

test.each([301, 302, 303, 307, 308])(
  "a %i is not followed, even to a server that would say yes",
  async (status) => {
    const other = await standIn(answering(204, user));
    const { url } = await standIn(answering(status, { ...user, location: `${other.url}/auth/check` }));
    await expectNobodyIn({ url }, "redirects");
    expect(other.seen).toEqual([]);
  },
);

test.each([
  ["before its headers", () => undefined],
  ["in its body", (response) => response.writeHead(403, problem).write("{")],
])("a server that stalls %s is given up on, and its connections closed", async (_, begin) => {
  // Node has lost a fetch's signal in a garbage collection before.
  setFlagsFromString("--expose-gc");
  const { url, seen } = await standIn((_, response) => {
    begin(response);
    setTimeout(runInNewContext("gc"), 50);
  });
  await expectNobodyIn({ url, timeoutMs: 300 }, "took over 300 ms");
  await expect.poll(() => seen.filter(({ socket }) => !socket.destroyed).length).toBe(0);
});

test("a yes that ignores the rule is not believed", async () => {
  const { url } = await standIn(answering(204, { ...user, "x-user-roles": "editors,voter" }));
  await expectNobodyIn({ url }, "did not check the role", { roles: ["editor"] });
});

test("the server is shown the token and the device, and nothing else of the request", async () => {
  const { url, seen } = await standIn(answering(204, user));
  const others = ["cookie", "x-admin-key", "x-user-did", "x-user-roles", "x-forwarded-for", "origin"];
  const headers = new Headers([...others.map((name) => [name, "private"]), ["user-agent", "Phone/1"]]);
  headers.set("authorization", `Bearer ${token}`);
  await createGuard({ url: `${url}/mounted/` }).check(headers, { roles: ["editor", "voter"] });
  expect(seen[0].url).toBe("/mounted/auth/check?role=editor,voter");
  expect(seen[0].headers).toMatchObject({ "access-token": token, "user-agent": "Phone/1" });
  expect(seen[0].rawHeaders.join()).not.toMatch(/private|authorization/i);
});

test.each(
  [
    { roles: [] },
    { roles: [""] },
    { roles: ["editor,voter"] },
    { roles: ["editor&optional=true"] },
    { roles: [undefined] },
    { roles: "editor" },
    { roles: null },
    { roles: undefined },
    { role: "editor" },
    ["editor"],
    [],
    "editor",
    null,
  ].map((rule) => [rule]),
)("the mistaken rule %j lets nobody in, not even an admin", async (rule) => {
  const guard = createGuard(await standIn(answering(204, user)));
  await expect(guard.check(token, rule)).rejects.toMatchObject({ status: 400, code: "invalid_input" });
});

test.each([
  [{ url: undefined }, "url is missing"],
  [{ url: "localhost:8080" }, "url must be"],
  [{ url: "http://sfluv.example.org" }, "url must be"],
  [{ url: "http://localhost.example.org" }, "url must be"],
  [{ url: "https://me:secret@sfluv.example.org" }, "url must be"],
  [{ url: "https://sfluv.example.org/?optional=true" }, "url must be"],
  [{ url: "https://sfluv.example.org/#" }, "url must be"],
  [{ url: "https://sfluv.example.org", timeoutMs: 0 }, "timeoutMs must be"],
  [{ url: "https://sfluv.example.org", timeoutMs: Infinity }, "timeoutMs must be"],
])("the options %j are refused at once", (options, message) => {
  expect(() => createGuard(options)).toThrow(message);
});

test("protect with an undefined rule lets nobody in", async () => {
  const guard = createGuard(await standIn(answering(204, user)));
  const request = new Request("http://localhost/", { headers: { "Access-Token": token } });
  const response = await guard.protect(undefined, () => new Response("In"))(request);
  expect([response.status, (await response.json()).code]).toEqual([400, "invalid_input"]);
});

test("protect with no rule is refused at once", () => {
  expect(() => createGuard(sandbox).protect(() => new Response())).toThrow("takes a rule and then a handler");
});
