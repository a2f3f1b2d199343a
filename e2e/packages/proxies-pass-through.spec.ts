import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { importSPKI, jwtVerify } from "jose";
import { signIn } from "../support/access";
import { expect, test } from "../support/api";
import { freePort } from "../support/ports";
import { answers } from "../support/process";
import {
  type HeaderList,
  largeHeaders,
  newClient,
  passThroughConfig,
  PROXIES,
  TOKEN_HEADERS,
} from "../support/proxies";
import { newFolder } from "../support/run";

const LIMIT = 10;
const PAGES = "https://pages.example.org";
const BACKEND_KEY = "the-backend's-own-key";

/** Verifies Privy's tokens by itself, and so accepts an ended session's. */
async function startBackend(header: string, verificationKey: string) {
  const key = await importSPKI(verificationKey, "ES256");
  const received = [];

  async function answer({ method, url, headers }: IncomingMessage): Promise<[number, string]> {
    if (method === "OPTIONS") return [200, `may ${headers["access-control-request-method"]}`];
    if (url.startsWith("/public")) return [200, "public"];
    if (headers["x-admin-key"] === BACKEND_KEY) return [200, "admin"];
    const token = String(headers[header.toLowerCase()]).replace(/^bearer\s+/i, "");
    return jwtVerify(token, key, { issuer: "privy.io" }).then(
      ({ payload }) => [200, payload.sub],
      () => [403, "sign in"],
    );
  }

  const server = createServer(async (incoming: IncomingMessage, response: ServerResponse) => {
    const body = await text(incoming);
    const { url, headers, rawHeaders, rawTrailers } = incoming;
    received.push({ url, headers, rawHeaders, rawTrailers, body });
    const [status, said] = await answer(incoming);
    response.writeHead(status, {
      "access-control-allow-origin": headers.origin ?? "*",
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
    });
    response.end(said);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as AddressInfo).port, received, stop: () => server.close() };
}

let instance;
test.beforeAll(async ({ stack }) => {
  instance = await stack.startInstance({
    env: { RATE_LIMIT_PER_MINUTE: `${LIMIT}`, TRUSTED_PROXY_HOPS: "1", CORS_ALLOWED_ORIGINS: PAGES },
  });
});
test.afterAll(() => instance.stop());

for (const [file, start] of Object.entries(PROXIES)) {
  for (const header of ["Access-Token", "Authorization"]) {
    test.describe(`deploy/keep-backend/${file}, for a backend that reads ${header}`, () => {
      const running = [];
      let backend, port;
      const spelt = (token: string) => (header === "Authorization" ? `Bearer ${token}` : token);
      const credential = (token: string): [string, string] => [header, spelt(token)];

      async function startProxy(sfluvPort: number | string) {
        const ports = { 8000: await freePort(), 8080: sfluvPort, 9000: backend.port };
        const proxy = start(passThroughConfig(file, header, ports), newFolder());
        running.push(proxy);
        await proxy.until(() => answers(`http://127.0.0.1:${ports[8000]}`));
        return ports[8000];
      }

      test.beforeAll(async ({ stack }) => {
        backend = await startBackend(header, stack.sandbox.env.PRIVY_VKEY);
        port = await startProxy(new URL(instance.url).port);
      });
      test.beforeEach(() => void (backend.received.length = 0));
      test.afterAll(() => Promise.all([...running, backend].map((program) => program.stop())));

      test("passes a public route, a signed-in call, the backend's key and its own refusal", async ({
        api,
        stack,
      }) => {
        const [send, user] = [newClient(port), await signIn(api, stack)];
        const json: HeaderList = [["Content-Type", "application/json"], credential(user.token)];
        expect(await send("POST", "/me?role=x", json, "{}")).toMatchObject({ status: 200, body: user.did });
        expect(backend.received).toMatchObject([
          { url: "/me?role=x", body: "{}", headers: { "content-type": "application/json" } },
        ]);
        expect(await send("GET", "/public?page=2")).toMatchObject({ status: 200, body: "public" });
        expect(await send("GET", "/me", [["X-Admin-Key", BACKEND_KEY]])).toMatchObject({ body: "admin" });
        expect(await send("GET", "/me")).toMatchObject({ status: 403, body: "sign in" });
      });

      test("passes the host's name, and a large upload", async () => {
        expect((await newClient(port)("POST", "/public", [], "x".repeat(2_000_000))).status).toBe(200);
        expect(backend.received.map(({ headers, body }) => [headers.host, body.length])).toEqual([
          ["127.0.0.1", 2_000_000],
        ]);
      });

      test("lets the backend answer a preflight", async () => {
        const answer = await newClient(port)("OPTIONS", "/me", [
          ["Origin", "https://known-only-to-the-backend.example.org"],
          ["Access-Control-Request-Method", "PATCH"],
          ["Access-Control-Request-Headers", header],
        ]);
        expect([answer.status, answer.body]).toEqual([200, "may PATCH"]);
        expect(answer.headers).toMatchObject({
          "access-control-allow-origin": "https://known-only-to-the-backend.example.org",
          "access-control-allow-headers": header,
        });
      });

      test("refuses a signed-out or suspended user, in a way that a listed page can read", async ({
        api,
        stack,
      }) => {
        const [send, ended, suspended] = [
          newClient(port),
          await signIn(api, stack),
          await signIn(api, stack),
        ];
        for (const user of [ended, suspended]) await send("GET", "/me", [credential(user.token)]);
        await ended.post("/auth/logout");
        expect((await api.key.post(`/admin/users/${suspended.did}/suspend`)).status).toBe(204);
        backend.received.length = 0;

        for (const [{ token }, origin, allowed] of [
          [ended, PAGES, PAGES],
          [suspended, PAGES, PAGES],
          [ended, "https://other.example.org", undefined],
        ]) {
          const { status, headers } = await send("POST", "/me", [credential(token), ["Origin", origin]]);
          expect([status, headers["access-control-allow-origin"]]).toEqual([403, allowed]);
        }
        expect(backend.received).toEqual([]);
        const direct = await newClient(backend.port)("GET", "/me", [credential(ended.token)]);
        expect(direct.body).toBe(ended.did);
      });

      test("never gives the backend an ended session's token, however it is sent", async ({ api, stack }) => {
        const { token, post } = await api.member();
        await post("/auth/logout");
        const spellings = [
          ...[token, `bearer   ${token}`, `BEARER\t${token}`, `Bearer${token}`, `Bearer Bearer ${token}`],
          ...[`"${token}"`, `null ${token}`, `null, ${token}`, `Basic ${token}`],
        ];
        const ways: HeaderList[] = [
          ...TOKEN_HEADERS.map((name): HeaderList => [[name, spelt(token)]]),
          ...spellings.map((value): HeaderList => [[header, value]]),
          [["Cookie", `privy-token=${token}`]],
          [credential(token), ["Connection", header]],
          [credential(token), ["X-User-Did", "did:privy:other"]],
        ];

        for (const way of ways) {
          const [send, live] = [newClient(port), credential((await signIn(api, stack)).token)];
          await Promise.all([
            send("GET", "/me", way),
            send("OPTIONS", "/me", [...way, ["Origin", PAGES], ["Access-Control-Request-Method", "GET"]]),
            send("GET", "/me", [live, ...way]),
            send("GET", "/me", [...way, live]),
            send("GET", "/me", [[header, ""], ...way]),
            send("GET", "/me", [[header, "null"], ...way]),
          ]);
          const seen = JSON.stringify(backend.received).includes(token);
          expect(seen, JSON.stringify(way).replaceAll(token, "TOKEN")).toBe(false);
        }
        expect(backend.received.length).toBeGreaterThan(TOKEN_HEADERS.length);

        const chunked: HeaderList = [
          ["Transfer-Encoding", "chunked"],
          ["Trailer", header],
        ];
        const { status } = await newClient(port)("POST", "/public", chunked, "sent", [credential(token)]);
        expect([status, JSON.stringify(backend.received).includes(token)], "in a trailer").toEqual([
          200,
          false,
        ]);
      });

      test("passes the checked token, whatever Connection names", async ({ api, stack }) => {
        const user = await signIn(api, stack);
        const named: HeaderList = [credential(user.token), ["Connection", `${header}, X-User-Did`]];
        expect(await newClient(port)("GET", "/me", named)).toMatchObject({ status: 200, body: user.did });
      });

      test("drops large headers that it does not list, and refuses those that sfluv can't read", async () => {
        const send = newClient(port);
        expect((await send("GET", "/public", largeHeaders("X-A", "X-B", "Cookie"))).status).toBe(200);
        expect((await send("GET", "/public", largeHeaders(header, "User-Agent", "Origin"))).status).toBe(431);
      });

      test("drops a token that counts as none, even beside a claimed user", async () => {
        const send = newClient(port);
        for (const word of ["", "null", "undefined", "Bearer", "bearer  null", "\xa0"]) {
          const { status } = await send("GET", "/public", [
            [header, word],
            ["X-User-Did", "did:privy:other"],
          ]);
          const names = Object.keys(backend.received.pop()?.headers ?? {});
          expect([status, names.filter((name) => /token|authorization|user-did/.test(name))]).toEqual([
            200,
            [],
          ]);
        }
      });

      test("limits anonymous requests by their true address, apart from users", async ({ api, stack }) => {
        const send = newClient(port);
        for (let n = 0; n < LIMIT; n++) await send("GET", "/public", [["X-Forwarded-For", `192.0.2.${n}`]]);
        const { status, headers } = await send("GET", "/public", [["Origin", PAGES]]);
        expect([status, backend.received.length]).toEqual([429, LIMIT]);
        expect(headers).toMatchObject({
          "retry-after": expect.stringMatching(/^\d+$/),
          "access-control-allow-origin": PAGES,
          "access-control-expose-headers": expect.stringContaining("Retry-After"),
        });
        expect((await newClient(port)("GET", "/public")).status).toBe(200);
        expect((await send("GET", "/me", [credential((await signIn(api, stack)).token)])).status).toBe(200);
      });

      test("passes nothing on while sfluv is down", async ({ api, stack }) => {
        const send = newClient(await startProxy(await freePort()));
        const { status } = await send("GET", "/me", [credential((await signIn(api, stack)).token)]);
        expect([status, backend.received]).toEqual([file === "nginx.conf" ? 503 : 502, []]);
      });
    });
  }
}
