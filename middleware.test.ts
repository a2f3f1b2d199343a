import { AsyncLocalStorage } from "node:async_hooks";
import { NextRequest } from "next/server";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { API_ROOTS } from "@/lib/platform/catalogue.gen";
import { config, middleware } from "./middleware";

// Next's server sets this global before it loads the modules that its matcher helper imports.
vi.stubGlobal("AsyncLocalStorage", AsyncLocalStorage);
const { unstable_doesMiddlewareMatch } = await import("next/experimental/testing/server");

beforeAll(() => {
  vi.stubEnv("PRIVY_APP_ID", "fictionalapp0000000000000");
});

const matches = (url) => unstable_doesMiddlewareMatch({ config, url });
const visit = (headers = {}, url = "http://localhost:8080/") =>
  middleware(new NextRequest(url, { headers })).headers;

describe("the matcher", () => {
  test("leaves out the API's roots, Next's static files and nothing else", () => {
    const listed = /\(\?:([^)]+)\)/.exec(config.matcher)[1].replaceAll("\\", "").split("|");
    expect(listed.toSorted()).toEqual(["api", "_next/static", ...API_ROOTS].toSorted());
  });

  test.each(API_ROOTS)("matches no path of the API's /%s", (root) => {
    const paths = [
      `/${root}`,
      `/${root}/`,
      `/${root}/7/x`,
      `/${root}?page=1`,
      `/api/${root}`,
      `/api/${root}/7`,
    ];
    expect(paths.filter(matches)).toEqual([]);
  });

  test.each(["/", "/account", "/claim", "/console/users", "/docs", "/authors", "/apiary", "/no/such/page"])(
    "matches the page %s",
    (path) => expect(matches(path)).toBe(true),
  );
});

test("the page is rendered with the nonce that the browser is told to trust", () => {
  const headers = visit();
  const nonce = headers.get("x-middleware-request-x-nonce");
  expect(Buffer.from(nonce, "base64").length).toBeGreaterThanOrEqual(16);
  expect(headers.get("content-security-policy")).toContain(`'nonce-${nonce}'`);
  expect(headers.get("x-middleware-request-content-security-policy")).toBe(
    headers.get("content-security-policy"),
  );
});

test("each response has a nonce of its own", () => {
  const nonces = Array.from({ length: 50 }, () => visit().get("x-middleware-request-x-nonce"));
  expect(new Set(nonces).size).toBe(50);
});

test("a caller can't choose the nonce", () => {
  const headers = visit({ "x-nonce": "chosen", "content-security-policy": "script-src 'nonce-chosen'" });
  expect([...headers.values()].join()).not.toContain("chosen");
});

test.each([
  [true, "https://example.org/", {}],
  [true, "http://example.org/", { "x-forwarded-proto": "https" }],
  [true, "http://example.org/", { "x-forwarded-proto": "https,http" }],
  [false, "http://example.org/", { "x-forwarded-proto": "http" }],
  [false, "http://example.org/", {}],
])("HSTS is %s for %s with %j", (expected, url, headers) => {
  expect(visit(headers, url).has("strict-transport-security")).toBe(expected);
});
