import { expect, test } from "vitest";
import { readConfig } from "@/lib/platform/config";
import { securityHeaders } from "./security-headers";

const SANDBOX = "http://127.0.0.1:4101";
const HCAPTCHA = ["https://hcaptcha.com", "https://*.hcaptcha.com"];

function headers(env = {}, page = {}) {
  const settings = readConfig({ PRIVY_APP_ID: "fictionalapp0000000000000", ...env });
  return securityHeaders(settings, { nonce: "abc", https: true, development: false, ...page });
}

function policy(env?, page?) {
  const directives = headers(env, page).get("content-security-policy").split("; ");
  return Object.fromEntries(
    directives.map((text) => text.split(" ")).map(([name, ...sources]) => [name, sources]),
  );
}

test("only scripts with the nonce run, with Privy and with the sandbox", () => {
  expect(policy()["script-src"]).toEqual(["'nonce-abc'", "'strict-dynamic'"]);
  expect(policy({ SFLUV_SANDBOX_URL: SANDBOX })["script-src"]).toEqual(["'nonce-abc'", "'strict-dynamic'"]);
});

test("a page can't be framed or rebased, embed a plug-in, or post a form elsewhere", () => {
  expect(policy()).toMatchObject({
    "default-src": ["'self'"],
    "frame-ancestors": ["'none'"],
    "base-uri": ["'none'"],
    "object-src": ["'none'"],
    "form-action": ["'self'"],
  });
});

test("with Privy, a page reaches the hosts in Privy's guide and no others", () => {
  expect(policy()["connect-src"].toSorted().join(" ")).toBe(
    "'self' https://*.hcaptcha.com https://*.rpc.privy.systems https://auth.privy.io " +
      "https://explorer-api.walletconnect.com https://hcaptcha.com " +
      "wss://relay.walletconnect.com wss://relay.walletconnect.org wss://www.walletlink.org",
  );
  expect(policy()["frame-src"].toSorted().join(" ")).toBe(
    "https://*.hcaptcha.com https://auth.privy.io https://challenges.cloudflare.com https://hcaptcha.com " +
      "https://verify.walletconnect.com https://verify.walletconnect.org",
  );
});

test("the sandbox takes the place of Privy's hosts", () => {
  expect(policy({ SFLUV_SANDBOX_URL: SANDBOX })).toMatchObject({
    "connect-src": ["'self'", SANDBOX, "https://explorer-api.walletconnect.com", ...HCAPTCHA],
    "frame-src": [SANDBOX, "https://challenges.cloudflare.com", ...HCAPTCHA],
  });
});

test("a backend elsewhere is allowed by its origin, since a path would match only itself", () => {
  const sources = policy({ NEXT_PUBLIC_BACKEND_URL: "https://api.example.org/v1" })["connect-src"];
  expect(sources).toContain("https://api.example.org");
});

test.each(["https://privy.example.org", "https://*.example.org"])(
  "%s in CSP_ALLOWED_ORIGINS may be called and framed, but supply no script",
  (extra) => {
    const allowing = Object.entries(policy({ CSP_ALLOWED_ORIGINS: extra })).filter(([, list]) =>
      list.includes(extra),
    );
    expect(allowing.map(([name]) => name)).toEqual(["connect-src", "frame-src"]);
  },
);

test("images come from any HTTPS site, and over HTTP only from a local tile server", () => {
  expect(policy()["img-src"]).toEqual(["'self'", "data:", "blob:", "https:"]);
  const local = policy({ MAP_TILE_URL: "http://localhost:8600/{z}/{x}/{y}.png" });
  expect(local["img-src"]).toContain("http://localhost:8600");
});

test("next dev may use eval and its reload socket", () => {
  const development = policy({}, { development: true });
  expect(development["script-src"]).toContain("'unsafe-eval'");
  expect(development["connect-src"]).toContain("ws:");
});

test("HSTS is sent over HTTPS, except for the sandbox's localhost", () => {
  expect(headers().get("strict-transport-security")).toBe("max-age=31536000; includeSubDomains");
  expect(headers({}, { https: false }).has("strict-transport-security")).toBe(false);
  expect(headers({ SFLUV_SANDBOX_URL: SANDBOX }).has("strict-transport-security")).toBe(false);
});

test("the other headers leave the map, 'near me' and wallet pop-ups working", () => {
  expect(Object.fromEntries(headers())).toMatchObject({
    "referrer-policy": "strict-origin-when-cross-origin",
    "permissions-policy": expect.stringContaining("geolocation=(self)"),
    "cross-origin-opener-policy": "same-origin-allow-popups",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
  });
});
