import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { isRoot } from "@/server/data-folder";
import { inPackage } from "@/server/package-root";
import { copyCheckout } from "../support/checkout";
import { embeddedPostgres, PRIVY_SETTINGS } from "../support/commands";
import { freePort } from "../support/ports";
import { answers, type Env, startProgram } from "../support/process";
import { newDatabase, newFolder } from "../support/run";
import { expect, test } from "../support/test";

const NOBODY = 65_534;
const NO_ACCOUNT = 54_321;
const BUILT = ["lib/platform/db/generated", "public", "dist", ".next/BUILD_ID", ".next/inputs.sha256"];

test.describe.configure({ mode: "serial" });

let checkout: string;
const chmod = (mode: string) => execFileSync("chmod", ["-R", mode, checkout]);

// Copying what `npm prune --omit=dev` keeps is a hundred times quicker than copying everything to prune it.
test.beforeAll(() => {
  const { packages } = JSON.parse(fs.readFileSync(inPackage("package-lock.json"), "utf8"));
  checkout = copyCheckout([...BUILT, ...Object.keys(packages).filter((folder) => !packages[folder].dev)]);
  chmod("a+rX");
});
test.afterEach(() => chmod("u+w"));

/** Root becomes the user with this ID. Anyone else stays who they are. */
function npmStart(userId: number, env: Env = {}) {
  const HOME = newFolder();
  if (isRoot) fs.chownSync(HOME, userId, userId);
  const account = isRoot ? ["setpriv", `--reuid=${userId}`, `--regid=${userId}`, "--clear-groups"] : [];
  // Offline, an install that should not happen fails at once.
  const npm = ["npm", "start", "--offline", "--no-update-notifier"];
  const settings = { ...PRIVY_SETTINGS, HOST: "127.0.0.1", HOME, SFLUV_DATA_DIR: HOME, ...env };
  return { ...startProgram("env", [...account, ...npm], settings, checkout), dataDir: HOME };
}

async function expectServing(userId: number, env: Env = {}) {
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const server = npmStart(userId, { ...env, PORT });
  try {
    await server.until(() => answers(`${url}/health`));
    for (const path of [
      "/health/ready",
      "/locations",
      "/",
      "/docs",
      "/vendor/scalar.js",
      "/third-party-notices.txt",
    ]) {
      const response = await fetch(url + path);
      await response.arrayBuffer();
      expect(response.status, path).toBe(200);
    }
    expect(server.logs()).not.toMatch(/error|Installing|Building/i);
  } finally {
    // npm does not wait for the server to stop.
    await server.stop();
    await expect.poll(() => embeddedPostgres(server.dataDir)).toBeUndefined();
    await expect.poll(() => answers(`${url}/health`)).toBe(false);
  }
}

test("npm start serves a pruned build that it can only read, with the embedded database", async () => {
  chmod("a-w");
  await expectServing(NOBODY);
});

test("npm start writes nothing in a current build, even where it could", async () => {
  const listing = () =>
    execFileSync("find", [checkout, "-printf", "%p %T@\n"], { maxBuffer: 1e8 }).toString();
  const before = listing();
  await expectServing(0, { DATABASE_URL: await newDatabase() });
  expect(listing()).toBe(before);
});

test("a user ID with no account is told how to get a database", async () => {
  test.skip(!isRoot, "Only root can become another user.");
  const refused = npmStart(NO_ACCOUNT);
  expect(await refused.exited).toBe(1);
  expect(refused.logs()).toMatch(/user ID 54321, which has no entry in \/etc\/passwd.*set DATABASE_URL/);
  await expectServing(NO_ACCOUNT, { DATABASE_URL: await newDatabase() });
});

test("a read-only build that is older than its source is refused with the command to run", async () => {
  fs.appendFileSync(join(checkout, "lib", "platform", "log.ts"), "\n");
  chmod("a-w");
  const refused = npmStart(NOBODY);
  expect(await refused.exited).toBe(1);
  expect(refused.logs()).toMatch(/dist is missing or out of date.*read-only.*npm run build/);
});
