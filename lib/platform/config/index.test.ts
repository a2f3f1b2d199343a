import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ConfigError, readConfig, readServerSettings } from "./index";

const APP_ID = "fictionalapp0000000000000";
const SANDBOX = "http://127.0.0.1:4101";
const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const pem = publicKey.export({ type: "spki", format: "pem" });

const read = (env = {}) => readConfig({ PRIVY_APP_ID: APP_ID, ...env });

function refusal(env) {
  try {
    read(env);
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.cause).toBeUndefined();
    return error.message;
  }
  return expect.unreachable("The settings were accepted.");
}

const EVERY_SETTING = {
  PRIVY_APP_ID: APP_ID,
  NEXT_PUBLIC_PRIVY_APP_ID: APP_ID,
  PRIVY_CLIENT_ID: "client-fictional",
  PRIVY_VKEY: pem,
  PRIVY_JWKS_URL: "https://keys.example.org/jwks.json",
  ADMIN_KEY: "fictional-admin-key-0123456789abcdef",
  NEXT_PUBLIC_BACKEND_URL: "https://api.example.org/v1/",
  DATABASE_URL: "postgresql://sfluv:fictional-password@db.example.org/sfluv",
  SFLUV_DATA_DIR: "/srv/sfluv",
  SFLUV_POSTGRES_BIN: "/opt/postgresql/bin",
  SFLUV_SANDBOX_URL: SANDBOX,
  PUBLIC_URL: "https://App.example.org/",
  ADMIN_PASSKEYS: "required",
  SESSION_IDLE_MINUTES: "30",
  SESSION_MAX_HOURS: "12",
  AUDIT_RETENTION_DAYS: "365",
  PORT: "3000",
  HOST: "::1",
  METRICS_PORT: "9464",
  METRICS_HOST: "::",
  CORS_ALLOWED_ORIGINS: "https://App.example.org/, http://localhost:3000,",
  CSP_ALLOWED_ORIGINS: "https://privy.example.org:443",
  SFLUV_COMPAT: "true",
  TRUSTED_PROXY_HOPS: "2",
  RATE_LIMIT_PER_MINUTE: "0",
  MAP_TILE_URL: "https://{s}.tiles.example.org/{z}/{x}/{-y}.png",
  MAP_ATTRIBUTION: "Fictional Maps",
};
const everySettingAs = (write) =>
  Object.fromEntries(Object.entries(EVERY_SETTING).map(([name, value]) => [name, write(value)]));

test("the app ID alone gives the documented defaults", () => {
  expect(read()).toEqual({
    port: 8080,
    privy: { appId: APP_ID, jwksUrl: `https://api.privy.io/v1/apps/${APP_ID}/jwks.json` },
    browser: {
      appId: APP_ID,
      clientId: null,
      publicUrl: null,
      backendUrl: null,
      sandboxUrl: null,
      mapTileUrl: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
      mapAttribution: "© OpenStreetMap contributors",
    },
    publicOrigin: "http://localhost:8080",
    passkeysRequired: false,
    sessionIdleMinutes: 0,
    sessionMaxHours: 0,
    corsOrigins: [],
    cspOrigins: [],
    auditRetentionDays: 0,
    sfluvCompat: false,
    trustedProxyHops: 0,
    rateLimitPerMinute: 1200,
    warnings: [],
  });
});

test.each([
  ["as typed", (value) => value],
  ["with a trailing newline", (value) => `${value}\n`],
  ["with CRLF and spaces", (value) => `  ${value} \r\n`],
  ["in double quotes", (value) => `"${value}"`],
  ["in single quotes, with a newline", (value) => `'${value}'\n`],
  ["in quotes, with literal \\n for line breaks", (value) => `"${value.replaceAll("\n", "\\n")}"`],
])("every setting is read %s", (_, write) => {
  const config = readConfig(everySettingAs(write));
  expect(config.privy.keys.map(({ key }) => key.equals(publicKey))).toEqual([true]);
  expect(config).toMatchObject({
    privy: { appId: APP_ID, jwksUrl: EVERY_SETTING.PRIVY_JWKS_URL },
    adminKey: EVERY_SETTING.ADMIN_KEY,
    databaseUrl: EVERY_SETTING.DATABASE_URL,
    dataDir: "/srv/sfluv",
    postgresBin: "/opt/postgresql/bin",
    port: 3000,
    host: "::1",
    corsOrigins: ["https://app.example.org", "http://localhost:3000"],
    cspOrigins: ["https://privy.example.org"],
    trustedProxyHops: 2,
    rateLimitPerMinute: 0,
  });
  // Exactly these, since every visitor receives them.
  expect(config.browser).toEqual({
    appId: APP_ID,
    clientId: "client-fictional",
    publicUrl: "https://app.example.org",
    backendUrl: "https://api.example.org/v1",
    sandboxUrl: SANDBOX,
    mapTileUrl: EVERY_SETTING.MAP_TILE_URL,
    mapAttribution: "Fictional Maps",
  });
});

test.each(["", " \n", '""', "' '"])("%j means unset", (blank) => {
  expect(read({ ...everySettingAs(() => blank), PRIVY_APP_ID: APP_ID })).toEqual(read());
});

test("a quote that wraps nothing is part of the value", () => {
  expect(read({ ADMIN_KEY: `"half'quoted` }).adminKey).toBe(`"half'quoted`);
});

test("settings are read at first use, so one build serves any app ID", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.resetModules();
  vi.stubEnv("PRIVY_APP_ID", "builtwith0000000000000000");
  const { config } = await import("./index");
  vi.stubEnv("PRIVY_APP_ID", APP_ID);
  expect(config().browser.appId).toBe(APP_ID);
});

test("a short ADMIN_KEY works, with a warning that does not quote it", () => {
  const { adminKey, warnings } = read({ ADMIN_KEY: "k".repeat(31) });
  expect(adminKey).toBe("k".repeat(31));
  expect(warnings).toEqual([expect.stringContaining("ADMIN_KEY is under 32")]);
  expect(warnings[0]).not.toContain("kkk");
  expect(read({ ADMIN_KEY: "k".repeat(32) }).warnings).toEqual([]);
});

test("where to listen can be read without any Privy setting", () => {
  expect(readServerSettings({ PORT: "0" })).toEqual({ port: 0 });
});

test("with the sandbox, the app listens on loopback only", () => {
  expect(read({ SFLUV_SANDBOX_URL: SANDBOX }).host).toBe("127.0.0.1");
  for (const HOST of ["0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example.org"]) {
    expect(refusal({ SFLUV_SANDBOX_URL: SANDBOX, HOST })).toMatch(/^HOST must be a loopback/);
  }
});

describe("a bad value stops the start, naming its setting", () => {
  const insecure = [
    "http://example.org",
    "http://localhost.example.org",
    "example.org",
    "https://u:p@example.org",
  ];
  const notOrigins = [
    "*",
    "https://*.org",
    "https://a.*.example.org",
    "example.org",
    "https://example.org/app",
    "null",
    "https://a;b",
  ];
  const badValues = {
    PRIVY_APP_ID: [undefined, "", "two words", "<your app id>", "privy_app_secret_fictional"],
    NEXT_PUBLIC_PRIVY_APP_ID: ["otherapp00000000000000000"],
    PRIVY_CLIENT_ID: ["privy_app_secret_fictional", APP_ID],
    PRIVY_VKEY: ["your-key-here"],
    PRIVY_JWKS_URL: [...insecure, "file:///keys.json"],
    NEXT_PUBLIC_BACKEND_URL: [...insecure, "javascript:alert(1)", "https://example.org;script-src"],
    SFLUV_SANDBOX_URL: [...insecure, "https://example.org"],
    ADMIN_KEY: ["two\nlines", "clé"],
    DATABASE_URL: ["mysql://db/sfluv", "localhost:5432", "postgresql://user:pass/word@db/sfluv"],
    PUBLIC_URL: [...insecure, "https://example.org/app", "http://127.0.0.1:8080", "https://[::1]"],
    ADMIN_PASSKEYS: ["true", "require"],
    SESSION_IDLE_MINUTES: ["30m", "-1"],
    SESSION_MAX_HOURS: ["0.5"],
    AUDIT_RETENTION_DAYS: ["29", "1y"],
    PORT: ["65536", "-1", "80.5", "http", "0x50"],
    HOST: ["http://localhost", "localhost:8080"],
    METRICS_PORT: ["0", "65536", "on"],
    METRICS_HOST: ["localhost:9464"],
    CORS_ALLOWED_ORIGINS: [
      ...notOrigins,
      "https://*.example.org",
      "https://a.example.org https://b.example.org",
    ],
    CSP_ALLOWED_ORIGINS: notOrigins,
    TRUSTED_PROXY_HOPS: ["true", "-1", "21"],
    RATE_LIMIT_PER_MINUTE: ["off", "1,200", "1e3"],
    MAP_TILE_URL: ["https://example.org/a.png", "http://example.org/{z}/{x}/{y}", "https://a;b/{z}/{x}/{y}"],
  };

  test.each(Object.entries(badValues).flatMap(([name, values]) => values.map((value) => [name, value])))(
    "%s=%j",
    (name, value) => expect(refusal({ [name]: value })).toMatch(new RegExp(`^${name}\\b`)),
  );

  test.each(Object.keys(badValues))("and a secret pasted into %s is not repeated", (name) => {
    expect(refusal({ [name]: "privy_app_secret_Fictional0\u00e9" })).not.toContain("Fictional0");
  });
});

test.each([
  ["cut off", pem.split("\n")[0]],
  ["cut off", `"${pem.split("\n")[0]}`],
  ["an RSA key", pem.replaceAll("PUBLIC", "RSA PUBLIC")],
  ["a private key", privateKey.export({ type: "pkcs8", format: "pem" })],
  ["the Privy app secret", `privy_app_secret_${"Fictional1".repeat(8)}`],
])("a PRIVY_VKEY that is %s is called so, with the fix and none of its content", (kind, PRIVY_VKEY) => {
  const message = refusal({ PRIVY_VKEY });
  expect(message).toMatch(new RegExp(`^PRIVY_VKEY .*${kind}.*Privy's dashboard`));
  expect(message).not.toMatch(/[\w+/]{20}/);
});

test("the metrics get a port only when asked, on loopback whatever HOST is, and never the app's own", () => {
  expect(read({ METRICS_HOST: "0.0.0.0" }).metricsListener).toBeUndefined();
  expect(read({ METRICS_PORT: "9464", HOST: "::" }).metricsListener).toEqual({
    port: 9464,
    host: "127.0.0.1",
  });
  expect(read({ METRICS_PORT: "9464", METRICS_HOST: "::" }).metricsListener.host).toBe("::");
  expect(refusal({ METRICS_PORT: "9464", PORT: "9464" })).toMatch(/^METRICS_PORT is the same as PORT/);
});

test("docs/configuration.md lists exactly the settings that are read", () => {
  const asked = new Set();
  readConfig(new Proxy(EVERY_SETTING, { get: (env, name) => asked.add(name) && env[name] }));
  const listed = readFileSync("docs/configuration.md", "utf8").match(/(?<=^\| `)[A-Z_]+(?=`)/gm);
  expect(new Set(listed)).toEqual(asked);
});

test(".env.example needs only the app ID, and each of its examples is valid", () => {
  const text = readFileSync(".env.example", "utf8");
  expect(read({ ...parse(text), PRIVY_APP_ID: APP_ID })).toEqual(read());
  const examples = parse(text.replace(/^# (?=[A-Z_]+=)/gm, ""));
  expect(Object.keys(EVERY_SETTING)).toEqual(expect.arrayContaining(Object.keys(examples)));
  expect(read({ ...examples, PRIVY_APP_ID: APP_ID }).trustedProxyHops).toBe(1);
});
