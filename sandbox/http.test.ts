import { get } from "node:http";
import { afterAll, expect, test } from "vitest";
import { startSandbox } from "./index";

const APP = "http://localhost:3000";
const sandbox = await startSandbox({ appOrigins: [APP] });
const port = Number(new URL(sandbox.url).port);
afterAll(() => sandbox.close());

const post = (path, body, origin = APP) =>
  fetch(sandbox.url + path, { method: "POST", body, headers: { origin } });
const signFor = (origin) =>
  post(
    "/wallets/sign",
    JSON.stringify({ address: sandbox.accounts.admin.address, message: "hello" }),
    origin,
  );

test.each([APP, "http://127.0.0.1:3000"])("a page at %s may read the answers", async (origin) => {
  const { status, headers } = await signFor(origin);
  expect([status, headers.get("access-control-allow-origin")]).toEqual([200, origin]);
});

test.each(["http://localhost:3001", "https://example.org", "null"])(
  "a page at %s is refused",
  async (origin) => {
    const { status, headers } = await signFor(origin);
    expect([status, headers.has("access-control-allow-origin")]).toEqual([403, false]);
  },
);

test("a preflight allows the SDK's headers and credentials", async () => {
  const { headers } = await fetch(`${sandbox.url}/api/v1/sessions`, {
    method: "OPTIONS",
    headers: { origin: APP, "access-control-request-headers": "privy-app-id" },
  });
  expect(headers.get("access-control-allow-headers")).toBe("privy-app-id");
  expect(headers.get("access-control-allow-credentials")).toBe("true");
});

test.each([
  ["localhost", 200],
  ["example.org", 403],
])("the Host %s gets %i", async (name, status) => {
  const headers = { host: `${name}:${port}` };
  const response = await new Promise((resolve) => get(sandbox.jwksUrl, { headers }, resolve));
  expect(response.resume().statusCode).toBe(status);
});

test.each([
  ["broken JSON", "/api/v1/siwe/init", "{", 400, "not JSON"],
  ["null as the body", "/api/v1/siwe/init", "null", 400, "body"],
  ["a short address", "/api/v1/siwe/init", '{"address":"0x1"}', 400, "address"],
  ["a large body", "/api/v1/siwe/init", " ".repeat(65_537), 413, "64 KiB"],
  [
    "a message of another kind",
    "/api/v1/siwe/authenticate",
    '{"message":"hi","signature":"0x"}',
    422,
    "EIP-4361",
  ],
  ["sign-in by passkey", "/api/v1/passkeys/authenticate/init", "{}", 404, "The sandbox has no POST"],
])("%s is refused with the reason", async (_, path, body, status, reason) => {
  const response = await post(path, body);
  expect(response.status).toBe(status);
  expect((await response.json()).error).toContain(reason);
});

test.each([
  ["an origin off this machine", { appOrigins: ["https://example.org"] }, "not a loopback origin"],
  ["an origin with no scheme", { appOrigins: ["localhost:3000"] }, "not a loopback origin"],
  ["an app ID that the SDK would refuse", { appId: "short" }, "25 letters and digits"],
  ["tokens that never work", { tokenSeconds: 0 }, "tokenSeconds"],
  ["a redirect to another site", { allowedRedirects: ["https://example.org/"] }, "allowedRedirects"],
  ["an unknown captcha", { captcha: "recaptcha" }, "captcha"],
  ["an unknown wallet mode", { walletMode: "server" }, "walletMode"],
  ["an RPC with no scheme", { rpcUrls: { 1: "localhost:8545" } }, "rpcUrls"],
  ["a negative latency", { latencyMs: -1 }, "latencyMs"],
  ["a port that is taken", { port }, "EADDRINUSE"],
])("it won't start with %s", async (_, options, reason) => {
  await expect(startSandbox({ appOrigins: [APP], ...options })).rejects.toThrow(reason);
});
