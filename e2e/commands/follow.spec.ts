import { readFileSync } from "node:fs";
import { join } from "node:path";
import { apiOf } from "../support/api";
import { test } from "../support/commands";
import { finishSfluv } from "../support/finish";
import { newFolder } from "../support/run";
import { expect } from "../support/test";

test("sfluv audit --follow prints each entry once, across its own restart", async ({ ownStack, run }) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const file = join(newFolder(), "cursor");
  const follow = () =>
    run(["audit", "--follow", "--json", "--action=session.start", `--cursor-file=${file}`], env);
  const actors = (running) => (running.logs().match(/.+\n/g) ?? []).map((line) => JSON.parse(line).actor);
  const end = async () => (await api.key.get("/admin/audit/feed")).body.cursor;

  const [before, first] = [await api.member(), follow()];
  await expect.poll(() => actors(first)).toEqual([before.did]);
  const during = await api.admin();
  await expect.poll(() => actors(first)).toEqual([before.did, during.did]);
  await expect.poll(() => readFileSync(file, "utf8").trim()).toBe(await end());
  await first.stop();

  const [after, second] = [await api.member(), follow()];
  await expect.poll(() => actors(second)).toEqual([after.did]);
  const typo = await finishSfluv(["audit", "--follow", "--action=session.begin"], { env });
  expect([typo.status, typo.stderr]).toEqual([1, expect.stringContaining("session.start")]);
});
