import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "dotenv";
import { embeddedPostgres, PRIVY_SETTINGS, shell, test } from "../support/commands";
import { freePort } from "../support/ports";
import { answers } from "../support/process";
import { newDatabase, newFolder, sql } from "../support/run";
import { expect } from "../support/test";

test("the demo ignores real settings, prints commands that work, and keeps its state over a restart", async ({
  run,
}) => {
  const folder = join(newFolder(), "it's my data");
  mkdirSync(folder, { mode: 0o755 });
  const realDatabase = await newDatabase({ migrated: false });
  writeFileSync(
    join(folder, ".env"),
    `DATABASE_URL=${realDatabase}\nHOST=0.0.0.0\nPRIVY_JWKS_URL=nonsense\n`,
  );
  const env = { ...PRIVY_SETTINGS, PORT: String(await freePort()) };
  const url = `http://localhost:${env.PORT}`;
  async function start() {
    const demo = run(["demo"], env, folder);
    await demo.until(() => demo.logs().includes("Ctrl-C"));
    return demo;
  }

  const demo = await start();
  const [listed, member, users] = demo
    .logs()
    .match(/curl .*/g)
    .map((line) => JSON.parse(shell(line)));
  expect(listed.locations.length).toBeGreaterThan(2);
  expect(member.user).toMatchObject({ id: "did:privy:demomember", is_admin: false });
  expect(users).toContainEqual(expect.objectContaining({ id: "did:privy:demoadmin", is_admin: true }));
  expect(await (await fetch(url)).text()).not.toContain(PRIVY_SETTINGS.PRIVY_APP_ID);
  const token = shell(`cat "${folder}/demo/member-token"`);

  expect(await demo.stop("SIGINT")).toBe(0);
  expect(embeddedPostgres(folder, "demo")).toBeUndefined();
  expect(await answers(url)).toBe(false);
  expect(existsSync(join(folder, "live"))).toBe(false);
  expect(await sql(realDatabase, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

  await start();
  expect(await (await fetch(`${url}/locations`)).json()).toEqual(listed);
  const again = await (await fetch(`${url}/users`, { headers: { "Access-Token": token } })).json();
  expect(again.user).toEqual(member.user);
});

test("the sandbox command prints settings with which the server starts", async ({ run, serve }) => {
  const sandbox = run(["sandbox", "--port", "0"]);
  await sandbox.until(() => sandbox.logs().includes("SFLUV_SANDBOX_URL"));
  const settings = parse(sandbox.logs());
  const jwks = await fetch(`${settings.SFLUV_SANDBOX_URL}/v1/apps/${settings.PRIVY_APP_ID}/jwks.json`);
  expect((await jwks.json()).keys).toHaveLength(1);
  const server = await serve({ ...settings, DATABASE_URL: await newDatabase() });
  expect((await fetch(`${server.url}/health/ready`)).status).toBe(200);
  expect(await sandbox.stop()).toBe(0);
});
