import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { issueKey, setRole, signIn } from "../support/access";
import { expect, test } from "../support/api";
import { shippedConfig } from "../support/documented";
import { withPasskey } from "../support/passkeys";
import { freePort } from "../support/ports";
import {
  hasTraefik,
  type HeaderList,
  largeHeaders,
  newClient,
  PROXIES,
  startTraefik,
  TOKEN_HEADERS,
} from "../support/proxies";
import { newFolder } from "../support/run";

const LIMIT = 10;

for (const [file, start] of Object.entries({ ...PROXIES, "traefik.yml": startTraefik })) {
  test.describe(`deploy/guard/${file}`, () => {
    test.skip(start === startTraefik && !hasTraefik(), "traefik is not on the PATH");
    const received = [];
    const service = createServer({ maxHeaderSize: 65_536 }, async (request, response) => {
      const body = await text(request);
      received.push({ url: request.url, headers: request.headers, trailers: request.trailers, body });
      response.end("guarded");
    });
    const running = [];
    let instance, url;

    async function startProxy(sfluvUrl: string, edit = (config: string) => config) {
      const ports = {
        8000: await freePort(),
        8080: new URL(sfluvUrl).port,
        9000: (service.address() as AddressInfo).port,
      };
      const proxy = start(edit(shippedConfig(`guard/${file}`, ports)), newFolder());
      running.push(proxy);
      const proxyUrl = `http://127.0.0.1:${ports[8000]}`;
      // Traefik listens before it has read its routes.
      await proxy.until(() =>
        fetch(proxyUrl).then(
          ({ status }) => status !== 404,
          () => false,
        ),
      );
      return proxyUrl;
    }

    test.beforeAll(async ({ stack }) => {
      await once(service.listen(0, "127.0.0.1"), "listening");
      instance = await stack.startInstance({
        env: { RATE_LIMIT_PER_MINUTE: `${LIMIT}`, TRUSTED_PROXY_HOPS: "1" },
      });
      url = await startProxy(instance.url);
    });
    test.beforeEach(() => void (received.length = 0));
    test.afterAll(async () => {
      await Promise.all([...running, instance].map((program) => program.stop()));
      service.close();
    });

    const identity = ({ headers }) =>
      Object.entries(headers)
        .filter(([name, value]) => /^x.(user|key)/.test(name) && value)
        .sort();
    const CLAIMED = {
      "X-User-Did": "did:privy:other",
      "x-user-roles": "admin",
      "X-User-Email": "a@example.org",
      X_User_Did: "other",
      "X-Key-Id": "ADMIN_KEY",
      X_Key_Id: "ADMIN_KEY",
    };

    test("gives the service the true user, and none of the caller's claims or credentials", async ({
      api,
    }) => {
      const user = await api.member();
      await setRole(api.key, user, "organizer", true);
      await api.key.put("/admin/roles/news-editor_2", { scopes: [] });
      await setRole(api.key, user, "news-editor_2", true);
      const credentials = {
        "Privy-Id-Token": user.token,
        Cookie: `privy-token=${user.token}`,
        ...api.key.headers,
      };
      const { status, body } = await user
        .at(url)
        .with({ ...CLAIMED, ...credentials })
        .post("/things?role=voter&page=2", "sent");
      expect([status, body]).toEqual([200, "guarded"]);
      expect(received).toMatchObject([{ url: "/things?role=voter&page=2", body: "sent" }]);
      expect(identity(received[0])).toEqual([
        ["x-user-did", user.did],
        ["x-user-roles", "organizer,news-editor_2"],
      ]);
      for (const secret of [user.token, api.key.headers["X-Admin-Key"]])
        expect(JSON.stringify(received)).not.toContain(secret);
    });

    const send = (user, headers: HeaderList, ...rest: [body?: string, trailers?: HeaderList]) =>
      newClient(Number(new URL(url).port))("POST", "/", [["Access-Token", user.token], ...headers], ...rest);

    test("gives the service no token that came beside a good one", async ({ api }) => {
      const [admin, ended] = [await api.admin(), await api.member()];
      await ended.post("/auth/logout");
      const names = [
        ...TOKEN_HEADERS.filter((name) => !/^(Access-Token|ACCESS-TOKEN|authorization)$/.test(name)),
        "X_Admin_Key",
        "X-Api-Key",
      ];
      for (const some of [names.slice(0, 7), names.slice(7)]) {
        const beside: HeaderList = some.map((name) => [name, `Bearer ${ended.token}`]);
        expect((await send(admin, beside)).status).toBe(200);
      }
      const chunked: HeaderList = [
        ["Transfer-Encoding", "chunked"],
        ["Trailer", "Access-Token, X-User-Roles"],
      ];
      const trailers: HeaderList = [
        ["Access-Token", ended.token],
        ["X-User-Roles", ended.token],
      ];
      expect((await send(admin, chunked, "sent", trailers)).status).toBe(200);
      const leaks = received.flatMap(({ headers, trailers }) => [
        ...Object.entries(headers),
        ...Object.entries(trailers),
      ]);
      expect(leaks.filter(([, value]) => String(value).includes(ended.token)).map(([name]) => name)).toEqual(
        [],
      );
    });

    test("gives the service the user, whatever Connection names", async ({ api }) => {
      const user = await api.member();
      await setRole(api.key, user, "organizer", true);
      for (const named of ["X-User-Did, X-User-Roles", "upgrade, x-user-did", "close, x-user-roles"]) {
        expect((await send(user, [["Connection", named]])).status).toBe(200);
        expect(identity(received.pop())).toEqual([
          ["x-user-did", user.did],
          ["x-user-roles", "organizer"],
        ]);
      }
    });

    test("an admin is one only with the unlock's cookie, from the pages' origin", async ({ api, stack }) => {
      const { locked, unlocked } = await withPasskey(api);
      const proxied = await startProxy(stack.url);
      const among = unlocked.with({ Cookie: `a=b; ${unlocked.headers.Cookie}; c=d` });
      const statuses = [];
      for (const caller of [locked, among.with({ Origin: "https://other.example.org" }), among])
        statuses.push((await caller.at(proxied).get("/")).status);
      expect(statuses).toEqual([403, 403, 200]);
    });

    test("large headers cause no server error", async ({ api }) => {
      const admin = await api.admin();
      expect((await send(admin, largeHeaders("X-A", "X-B", "X-C"))).status).toBe(200);
      // Only nginx can pick one cookie for the check.
      const cookies = await send(admin, largeHeaders("Cookie", "Cookie", "Cookie"));
      expect(cookies.status).toBe(file === "nginx.conf" ? 200 : 431);
      const { status } = await send({ token: "x".repeat(5800) }, largeHeaders("User-Agent", "Origin"));
      expect(status).toBe(431);
    });

    test("passes the host, the type and what is accepted, as they were sent", async ({ api }) => {
      await send(
        await api.admin(),
        [
          ["Accept", "{env.HOME}"],
          ["Content-Type", "text/csv"],
        ],
        "a,b",
      );
      const headers = { host: "127.0.0.1", accept: "{env.HOME}", "content-type": "text/csv" };
      expect(received).toMatchObject([{ headers, body: "a,b" }]);
    });

    test("tells sfluv the caller's true address", async ({ api, stack }) => {
      const user = await signIn(api, stack);
      await send(user, [["X-Forwarded-For", "192.0.2.1"]]);
      const [{ address }] = await stack.sql("SELECT address FROM sessions WHERE user_id = $1", [user.did]);
      expect(address).toMatch(/^127\.(?!0\.0\.1$)/);
    });

    test("refuses a visitor, another role and an ended session with 403", async ({ api }) => {
      const [voter, ended] = [await api.member(), await api.admin()];
      await setRole(api.key, voter, "voter", true);
      await ended.post("/auth/logout");
      for (const caller of [api.anonymous, api.key, voter, ended]) {
        expect((await caller.at(url).with(CLAIMED).get("/things?role=voter")).status).toBe(403);
      }
      expect(received).toEqual([]);
    });

    test("with no role to check, lets in a member with no roles, whatever their query", async ({ api }) => {
      const member = await api.member();
      const open = await startProxy(instance.url, (config) => config.replace("role=organizer", ""));
      expect((await member.at(open).with(CLAIMED).get("/things?page=2")).status).toBe(200);
      expect(identity(received[0])).toEqual([["x-user-did", member.did]]);
    });

    test("asked for a scope, names the user or the key that has it, and never both", async ({ api }) => {
      const scoped = await startProxy(instance.url, (config) =>
        config.replace(/# For a scope: (.+)\n.+/, "$1"),
      );
      const [user, key] = [await api.staff("app:reports"), await issueKey(api, ["app:reports"])];
      for (const caller of [api.anonymous, await api.member(), await api.scoped("app:other")])
        expect((await caller.at(scoped).with(CLAIMED).get("/")).status).toBe(403);
      for (const caller of [user, key]) await caller.at(scoped).with(CLAIMED).get("/");
      await newClient(Number(new URL(scoped).port))("GET", "/", [
        ["X-Admin-Key", key.secret],
        ["Connection", "X-Key-Id"],
      ]);
      expect(received.map(identity)).toEqual([
        [
          ["x-user-did", user.did],
          ["x-user-roles", "staff_app-reports"],
        ],
        [["x-key-id", key.id]],
        [["x-key-id", key.id]],
      ]);
      expect(JSON.stringify(received)).not.toContain(key.secret);
    });

    test("passes on a 429 with its Retry-After", async ({ api }) => {
      const admin = (await api.admin()).at(url);
      for (let n = 0; n < LIMIT; n++) await admin.get("/");
      const { status, headers } = await admin.get("/");
      expect([status, Number(headers.get("retry-after")) > 0, received.length]).toEqual([429, true, LIMIT]);
    });

    test("lets nobody in while sfluv can't check tokens or is down", async ({ api, stack }) => {
      const admin = await api.admin();
      const broken = await stack.startInstance({
        env: { PRIVY_VKEY: undefined, PRIVY_JWKS_URL: `${stack.url}/api/no-keys-here` },
      });
      const proxied = admin.at(await startProxy(broken.url));
      const { status, headers } = await proxied.get("/");
      expect([status, headers.get("retry-after")]).toEqual([503, "5"]);
      await broken.stop();
      expect((await proxied.get("/")).status).toBe(
        { "nginx.conf": 503, Caddyfile: 502, "traefik.yml": 500 }[file],
      );
      expect(received).toEqual([]);
    });
  });
}
