import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "@/server/package-root";
import { startSandbox } from "@/sandbox";
import { apiOf, expect, test } from "../support/api";
import { confinedPath, isExample, isRunnable, shellBlocks } from "../support/doc-examples";
import { finish, finishSfluv } from "../support/finish";
import { newFolder } from "../support/run";
import type { Stack } from "../support/stack";

const NOT_RUN: [example: RegExp, reason: string][] = [
  [/sfluv (demo|serve|sandbox)\b/, "It runs until it is stopped. demo.spec.ts and serve.spec.ts start it."],
  [/sfluv audit --follow|CHAT_WEBHOOK_URL/, "It runs until it is stopped. chat.spec.ts starts it."],
];

/** package.spec.ts runs the tutorial, which needs the package and a demo. */
const PAGES = [
  "README.md",
  ...readdirSync(inPackage("docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
].filter((page) => page !== "docs/tutorial.md");

/** The variables that examples may use, each naming a new record. `$TOKEN` is an admin's and `$DID` a member. */
async function variables(stack: Stack) {
  const api = apiOf(stack);
  const member = await api.member();
  const event = (await api.key.post("/events", { title: "Fictional fair", amount: 5, codes: 2 })).body;
  const [code] = (await api.key.get(`/events/${event.id}`)).body;
  const claim = (await member.post("/claims", { code: code.id, address: `0x${"12".repeat(20)}` })).body;
  return {
    SFLUV_ADMIN_KEY: stack.adminKey,
    TOKEN: (await api.admin()).token,
    DID: member.did,
    KEY_ID: (await api.key.post("/admin/keys", { name: "Fictional", scopes: ["audit:read"] })).body.key.id,
    LOCATION_ID: String((await api.location(member, {}, null)).id),
    EVENT_ID: event.id,
    CLAIM_ID: String(claim.id),
    TX_HASH: `0x${randomBytes(32).toString("hex")}`,
  };
}

/** Gives a function that runs blocks in one new folder, and resolves to what went wrong. */
async function runnerOn(stack: Stack) {
  // `sfluv token mint` signs with the demo's key, so the server trusts that too.
  const SFLUV_DATA_DIR = newFolder();
  const demo = await startSandbox({
    appOrigins: [stack.url],
    stateDir: join(SFLUV_DATA_DIR, "demo", "sandbox"),
  });
  await demo.close();
  const { url } = await stack.startInstance({
    env: { PRIVY_VKEY: stack.env.PRIVY_VKEY + demo.env.PRIVY_VKEY },
  });
  const settings = { ...stack.env, SFLUV_DATA_DIR, SFLUV_URL: url, PATH: confinedPath(url) };

  return async (blocks: string[][]) => {
    const faults: string[] = [];
    const options = { cwd: newFolder(), env: { ...settings, ...(await variables(stack)) } };
    writeFileSync(join(options.cwd, "merchants.csv"), "Shop,Address\nFictional Bakery,1 Main St\n");
    for (const block of blocks) {
      const lines = block.filter((line) => !NOT_RUN.some(([example]) => example.test(line)));
      const unfit = lines.filter(
        (line) =>
          isExample(line) && (!isRunnable(line) || (/\bcurl /.test(line) && !line.includes("$SFLUV_URL"))),
      );
      faults.push(
        ...unfit.map((line) => `${line}\nCall it plainly and with $SFLUV_URL, or list it in NOT_RUN.`),
      );
      if (unfit.length > 0 || !lines.some(isExample)) continue;

      const script = lines.filter(isRunnable).join("\n");
      const { status, stderr } = await finish("bash", ["--norc", "-euo", "pipefail", "-c", script], options);
      const errors = String(stderr.match(/(?<=^HTTP )[^2]\d\d$/gm));
      const announced = String(script.match(/(?<= # )[45]\d\d\b/g));
      if (status !== 0 || errors !== announced) faults.push(`${script}\nStatus ${status}: ${stderr}`);
    }
    return faults;
  };
}

test("an example fails on a bad status, an unannounced HTTP error or another address", async ({
  ownStack,
}) => {
  const run = await runnerOn(await ownStack());
  expect(await run([['curl "$SFLUV_URL/users" # 403', 'curl "$SFLUV_URL/health"']])).toEqual([]);
  const stale = [
    'curl "$SFLUV_URL/users"',
    'curl "$SFLUV_URL/health" # 403',
    "sfluv gone",
    "curl /health",
    "nice sfluv doctor",
  ];
  const faults = await run(stale.map((line) => [line]));
  expect(faults.map((fault) => fault.split("\n")[0])).toEqual(stale);
});

test("the curl and sfluv examples in the README and the docs work", async ({ ownStack }) => {
  const run = await runnerOn(await ownStack());
  const pages = PAGES.map((page) => ({ page, blocks: shellBlocks(readFileSync(inPackage(page), "utf8")) }));
  expect(pages.flatMap(({ blocks }) => blocks.flat()).filter(isExample).length).toBeGreaterThan(25);
  for (const { page, blocks } of pages.filter((one) => one.blocks.flat().some(isExample))) {
    expect.soft(await run(blocks), page).toEqual([]);
  }
});

test("the examples in each command's help work", async ({ ownStack }) => {
  const run = await runnerOn(await ownStack());
  const examples: string[][] = [];
  for (const command of ["token", "users", "keys", "locations", "events", "audit"]) {
    examples.push((await finishSfluv([command, "--help"])).stdout.match(/(?<=^ {2})sfluv .*/gm));
  }
  expect(examples).not.toContain(null);
  expect(await run(examples)).toEqual([]);
});
