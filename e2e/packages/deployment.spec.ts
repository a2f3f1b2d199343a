import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRoot } from "@/server/data-folder";
import { withDatabaseName } from "@/server/database/connect";
import { inPackage } from "@/server/package-root";
import { embeddedPostgres, test } from "../support/commands";
import { startNginx } from "../support/documented";
import { freePort } from "../support/ports";
import { answers, startProgram } from "../support/process";
import { newFolder, sql } from "../support/run";
import { expect } from "../support/test";

const BLOCKS = readFileSync(inPackage("docs", "deployment.md"), "utf8").match(/(?<=```sh\n)[^`]+/g);
const ADMIN_KEY = randomUUID();
const headers = { "X-Admin-Key": ADMIN_KEY };
const NOBODY = 65_534;

/** Gives a function that runs the documented block with `words` in it, on a test's own folders. */
function documented(backups = newFolder()) {
  return (words: string, { dataDir = backups, env = {} }) => {
    const script = BLOCKS.find((block) => block.includes(words)).replace(
      /\/var\/(backups|lib\/sfluv)/g,
      (path) => (path === "/var/backups" ? backups : dataDir),
    );
    return spawnSync("sh", ["-c", script], { env: { PATH: process.env.PATH, ...env }, encoding: "utf8" });
  };
}

async function addEvent({ url }: { url: string }, title: string) {
  const body = JSON.stringify({ title, amount: 5, codes: 2 });
  expect((await fetch(`${url}/events`, { method: "POST", headers, body })).status).toBe(201);
}

async function records({ url }: { url: string }) {
  const read = async (path: string) => (await fetch(url + path, { headers })).json();
  return { events: await read("/events"), audit: await read("/admin/audit") };
}

test("the embedded database is backed up only when stopped, and is restored in another folder", async ({
  serve,
}) => {
  const [run, first, second] = [documented(), newFolder(), newFolder()];
  const server = await serve({ ADMIN_KEY }, first);
  await addEvent(server, "Fête");
  const before = await records(server);
  expect(before.events).toMatchObject([{ title: "Fête" }]);
  expect(run("tar -czf", { dataDir: first }).status).toBe(1);
  await server.stop();

  expect(run("tar -czf", { dataDir: first })).toMatchObject({ status: 0, stderr: "" });
  expect(run("tar -xzf", { dataDir: second })).toMatchObject({ status: 0, stderr: "" });
  const restored = await serve({ ADMIN_KEY }, second);
  expect(await records(restored)).toEqual(before);
  await addEvent(restored, "After the restore");
});

test("the embedded database's password can be changed", async ({ serve }) => {
  const [folder, password] = [newFolder(), randomUUID()];
  const server = await serve({}, folder);
  await sql(embeddedPostgres(folder).url, `ALTER ROLE sfluv PASSWORD '${password}'`);
  writeFileSync(join(folder, "live", "postgres-password"), `${password}\n`);
  expect(await server.stop()).toBe(0);
  expect((await fetch(`${(await serve({}, folder)).url}/health/ready`)).status).toBe(200);
});

/** Debian's own PostgreSQL, which its pg_dump matches. */
async function startSystemPostgres() {
  const programs = execFileSync("sh", ["-c", "ls -dv /usr/lib/postgresql/*/bin | tail -1"]).toString().trim();
  const [folder, port] = [newFolder(), await freePort()];
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const account = isRoot ? ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"] : [];
  const start = (program: string, ...args: string[]) =>
    startProgram("env", [...account, join(programs, program), "-D", "data", ...args], {}, folder);
  const initdb = start("initdb", "-U", "postgres", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync");
  expect(await initdb.exited, initdb.logs()).toBe(0);
  const postgres = start("postgres", "-F", "-h", "127.0.0.1", "-p", String(port), "-k", "");
  const url = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  await postgres.until(() => sql(url, "SELECT").then(Boolean, () => false));
  return { url, stop: () => postgres.stop("SIGINT") };
}

test("another PostgreSQL is dumped while in use, and restored by an owner who is no superuser", async ({
  serve,
}) => {
  const postgres = await startSystemPostgres();
  async function ownedDatabase(name: string) {
    await sql(postgres.url, `CREATE ROLE ${name} LOGIN`);
    await sql(postgres.url, `CREATE DATABASE ${name} OWNER ${name}`);
    return withDatabaseName(postgres.url, name).replace("postgres@", `${name}@`);
  }
  try {
    const run = documented();
    const env = { DATABASE_URL: await ownedDatabase("one"), NEW_DATABASE_URL: await ownedDatabase("two") };
    const server = await serve({ ADMIN_KEY, DATABASE_URL: env.DATABASE_URL });
    await addEvent(server, "Fête");
    const feed = (from, cursor = "") =>
      fetch(`${from.url}/admin/audit/feed?cursor=${cursor}`, { headers: { "X-Admin-Key": ADMIN_KEY } }).then(
        (answer) => answer.json(),
      );
    const { cursor } = await feed(server);
    await addEvent(server, "Unread");
    expect(run("pg_dump", { env })).toMatchObject({ status: 0, stderr: "" });
    expect(run("pg_restore", { env })).toMatchObject({ status: 0, stderr: "" });

    const restored = await serve({ ADMIN_KEY, DATABASE_URL: env.NEW_DATABASE_URL });
    expect((await records(restored)).events.map(({ title }) => title).sort()).toEqual(["Fête", "Unread"]);
    expect(await records(restored)).toEqual(await records(server));
    await addEvent(restored, "After the restore");
    const { entries } = await feed(restored, cursor);
    expect(entries.map(({ changes }) => changes.title.after)).toEqual(["Unread", "After the restore"]);
  } finally {
    await postgres.stop();
  }
});

test("the nginx config gives HSTS, the caller's true address, and room for a 25 MiB import", async ({
  ownStack,
  playwright,
}) => {
  const env = { TRUSTED_PROXY_HOPS: "1", RATE_LIMIT_PER_MINUTE: "3", SFLUV_SANDBOX_URL: undefined };
  const stack = await ownStack({ env });
  const [folder, http, https] = [newFolder(), await freePort(), await freePort()];
  const certificate =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout privkey.pem -out fullchain.pem";
  execFileSync("openssl", certificate.split(" "), { cwd: folder, stdio: "pipe" });
  const config = readFileSync(inPackage("deploy", "nginx.conf"), "utf8")
    .replace("listen 80", `listen ${http}`)
    .replace("listen 443", `listen 127.0.0.1:${https}`)
    .replace("http://127.0.0.1:8080", stack.url)
    .replaceAll("/etc/letsencrypt/live/app.example.org", folder);
  const nginx = startNginx(config, folder);
  try {
    // Plain HTTP to the TLS port is answered, and with no redirect to follow.
    await nginx.until(() => answers(`http://127.0.0.1:${https}`));
    const plain = await fetch(`http://127.0.0.1:${http}/account`, { redirect: "manual" });
    expect(plain.headers.get("location")).toBe("https://app.example.org/account");

    const baseURL = `https://127.0.0.1:${https}`;
    const client = await playwright.request.newContext({ baseURL, ignoreHTTPSErrors: true });
    expect((await client.get("/")).headers()["strict-transport-security"]).toContain("max-age=");
    const long = await client.get("/users", { headers: { "Access-Token": "x".repeat(9000) } });
    expect(await long.json()).toMatchObject({ status: 403, code: "token_malformed" });

    const rows = Array.from({ length: 100 }, (_, n) => `Shop ${n},1 Main St,`.padEnd(2 ** 18 - 2, "x"));
    const imported = await client.post("/admin/locations/import", {
      headers: { "X-Admin-Key": stack.adminKey, "Content-Type": "text/csv" },
      data: `name,address,unused\n${rows.join("\n")}`,
    });
    expect(await imported.json()).toMatchObject({ created: 100 });

    const statuses = [];
    for (let n = 1; n <= 7; n++) {
      const claimed = { "X-Forwarded-For": `192.0.2.${n}` };
      statuses.push((await client.get("/locations", { headers: claimed })).status());
    }
    expect(statuses).toContain(429);
    await client.dispose();
  } finally {
    await nginx.stop();
  }
});
