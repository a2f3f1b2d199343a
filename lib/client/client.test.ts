import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ApiError, mayHaveBeenStored } from "./api-error";
import { createAuthFetch, createPublicFetch } from "./fetch";
import { createJsonClient } from "./json";

type Answer = [status: number, body?: unknown, headers?: Record<string, string>];

/** A loopback server that gives these answers in turn, then repeats the last. */
async function serve(...answers: Answer[]) {
  const seen: (Pick<IncomingMessage, "url" | "method" | "headers"> & { body: string })[] = [];
  const server = createServer(async (request: IncomingMessage, response: ServerResponse) => {
    const [status, body, headers] = answers[seen.length] ?? answers.at(-1) ?? [200];
    seen.push({
      url: request.url,
      method: request.method,
      headers: request.headers,
      body: await text(request),
    });
    response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, baseUrl: `${origin}/api`, seen, stop };
}

const getToken = async (expired?: string) => (expired ? "fresh" : "first");
const expired: Answer = [403, { code: "token_expired", detail: "The token has expired." }];

describe("authFetch", () => {
  test.each([
    ["an object", { "X-One": "1", "X-Two": "2" }],
    ["a Headers instance", new Headers({ "X-One": "1", "X-Two": "2" })],
    ["an array of pairs", Object.entries({ "X-One": "1", "X-Two": "2" })],
  ])("headers given as %s are all sent, with the token", async (_, headers) => {
    const { baseUrl, seen } = await serve();
    await createAuthFetch({ baseUrl, getToken })("/users?page=1", { headers });
    expect(seen).toMatchObject([
      { url: "/api/users?page=1", headers: { "x-one": "1", "x-two": "2", "access-token": "first" } },
    ]);
  });

  test("a full URL on the API's origin is used as it is", async () => {
    const { origin, baseUrl, seen } = await serve();
    await createAuthFetch({ baseUrl, getToken })(new URL("/users", origin));
    expect(seen).toMatchObject([{ url: "/users" }]);
  });

  test("another origin gets no request, however its URL is spelled", async () => {
    const [api, other] = [await serve(), await serve()];
    const host = new URL(other.origin).host;
    const authFetch = createAuthFetch({ baseUrl: api.baseUrl, getToken });
    for (const url of [
      other.origin,
      new URL(other.origin),
      `//${host}`,
      `/\\${host}`,
      `/${other.origin}`,
      ` //${host}`,
    ]) {
      await expect(authFetch(url)).rejects.toThrow(`Refusing to send a request to ${other.origin}`);
    }
    expect(other.seen).toEqual([]);
  });

  test.each([301, 302, 307, 308])(
    "a %i redirect is not followed, even when the caller asks",
    async (status) => {
      const other = await serve();
      const { baseUrl } = await serve([status, "", { Location: other.origin }]);
      const request = createAuthFetch({ baseUrl, getToken })("/users", { redirect: "follow" });
      await expect(request).rejects.toMatchObject({ code: "redirected" });
      expect(other.seen).toEqual([]);
    },
  );

  test("with no token it throws and sends nothing", async () => {
    const { baseUrl, seen } = await serve();
    await expect(createAuthFetch({ baseUrl, getToken: async () => null })("/users")).rejects.toThrow(
      /^no access token$/,
    );
    expect(seen).toEqual([]);
  });

  test("an expired token is replaced and the request repeated, body and all", async () => {
    const { baseUrl, seen } = await serve(expired, [201]);
    const onRefusal = vi.fn();
    const response = await createAuthFetch({ baseUrl, getToken, onRefusal })("/users", {
      method: "PUT",
      body: "{}",
    });
    expect(response.status).toBe(201);
    expect(seen.map(({ headers, body }) => [headers["access-token"], body])).toEqual([
      ["first", "{}"],
      ["fresh", "{}"],
    ]);
    expect(onRefusal).not.toHaveBeenCalled();
  });

  test("there is one retry and no more", async () => {
    const { baseUrl, seen } = await serve(expired);
    expect((await createAuthFetch({ baseUrl, getToken })("/users")).status).toBe(403);
    expect(seen).toHaveLength(2);
  });

  test("any other refusal is reported once, and its body is left for the caller", async () => {
    const { baseUrl, seen } = await serve([403, { code: "session_revoked" }]);
    const onRefusal = vi.fn();
    const response = await createAuthFetch({ baseUrl, getToken, onRefusal })("/users");
    expect(await response.json()).toEqual({ code: "session_revoked" });
    expect(onRefusal).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: "session_revoked" }));
    expect(seen).toHaveLength(1);
  });

  test.each([429, 500, 503])("a %i is neither retried nor taken for a refusal", async (status) => {
    const { baseUrl, seen } = await serve([status]);
    const onRefusal = vi.fn();
    expect((await createAuthFetch({ baseUrl, getToken, onRefusal })("/users")).status).toBe(status);
    expect(onRefusal).not.toHaveBeenCalled();
    expect(seen).toHaveLength(1);
  });
});

describe("the JSON client", () => {
  const clientOf = (baseUrl: string) => createJsonClient(createPublicFetch(baseUrl));

  test("it sends and reads JSON, and accepts an empty answer", async () => {
    const { baseUrl, seen } = await serve([201, { id: 7 }], [204]);
    expect(await clientOf(baseUrl).post("/locations", { body: { name: "Café" } })).toEqual({ id: 7 });
    expect(await clientOf(baseUrl).delete("/locations/7")).toBeUndefined();
    expect(seen).toMatchObject([
      { method: "POST", body: '{"name":"Café"}', headers: { "content-type": "application/json" } },
      { method: "DELETE", body: "" },
    ]);
  });

  test("a problem becomes an ApiError with all of its fields", async () => {
    const problem = {
      code: "invalid",
      detail: "Fix the name.",
      request_id: "r1",
      errors: [{ field: "name", message: "Required." }],
    };
    const { baseUrl } = await serve([400, problem]);
    const error = await clientOf(baseUrl)
      .put("/locations", { body: {} })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ ...problem, status: 400, message: "Fix the name." });
  });

  test.each<Answer>([
    [502, "<h1>Bad gateway</h1>"],
    [500, null],
    [400, { detail: 1, errors: [null, 2] }],
    [200, "<html>"],
  ])("a %i with the body %j is an ApiError with a readable message", async (status, body) => {
    const { baseUrl } = await serve([status, body]);
    const error = {
      status,
      code: "unexpected_response",
      errors: [],
      detail: expect.stringMatching(/^The server/),
    };
    await expect(clientOf(baseUrl).get("/users")).rejects.toMatchObject(error);
  });

  test("a server that is down is unreachable, while a cancelled request stays an abort", async () => {
    const { baseUrl, stop } = await serve();
    await expect(clientOf(baseUrl).get("/users", { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: "AbortError",
    });
    stop();
    await expect(clientOf(baseUrl).get("/users")).rejects.toMatchObject({ status: 0, code: "unreachable" });
  });

  test.each<[Answer, boolean]>([
    [[504, "Timeout"], true],
    [[503, { code: "database_unavailable" }], true],
    [[200, "<html>"], true],
    [[201, "{", { "Content-Length": "99", Connection: "close" }], true],
    [[503, { code: "import_busy" }], false],
    [[429, { code: "rate_limited" }], false],
    [[307, "", { Location: "/moved" }], false],
  ])("whether a write answered with %j may have been stored is %s", async (answer, expected) => {
    const { baseUrl } = await serve(answer);
    const error = await clientOf(baseUrl)
      .post("/events", { body: {} })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ApiError);
    expect(mayHaveBeenStored(error as ApiError)).toBe(expected);
  });

  test("a list is followed to its last page, under the base URL whatever path the link has", async () => {
    const { origin, seen } = await serve(
      [200, [1], { Link: '</api/items?search=a,b&cursor=1>; rel="next"' }],
      [200, [2], { Link: '<?cursor=0>; rel="prev", <?search=a,b&cursor=2>; rel="next"' }],
      [200, [3]],
    );
    expect(await clientOf(`${origin}/mounted/`).list("/items", { query: { search: "a b" } })).toEqual([
      1, 2, 3,
    ]);
    expect(seen.map(({ url }) => url)).toEqual(
      ["", "&cursor=1", "&cursor=2"].map(
        (cursor) => `/mounted/items?search=${cursor ? "a,b" : "a%20b"}${cursor}`,
      ),
    );
  });
});
