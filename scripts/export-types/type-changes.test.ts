import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { RELEASES, releasedFile, releasedPath } from "@/e2e/support/released";
import { inPackage } from "@/server/package-root";
import { readSurfaces } from "./read";
import { typeChanges } from "./type-changes";

const EXPORTS = ["auth", "client", "testing"];
/** This only ends a compiler that is stuck. */
const COMPILE_TIMEOUT_MS = 600_000;

const released = (release, name) => ({
  path: releasedPath(release, `${name}.d.ts`),
  text: releasedFile(release, `${name}.d.ts`),
});
const ours = (name) => ({
  path: inPackage(`exports/${name}.ts`),
  text: readFileSync(inPackage(`exports/${name}.ts`), "utf8"),
});

// The report that is expected, the export, and the edit that makes the change.
const BREAKING = [
  [
    "createVerifier: removed",
    "auth",
    "export declare function createVerifier",
    "declare function createVerifier",
  ],
  ["type AccessToken: removed", "auth", "export type AccessToken", "type AccessToken"],
  [
    "TokenError: removed",
    "auth",
    "export declare class TokenError",
    "export type { TokenError }; declare class TokenError",
  ],
  ["createVerifier(1).jwksUrl: removed", "auth", "jwksUrl?: string;", ""],
  ["createVerifier(1).jwksUrl: now required", "auth", "jwksUrl?:", "jwksUrl:"],
  ["createVerifier(1).issuer: now required", "auth", "appId: string;", "appId: string; issuer: string;"],
  [
    "createVerifier(2): now required",
    "auth",
    "options: VerifierOptions",
    "options: VerifierOptions, more: string",
  ],
  ["verify(1): no longer allows null", "auth", "token: string | null", "token: string"],
  ["verify().issuedAt: removed", "auth", "issuedAt: number;", ""],
  ["verify().issuedAt: now optional", "auth", "issuedAt:", "issuedAt?:"],
  ["verify().userDid: may now be null", "auth", "userDid: string", "userDid: string | null"],
  ["verify().userDid: changed to or from any", "auth", "userDid: string", "userDid: any"],
  ['.code: no longer allows "token_type"', "auth", ' | "token_type"', ""],
  ["getToken(): no longer allows null", "client", "() => string | null |", "() => string |"],
  ["calls.get /wallets: removed", "client", '"/wallets":', '"/purses":'],
  ["calls.get /admin/users(2).query.search: removed", "client", /search\?:/g, "q?:"],
  ["calls.put /users(2).body.contact_name: now required", "client", /contact_name\?:/g, "contact_name:"],
  [
    "calls.list /claims().tx_hash: no longer allows null",
    "client",
    /tx_hash: string \| null/g,
    "tx_hash: string",
  ],
  ["startSandbox(1).captcha: no longer allows", "testing", '"hcaptcha" | ', ""],
  ["mintToken(1).sessionId: now required", "testing", "sessionId?:", "sessionId:"],
  ["privyFixtures.privy.codeFor: removed", "testing", "codeFor(", "readCode("],
];

const ADDITIONS = [
  ["a function", "auth", "export {};", "export declare function more(): void; export {};"],
  ["an option", "auth", "appId: string;", "appId: string; issuer?: string;"],
  ["an optional parameter", "auth", "options: VerifierOptions", "options: VerifierOptions, more?: string"],
  ["a field in a result", "auth", "userDid: string;", "userDid: string; more: number;"],
  ["an error code", "auth", '"token_type"', '"token_type" | "token_new"'],
  ["a field in an answer", "client", /tx_hash: string \| null;/g, "$& more: number;"],
  ["an input that allows more", "testing", "port?: number", "port?: number | string"],
];

describe("the exports' types", { tags: ["bulk"] }, () => {
  const pairs = new Map();
  for (const release of RELEASES) {
    for (const name of EXPORTS) pairs.set(`${release} ${name}`, [released(release, name), ours(name)]);
  }
  for (const [n, [title, name, from, to]] of [...BREAKING, ...ADDITIONS].entries()) {
    const was = released("9bc58f3", name);
    pairs.set(title, [
      was,
      { path: releasedPath("9bc58f3", `edit-${n}.d.ts`), text: was.text.replace(from, to) },
    ]);
  }

  let changesIn;
  beforeAll(() => {
    const modules = [...new Map([...pairs.values()].flat().map((one) => [one.path, one])).values()];
    const { program, surfaces } = readSurfaces(modules);
    changesIn = (title) => {
      const [was, now] = pairs.get(title);
      expect(now.text).not.toBe(was.text);
      // A name that did not resolve would be compared as nothing.
      const errors = program.getSemanticDiagnostics(program.getSourceFile(was.path));
      expect(errors.map(({ messageText }) => messageText)).toEqual([]);
      const surfaceOf = ({ path }) => surfaces[modules.findIndex((one) => one.path === path)];
      return typeChanges(program, surfaceOf(was), surfaceOf(now));
    };
  }, COMPILE_TIMEOUT_MS);

  test.each(RELEASES.flatMap((release) => EXPORTS.map((name) => [release, name])))(
    "keep all that %s had in sfluv/%s",
    (release, name) => expect(changesIn(`${release} ${name}`)).toEqual([]),
  );

  test.each(BREAKING)("fail on a breaking change: %s", (report) => {
    expect(changesIn(report)).toContainEqual(expect.stringContaining(report));
  });

  test.each(ADDITIONS)("may gain %s", (title) => expect(changesIn(title)).toEqual([]));
});
