import { existsSync, readFileSync } from "node:fs";
import { inPackage } from "@/server/package-root";
import { expect, outcome } from "../support/api";
import { test } from "../support/faults";
import { begin, logLines, pageProcessOf, statusOf } from "../support/sockets";

const exits = (stack) => logLines(stack).filter(({ msg }) => msg === "The pages' process ended");

test("the pages' process serves no API", async ({ api, stack }) => {
  const { headers } = await api.admin();
  const build = readFileSync(inPackage(".next/BUILD_ID"), "utf8");
  for (const path of ["users", "api/users", "admin/users", "health"]) {
    const response = await fetch(`${stack.url}/_next/data/${build}/${path}.json`, { headers });
    expect(outcome({ status: response.status, body: await response.json() }), path).toBe("404 not_found");
  }
});

test("the pages' process is given no secret and no database address", async ({ stack }) => {
  test.skip(!existsSync("/proc/self/environ"), "Only Linux shows another process's environment.");
  expect(await statusOf(stack.url)).toBe(200);
  const environment = readFileSync(`/proc/${pageProcessOf(stack.instance)}/environ`, "utf8");
  expect(environment).toContain("PRIVY_APP_ID=");
  expect([stack.adminKey, "postgres"].filter((secret) => environment.includes(secret))).toEqual([]);
});

test("a pages' process that is killed or frozen is replaced, and the log gives its exit", async ({
  stack,
}) => {
  expect(await statusOf(stack.url)).toBe(200);
  process.kill(pageProcessOf(stack.instance), "SIGUSR2");
  await expect.poll(() => exits(stack)).toMatchObject([{ level: "error", signal: "SIGUSR2" }]);
  expect(await statusOf(stack.url)).toBe(200);

  process.kill(pageProcessOf(stack.instance), "SIGSTOP");
  const asked = [];
  for (let n = 0; n < 5; n++) asked.push(await begin(stack.url, "GET /"));
  // The fifth was waiting for a slot.
  expect(await Promise.all(asked.map((page) => page.finish()))).toEqual([500, 500, 500, 500, 200]);
  await expect.poll(() => exits(stack)).toMatchObject([{}, { signal: "SIGKILL" }]);
  expect(stack.logs()).toContain("did not answer in time");
});
