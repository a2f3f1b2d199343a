import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { makeFolder } from "@/server/data-folder";
import { test as base, expect, newDid, outcome } from "../support/api";
import { CLI, finish, finishSfluv } from "../support/finish";
import { freePort } from "../support/ports";
import { newFolder, rememberSecret } from "../support/run";
import { newAddress, newEvent } from "../support/records";

const test = base.extend<{ cli: typeof finishSfluv; mock: (listener: RequestListener) => Promise<string> }>({
  cli: ({ stack }, use) =>
    use((args, options) =>
      finishSfluv(args, {
        ...options,
        env: { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey, ...options?.env },
      }),
    ),
  mock: async ({}, use) => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    await use(
      async (listener) =>
        `http://127.0.0.1:${(server.on("request", listener).address() as AddressInfo).port}`,
    );
    server.close().closeAllConnections();
  },
});

const json = ({ stdout }: { stdout: string }) => JSON.parse(stdout);
const failure = (message: RegExp) => ({ status: 1, stdout: "", stderr: expect.stringMatching(message) });

test("a user is made an admin with the ADMIN_KEY and PORT in .env, and their name can't break the table", async ({
  stack,
  api,
}) => {
  const member = await api.member();
  await member.put("/users", { contact_name: "Fictional" });
  await stack.sql("UPDATE users SET contact_name = $1 WHERE id = $2", ["a\u001b[2J\nb", member.did]);
  const cwd = newFolder();
  writeFileSync(join(cwd, ".env"), `ADMIN_KEY=${stack.adminKey}\nPORT=${new URL(stack.url).port}\n`);
  const { stdout } = await finishSfluv(["users", "grant", member.did, "admin"], { cwd });
  expect(stdout).toMatch(/^DID +NAME .*\ndid:\S+ +a\\u001b\[2J b +- +admin +active +\S+ +-\n$/);
  expect(outcome(await member.get("/admin/users"))).toBe("200");
});

test("a user is found and shown by what Privy verified", async ({ cli, api, stack }) => {
  const member = await api.member();
  const linked_accounts = JSON.stringify([
    { type: "email", address: "shown@example.org" },
    { type: "phone", phone_number: "+15555550100" },
    { type: "wallet", address: "0x12", chain_type: "ethereum", wallet_client_type: "privy" },
    { type: "smart_wallet", address: "0x34", smart_wallet_type: "safe" },
  ]);
  const token = await stack.sandbox.mintIdentityToken({
    did: member.did,
    wallets: [],
    claims: { linked_accounts },
  });
  await member.with({ "Privy-Id-Token": token }).post("/users");
  const list = await cli(["users", "list", "--search", "shown@example.org"]);
  expect(list.stdout).toMatch(/VERIFIED\n.* shown@example\.org,\+15555550100\n$/);
  const shown = await cli(["users", "show", member.did]);
  expect(shown.stdout).toMatch(/0x12 +ethereum +embedded\n\nSmart wallets\n.*\n0x34 +safe\n/);
});

test("a user is suspended, restored and signed out, and the audit log says so", async ({ cli, api }) => {
  const member = await api.member();
  for (const [verb, answer] of [
    ["suspend", "403 account_suspended"],
    ["restore", "200"],
    ["sign-out", "403 session_revoked"],
  ]) {
    expect((await cli(["users", verb, member.did])).status).toBe(0);
    expect(outcome(await member.get("/users"))).toBe(answer);
  }
  const { stdout } = await cli(["audit", "--target", member.did, "--action", "user.suspend"]);
  expect(stdout).toMatch(/^AT .*\n\S+ +user\.suspend +key: ADMIN_KEY +did:\S+ +suspended=true\n$/);
});

test("a key's secret alone goes to standard output, and it works until it is rotated or revoked", async ({
  cli,
  api,
}) => {
  const tryKey = async (secret: string) => outcome(await api.as({ "X-Admin-Key": secret }).get("/events"));
  const made = await cli(["keys", "create", "Fictional", "--scope", "events:read"]);
  const first = made.stdout.trim();
  rememberSecret(first);
  expect(await tryKey(first)).toBe("200");
  expect(await cli(["users", "list"], { env: { SFLUV_ADMIN_KEY: first } })).toEqual(
    failure(/403 scope_required/),
  );

  const [id] = /^[\da-f-]{36}/m.exec(made.stderr);
  const { secret } = json(await cli(["keys", "rotate", id, "--grace-seconds", "0", "--json"]));
  expect([await tryKey(first), await tryKey(secret)]).toEqual(["403 admin_key_invalid", "200"]);
  await cli(["keys", "revoke", id]);
  expect(await tryKey(secret)).toBe("403 admin_key_invalid");
});

test("a list has every page, and a reader that leaves early causes no error", async ({ cli, stack }) => {
  const create = [
    "events",
    "create",
    "Fictional fair",
    "--amount",
    "5",
    "--codes",
    "2500",
    "--json",
    "--expires",
  ];
  expect(await cli([...create, "2040-02-31T00:00Z"])).toEqual(failure(/must be a time with its offset/));
  const event = json(await cli([...create, "2040-01-31T17:00-08:00"]));
  expect(event.expiration).toBe(Date.UTC(2040, 1, 1, 1) / 1000);
  const codes = json(await cli(["events", "codes", event.id, "--json"]));
  expect(new Set(codes.map((code) => code.id)).size).toBe(2500);

  const script = '("$0" "$1" events codes "$2" --json; echo "status $?" >&2) | head -n 1';
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const piped = await finish("sh", ["-c", script, process.execPath, CLI, event.id], { env });
  expect(piped).toEqual({ status: 0, stdout: "[\n", stderr: "status 0\n" });
});

test("a file's faults are listed by row, and an export imports again with no change", async ({ cli }) => {
  const cwd = newFolder();
  const input = `Shop,Address\n${newDid()},1 Main St\n,2 Main St\n`;
  const args = ["locations", "import", "-", "--column", "name:Shop"];
  expect(await cli(args, { input })).toEqual(failure(/add --skip-invalid\..*\n {2}Row 3, name: /));
  expect((await cli([...args, "--skip-invalid", "--dry-run"], { input })).stdout).toContain(
    "nothing was stored",
  );
  expect(json(await cli([...args, "--skip-invalid", "--json"], { input }))).toMatchObject({
    created: 1,
    invalid: 1,
  });

  const twice = "name,address\nTwice,1 Main St\nTwice,1 Main St";
  expect((await cli(["locations", "import", "-", "--dry-run"], { input: twice })).stdout).toContain(
    "Warning: Row 3: Repeats row 2",
  );

  await cli(["locations", "export", "all.geojson"], { cwd });
  const { features } = JSON.parse(readFileSync(join(cwd, "all.geojson"), "utf8"));
  expect(statSync(join(cwd, "all.geojson")).mode & 0o777).toBe(0o600);
  const again = json(await cli(["locations", "import", "all.geojson", "--json"], { cwd }));
  expect(again).toMatchObject({ created: 0, updated: 0, unchanged: features.length });
  const { sfluv_id, revision } = features[0].properties;
  const stale = { input: `sfluv_id,phone,revision\n${sfluv_id},555 0177,${revision + 1}` };
  expect((await cli(["locations", "import", "-"], stale)).stdout).toMatch(
    /add --overwrite\.[^]*1 in conflict/,
  );
  expect((await cli(["locations", "import", "-", "--overwrite", "--dry-run"], stale)).stdout).toMatch(
    /Row 2, .*, phone: ".*" to "555 0177"/,
  );
  expect(await cli(["locations", "import", "absent.csv"])).toEqual(failure(/can't be read: ENOENT/));
});

test("an import leaves rows out, names unread columns, and says why it stored nothing", async ({ cli }) => {
  const input = `name,address,Mascot,Empty\n${newDid()},1 Main St,Owl,\n,2 Main St,,\n${newDid()},3 Main St,,`;
  const run = (...flags: string[]) => cli(["locations", "import", "-", ...flags], { input });
  expect((await run("--leave-out", "3,4")).stdout).toMatch(/not read: Mascot\n[^]*1 created.*\n2 left out/);
  expect((await run("--leave-out", "3", "--leave-out", "4")).stdout).toMatch(
    /Nothing was stored\. Take a row off/,
  );
  expect(await run("--leave-out", "three")).toEqual(failure(/leave.out/));
  expect(await run("--if-plan", "")).toEqual(failure(/must not be blank/));
});

test("an import whose plan has changed stores nothing, until its new preview is confirmed", async ({
  stack,
  api,
  cli,
}) => {
  const owner = await api.member();
  const { id, revision } = await api.location(owner);
  const phone = async () => (await api.anonymous.get(`/locations/${id}`)).body.location.phone;
  const file = join(newFolder(), "edit.csv");
  writeFileSync(file, `sfluv_id,phone,revision\n${id},555 0177,${revision}`);
  const args = ["locations", "import", file, "--overwrite"];
  const planIn = (output: string) => ["--if-plan", output.trim().split("--if-plan ")[1]];
  const previewed = [...args, ...planIn((await cli([...args, "--dry-run"])).stdout)];
  await owner.put("/locations", { id, phone: "555 0111" });

  const refused = await cli(previewed, { input: "y\n" });
  expect(refused).toEqual(failure(/^Nothing was stored[^]*in conflict[^]*"555 0111" to "555 0177"/));
  // Node can't open a terminal, so the pipes are marked as one.
  const asTerminal = "--import=data:text/javascript,process.stdin.isTTY=process.stderr.isTTY=true";
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const answer = (input: string) => finish(process.execPath, [asTerminal, CLI, ...previewed], { env, input });
  expect(await answer("\n")).toEqual(failure(/Store this\?/));
  expect(await phone()).toBe("555 0111");
  expect((await cli([...args, ...planIn(refused.stderr)])).stdout).toContain("1 updated");

  await owner.put("/locations", { id, phone: "555 0122" });
  expect(await answer("y\n")).toMatchObject({ status: 0, stderr: expect.stringContaining("555 0122") });
  expect(await phone()).toBe("555 0177");
});

test("approving a location clears the note of its rejection", async ({ api, cli }) => {
  const { id } = await api.location(await api.member(), {}, null);
  const review = async (...args: string[]) => json(await cli(["locations", ...args, String(id), "--json"]));
  expect(await review("reject", "--note", "Add the hours.")).toMatchObject({ review_note: "Add the hours." });
  expect(await review("approve")).toMatchObject({ approval: true, review_note: "" });
});

test("an export that is cut short leaves the old file, and prints no part of itself", async ({
  cli,
  mock,
}) => {
  const SFLUV_URL = await mock((_, response) => {
    response.writeHead(200, { "content-type": "text/csv" }).write("name\nFirst\n", () => response.destroy());
  });
  const cwd = newFolder();
  writeFileSync(join(cwd, "all.csv"), "old");
  for (const file of ["all.csv", "new.csv", "-"]) {
    expect(await cli(["locations", "export", file], { cwd, env: { SFLUV_URL } })).toEqual(
      failure(/connection broke/),
    );
  }
  expect(readdirSync(cwd)).toEqual(["all.csv"]);
  expect(readFileSync(join(cwd, "all.csv"), "utf8")).toBe("old");
});

test("a missing or wrong key, a bad URL, a redirect and a server that is down are each explained", async ({
  cli,
  mock,
  stack,
}) => {
  const redirecting = await mock((_, response) =>
    response.writeHead(307, { location: `${stack.url}/admin/users` }).end(),
  );
  for (const [env, message] of [
    [{ SFLUV_ADMIN_KEY: "" }, /^sfluv: SFLUV_ADMIN_KEY is not set/],
    [{ SFLUV_ADMIN_KEY: "", ADMIN_KEY: "wrong" }, /The key came from ADMIN_KEY\. \(403 admin_key_invalid\)/],
    [{ SFLUV_URL: stack.url.replace("http", "ftp") }, /^sfluv: SFLUV_URL must be an https/],
    [{ SFLUV_URL: redirecting }, /redirect, which is never followed/],
    [{ SFLUV_URL: `http://127.0.0.1:${await freePort()}` }, /can't be reached \(connect ECONNREFUSED/],
  ] as const) {
    expect(await cli(["users", "list"], { env })).toEqual(failure(message));
  }
});

test("unpaid claims are exported, paid with one hash, and one payment is taken back", async ({
  cli,
  api,
}) => {
  const [event, ids] = [await newEvent(api, { codes: 2 }), []];
  for (const code of event.codeIds) {
    ids.push((await (await api.member()).post("/claims", { code, address: newAddress() })).body.id);
  }
  expect(
    (await cli(["events", "mark-paid", ids.join(), `0x${"ab".repeat(32)}`])).stdout.match(/0xabab/g),
  ).toHaveLength(2);
  expect((await cli(["events", "mark-unpaid", String(ids[1])])).stdout).toContain("script will pay it");
  const { stdout } = await cli(["events", "export-claims", "-", event.id, "--unpaid"]);
  expect(
    stdout
      .trim()
      .split("\r\n")
      .map((line) => line.split(",")[0]),
  ).toEqual(["id", String(ids[1])]);
});

test("a blank event ID is refused rather than read as every event", async ({ cli }) => {
  expect(await cli(["events", "claims", "", "--unpaid"])).toEqual(failure(/ID is blank/));
});

test("with no key set, the demo's is used", async ({ cli, stack }) => {
  const cwd = newFolder();
  makeFolder(join(cwd, "demo"));
  writeFileSync(join(cwd, "demo", "admin-key"), stack.adminKey);
  expect(await cli(["keys", "list"], { cwd, env: { SFLUV_ADMIN_KEY: "" } })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
