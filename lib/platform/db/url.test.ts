import type { ConnectionOptions } from "node:tls";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { databaseSettings } from "./url";

/** Any file will do, since only a connection would parse it. */
const AUTHORITY = `sslrootcert=${encodeURIComponent(import.meta.filename)}`;

beforeEach(() => void vi.stubEnv("PGSSLMODE", undefined).stubEnv("PGSSLROOTCERT", undefined));
afterEach(() => void vi.unstubAllEnvs());

function outcome(query: string) {
  try {
    const ssl = databaseSettings(`postgresql://db.example.org/app?${query}`).ssl as ConnectionOptions;
    if (!ssl) return "plain";
    if (ssl.rejectUnauthorized === false) return "unverified";
    return ssl.checkServerIdentity ? "authority" : "verified";
  } catch (error) {
    return (error as Error).message;
  }
}

test.for([
  ["", "unverified"],
  ["sslmode=disable", "plain"],
  ["sslmode=no-verify", "unverified"],
  ["ssl=no-verify", "unverified"],
  ["ssl=true", "verified"],
  ["sslmode=require", "verified"],
  ["sslmode=require&ssl=no-verify", "unverified"],
  ["sslmode=require&uselibpqcompat=true", "unverified"],
  [`sslmode=verify-ca&${AUTHORITY}`, "authority"],
  ["sslmode=require&channel_binding=require&uselibpqcompat=true", "verified"],
  ["sslmode=prefer&sslaccept=strict&uselibpqcompat=true", "verified"],
  ["sslrootcert=system&uselibpqcompat=true", "verified"],
  ["sslmode=verify-full&ssl=no-verify", "has sslmode=verify-full, but turns off TLS or its checks"],
  ["sslmode=disable&sslmode=verify-full", "gives sslmode more than one value"],
  ["ssl=require", "has an unknown ssl."],
  ["sslaccept=Strict", "has an unknown sslaccept."],
  ["channel_binding=required", "has an unknown channel_binding."],
])("?%s gives: %s", ([query = "", expected = ""]) => {
  const found = outcome(query);
  expect(found.startsWith("DATABASE_URL") && found.includes(expected) ? expected : found).toBe(expected);
});

test("a URL that asks for proof of the server gets it or is refused, whatever else it says", () => {
  const demands = [
    "sslmode=verify-full",
    "sslaccept=strict",
    "channel_binding=require",
    "sslrootcert=system",
  ];
  const others = [
    ["allow", "prefer", "require", "disable", "no-verify", ""].map((mode) => `sslmode=${mode}`),
    ["true", "1", "false", "0", "no-verify", ""].map((value) => `ssl=${value}`),
    ["uselibpqcompat=true", "uselibpqcompat=false"],
    ["sslaccept=accept_invalid_certs", "channel_binding=disable", AUTHORITY],
  ];
  const queries = others.reduce(
    (all, options) => all.flatMap((query) => [query, ...options.map((option) => `${option}&${query}`)]),
    demands,
  );
  expect(queries.filter((query) => !/^(verified$|DATABASE_URL )/.test(outcome(query)))).toEqual([]);
});

test("PGSSLMODE stands in for sslmode, and gives way to the URL", () => {
  vi.stubEnv("PGSSLMODE", "verify-full");
  expect(["", "uselibpqcompat=true", "ssl=no-verify"].map(outcome)).toEqual([
    "verified",
    "verified",
    "unverified",
  ]);
});
