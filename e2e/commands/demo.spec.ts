import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "dotenv";
import { embeddedPostgres, PRIVY_SETTINGS, shell, test } from "../support/commands";
import { freePort } from "../support/ports";
import { answers } from "../support/process";
import { newAddress } from "../support/records";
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

  await test.step("it has a history, and the printed code can be claimed", async () => {
    const asAdmin = { headers: { "X-Admin-Key": shell(`cat "${folder}/demo/admin-key"`).trim() } };
    const { users, unpaid_claims, days } = await (await fetch(`${url}/admin/overview`, asAdmin)).json();
    expect(users).toBeGreaterThan(10);
    expect(unpaid_claims).toBeGreaterThan(5);
    expect(days.filter((day) => day.sign_ins > 0).length).toBeGreaterThan(14);
    expect(days.filter((day) => day.new_locations > 0).length).toBeGreaterThan(5);
    const body = JSON.stringify({ code: /\/claim#(\S+)/.exec(demo.logs())[1], address: newAddress() });
    const claim = await fetch(`${url}/claims`, { method: "POST", headers: { "Access-Token": token }, body });
    expect(claim.ok).toBe(true);
  });

  await test.step("the admin's wallet is theirs before anyone signs in", async () => {
    const policy = (await fetch(url)).headers.get("content-security-policy");
    const admin = await fetch(`${/frame-src (\S+)/.exec(policy)[1]}/v1/users/did:privy:demoadmin`, {
      headers: { authorization: `Basic ${btoa("localsandbox0000000000000:any")}` },
    });
    expect((await admin.json()).linked_accounts).toMatchObject([{ type: "wallet" }]);
  });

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
  const sandbox = run(["sandbox", "--port", "0", "--wallet-mode", "tee"]);
  await sandbox.until(() => sandbox.logs().includes("SFLUV_SANDBOX_URL"));
  const settings = parse(sandbox.logs());
  const jwks = await fetch(`${settings.SFLUV_SANDBOX_URL}/v1/apps/${settings.PRIVY_APP_ID}/jwks.json`);
  expect((await jwks.json()).keys).toHaveLength(1);
  const app = await fetch(`${settings.SFLUV_SANDBOX_URL}/api/v1/apps/${settings.PRIVY_APP_ID}`);
  expect((await app.json()).embedded_wallet_config.mode).toBe("user-controlled-server-wallets-only");
  const server = await serve({ ...settings, DATABASE_URL: await newDatabase() });
  expect((await fetch(`${server.url}/health/ready`)).status).toBe(200);
  expect(await sandbox.stop()).toBe(0);
});
