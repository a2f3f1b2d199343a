import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "dotenv";
import { test } from "../support/commands";
import { finishSfluv } from "../support/finish";
import { newDatabase, newFolder } from "../support/run";
import { expect } from "../support/test";

test("the sandbox command keeps out of the demo's state, and tokens minted with its key are inspected", async ({
  run,
  serve,
}) => {
  const cwd = newFolder();
  const sandbox = run(["sandbox", "--port", "0"], {}, cwd);
  await sandbox.until(() => sandbox.logs().includes("SFLUV_SANDBOX_URL"));
  expect(existsSync(join(cwd, "demo", "sandbox"))).toBe(false);
  expect((await finishSfluv(["token", "mint"], { cwd })).stderr).toContain("Run `sfluv demo` first");

  const { url: SFLUV_URL } = await serve({ ...parse(sandbox.logs()), DATABASE_URL: await newDatabase() });
  const mint = async (...args: string[]) =>
    (await finishSfluv(["token", "mint", "--sandbox", ...args], { cwd })).stdout;

  const good = await finishSfluv(["token", "inspect"], { env: { SFLUV_URL }, input: await mint("admin") });
  expect(good).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/did:privy:demoadmin[^]*is accepted/),
  });

  const SFLUV_TOKEN = await mint("did:privy:someone", "--seconds", "-60");
  const expired = await finishSfluv(["token", "inspect"], { env: { SFLUV_URL, SFLUV_TOKEN } });
  expect(expired).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAIL [^]*with token_expired/m),
  });

  const refused = await finishSfluv(["token", "inspect", "fictional.token.here"], { env: { SFLUV_URL } });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining("Pipe the token in") });
  expect(refused.stderr).not.toContain("fictional.token.here");
});
