import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { embeddedPostgres, PRIVY_SETTINGS, test } from "../support/commands";
import { freePort } from "../support/ports";
import { answers } from "../support/process";
import { newDatabase, newFolder } from "../support/run";
import { expect } from "../support/test";

test("without Privy settings the server says what to set, and starts nothing", async ({ run }) => {
  const folder = newFolder();
  const server = run(["serve"], {}, folder);
  expect(await server.exited).toBe(1);
  expect(server.logs()).toMatch(/^sfluv: PRIVY_APP_ID is not set\. Set it to .*\n$/);
  expect(readdirSync(folder)).toEqual([]);
});

test("a database that can't be reached is named without its password", async ({ run }) => {
  const DATABASE_URL = `postgresql://app:fictional-password@127.0.0.1:${await freePort()}/app`;
  const server = run(["serve"], { ...PRIVY_SETTINGS, DATABASE_URL });
  expect(await server.exited).toBe(1);
  expect(server.logs()).toContain("Check DATABASE_URL");
  expect(server.logs()).not.toContain("fictional-password");
});

test("a port in use is explained, and leaves no database running", async ({ run, stack }) => {
  const folder = newFolder();
  const PORT = new URL(stack.url).port;
  const server = run(["serve"], { ...PRIVY_SETTINGS, HOST: "127.0.0.1", PORT }, folder);
  expect(await server.exited).toBe(1);
  expect(server.logs()).toContain(`Port ${PORT} is in use`);
  expect(embeddedPostgres(folder)).toBeUndefined();
});

test("settings come from a .env saved on Windows, and the environment wins over it unless blank", async ({
  serve,
}) => {
  const folder = newFolder();
  const text = `\ufeffexport DATABASE_URL="${await newDatabase()}"\r\nADMIN_KEY=from-the-file\r\nPORT=none\r\n`;
  writeFileSync(join(folder, ".env"), text, "utf16le");
  const { url } = await serve({ DATABASE_URL: "" }, folder);
  expect((await fetch(`${url}/admin/users`, { headers: { "X-Admin-Key": "from-the-file" } })).status).toBe(
    200,
  );
  expect(readdirSync(folder)).toEqual([".env"]);
});

test("SIGTERM refuses new connections but finishes a request in flight", async ({ stack }) => {
  const instance = await stack.startInstance();
  const token = await stack.sandbox.mintToken({ did: "did:privy:inflight" });
  const slow = request(`${instance.url}/locations`, {
    method: "POST",
    headers: { "Access-Token": token, Expect: "100-continue" },
  });
  const answered = once(slow, "response");
  await once(slow, "continue");
  const exited = instance.stop();
  await expect.poll(() => answers(`${instance.url}/health`)).toBe(false);

  slow.end(JSON.stringify({ name: "Last Orders", address: "1 Main St" }));
  const [response] = await answered;
  expect([response.statusCode, response.headers.connection]).toEqual([201, "close"]);
  expect(await json(response)).toMatchObject({ location: { name: "Last Orders" } });
  expect(await exited).toBe(0);
});

test("the tests refuse a database that they did not create", async ({ stack }) => {
  const env = { DATABASE_URL: "postgresql://app:fictional@127.0.0.1:1/app" };
  await expect(stack.startInstance({ env })).rejects.toThrow("only a database that they created");
});
