import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { KeysUnavailableError, remoteKeys } from "./jwks";

const FETCH_GAP_MS = 5000;
const REFRESH_MS = 10 * 60_000 + 1;

function jwk(kid, half = "publicKey", namedCurve = "P-256") {
  return { ...generateKeyPairSync("ec", { namedCurve })[half].export({ format: "jwk" }), kid };
}
const [oldKey, newKey] = [jwk("old"), jwk("new")];
const jwks = (...keys) => JSON.stringify({ keys });
const sends = (body) => (response) => response.end(body);
const down = (response) => response.writeHead(503).end();
const kids = async (keys) => (await keys).map(({ kid }) => kid);

let server, answer, fetches, onError, source;

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  answer = sends(jwks(oldKey));
  fetches = 0;
  onError = vi.fn();
  server = createServer((request, response) => {
    fetches++;
    (request.url === "/moved" ? sends(jwks(newKey)) : answer)(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  source = remoteKeys(`http://127.0.0.1:${server.address().port}/jwks.json`, onError);
});

afterEach(() => {
  vi.useRealTimers();
  server.close().closeAllConnections();
});

test("many first callers share one fetch, and later ones need none", async () => {
  const answers = await Promise.all(Array.from({ length: 50 }, () => kids(source.current())));
  expect(answers).toEqual(Array(50).fill(["old"]));
  vi.advanceTimersByTime(REFRESH_MS - 2);
  await source.current();
  await source.afterMiss("old");
  expect(fetches).toBe(1);
});

test("keys that can't verify ES256 are skipped, and the rest are used", async () => {
  const unusable = [
    null,
    jwk("p384", "publicKey", "P-384"),
    jwk("private", "privateKey"),
    { kty: "oct", k: "aw" },
  ];
  answer = sends(jwks(...unusable, { ...newKey, use: "enc" }, oldKey));
  expect(await kids(source.current())).toEqual(["old"]);
});

test("a failed first fetch is not repeated for each caller, and service returns unaided", async () => {
  answer = down;
  for (let caller = 0; caller < 20; caller++)
    await expect(source.current()).rejects.toThrow(KeysUnavailableError);
  expect([fetches, onError.mock.calls.length]).toEqual([1, 1]);
  answer = sends(jwks(oldKey));
  vi.advanceTimersByTime(FETCH_GAP_MS);
  expect(await kids(source.current())).toEqual(["old"]);
});

describe("once it has keys", () => {
  beforeEach(async () => {
    await source.current();
    vi.advanceTimersByTime(FETCH_GAP_MS);
  });

  test.each(["new", undefined])("a token with the key ID %s finds a rotated key", async (kid) => {
    answer = sends(jwks(oldKey, newKey));
    expect(await kids(source.afterMiss(kid))).toEqual(["old", "new"]);
    expect(await kids(source.current())).toEqual(["old", "new"]);
  });

  test("a withdrawn key is dropped after ten minutes, with no miss to prompt it", async () => {
    answer = sends(jwks(newKey));
    vi.advanceTimersByTime(REFRESH_MS);
    await expect.poll(() => kids(source.current()), { timeout: 10_000 }).toEqual(["new"]);
  });

  test("unknown key IDs cause one fetch every five seconds at most", async () => {
    for (let tenth = 0; tenth < 100; tenth++) {
      await Promise.all([source.afterMiss(`a${tenth}`), source.afterMiss(`b${tenth}`)]);
      vi.advanceTimersByTime(100);
    }
    expect(fetches).toBe(1 + 2);
  });

  test("a refresh that hangs delays nobody", async () => {
    const asked = new Promise((resolve) => (answer = resolve));
    vi.advanceTimersByTime(REFRESH_MS);
    expect(await kids(source.current())).toEqual(["old"]);
    await asked;
    expect(await kids(source.current())).toEqual(["old"]);
    expect(onError).not.toHaveBeenCalled();
  });

  test(
    "an answer that stops halfway times out even when garbage is collected meanwhile",
    { tags: ["bulk"] },
    async () => {
      setFlagsFromString("--expose-gc");
      const collecting = setInterval(runInNewContext("gc"), 200);
      onTestFinished(() => clearInterval(collecting));
      answer = (response) => response.write('{"keys":[');
      await expect(source.afterMiss("new")).rejects.toThrow(KeysUnavailableError);
    },
  );

  test.each([
    ["is down", down],
    ["drops the connection", (response) => response.destroy()],
    ["never answers", () => {}],
    ["stops halfway", (response) => response.write('{"keys":[')],
    ["redirects", (response) => response.writeHead(302, { location: "/moved" }).end()],
    ["sends keys with an error status", (response) => response.writeHead(500).end(jwks(newKey))],
    ["sends a web page", sends("<html>")],
    ["sends nothing", sends("")],
    ["sends null", sends("null")],
    ["sends no keys", sends(jwks())],
    ["sends keys that are not a list", sends('{"keys":"none"}')],
    ["sends more than 64 KiB", sends(jwks(newKey).padEnd(65_537))],
  ])("when the JWKS %s, the last good keys stay and an unknown key can't be judged", async (_, fault) => {
    answer = fault;
    await expect(source.afterMiss("new")).rejects.toThrow(KeysUnavailableError);
    expect(onError).toHaveBeenCalledOnce();
    expect(await kids(source.afterMiss("old"))).toEqual(["old"]);

    answer = down;
    vi.advanceTimersByTime(24 * 60 * 60_000);
    expect(await kids(source.current())).toEqual(["old"]);
  });
});
