import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from "next/constants.js";
import { inPackage } from "@/server/package-root";
import { copyCheckout } from "../support/checkout";
import { freePort } from "../support/ports";
import { answers, startNode } from "../support/process";
import { newDatabase } from "../support/run";
import { expect, test } from "../support/test";

const OFFLINE = { CHECKPOINT_DISABLE: "1" };

function installedClone() {
  const clone = copyCheckout();
  symlinkSync(inPackage("node_modules"), join(clone, "node_modules"));
  return clone;
}

const prisma = (clone: string, ...args: string[]) =>
  startNode(["node_modules/prisma/build/index.js", ...args], OFFLINE, clone);

// What each command does next is what `npm run build` or `npm run dev` does, and takes a minute.
for (const [command, phase] of [
  ["next build", PHASE_PRODUCTION_BUILD],
  ["next dev", PHASE_DEVELOPMENT_SERVER],
]) {
  test(`in a new clone, ${command} generates the missing sources as it loads its config`, async () => {
    const clone = installedClone();
    const load = `require("next/dist/server/config").default("${phase}", process.cwd())`;
    const next = startNode(["--input-type=commonjs", "--eval", load], OFFLINE, clone);
    expect(await next.exited, next.logs()).toBe(0);
    for (const file of ["lib/platform/db/generated/client.ts", "public/vendor/scalar.js"]) {
      expect(existsSync(join(clone, file)), file).toBe(true);
    }
  });
}

test("prisma validate needs no settings, and prisma studio reads the database that .env names", async () => {
  const clone = installedClone();
  const validate = prisma(clone, "validate");
  expect(await validate.exited, validate.logs()).toBe(0);

  writeFileSync(join(clone, ".env"), `DATABASE_URL=${await newDatabase()}\n`);
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const studio = prisma(clone, "studio", "--browser=none", `--port=${port}`);
  try {
    await studio.until(() => answers(url));
    const query = { sql: "SELECT count(*)::int AS users FROM users", parameters: [] };
    const answer = await fetch(`${url}/bff`, {
      method: "POST",
      headers: { "content-type": "application/json", origin: url },
      body: JSON.stringify({ procedure: "query", query }),
    });
    expect(await answer.json()).toEqual([null, [{ users: 0 }]]);
  } finally {
    await studio.stop();
  }
});
