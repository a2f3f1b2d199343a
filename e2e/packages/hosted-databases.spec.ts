import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { apiOf, expect, outcome } from "../support/api";
import { documentedGrants } from "../support/documented";
import { test as base } from "../support/faults";
import { finishSfluv } from "../support/finish";
import { movableAddress, startHostedPostgres } from "../support/hosted";
import { newAddress, newEvent } from "../support/records";
import { newDatabase, sql } from "../support/run";

type Host = Awaited<ReturnType<typeof startHostedPostgres>>;

const test = base.extend<{ working; refusal }, { host: Host }>({
  host: [
    async ({}, use) => {
      const host = await startHostedPostgres();
      await use(host);
      host.stop();
    },
    { scope: "worker" },
  ],
  /** Starts a server, and uses Prisma, raw SQL, both extensions, the sequences and the functions through it. */
  working: ({ serve, issuer }, use) =>
    use(async (DATABASE_URL: string) => {
      const server = await serve({ ...issuer.env, DATABASE_URL });
      const api = apiOf({ ...issuer, url: server.url });
      const member = await api.member();
      const { id } = await api.location(member, { type: "CAFÉ", lat: 37.7, lng: -122.4 });
      const found = await api.anonymous.get(
        `/locations?near=37,-122&search=shop&type=${encodeURIComponent("café")}`,
      );
      expect(found.body.locations).toContainEqual(expect.objectContaining({ id }));
      const claim = { code: (await newEvent(api)).codeIds[0], address: newAddress() };
      const answers = [
        await member.post("/claims", claim),
        await member.get("/users/export"),
        await member.delete("/users"),
      ];
      expect([...answers, await api.anonymous.get("/health/ready")].map(outcome)).toEqual([
        "201",
        "200",
        "204",
        "200",
      ]);
      expect((await finishSfluv(["doctor"], { env: { ...issuer.env, DATABASE_URL } })).status).toBe(0);
      return { ...server, api };
    }),
  /** What the start says as it gives up, which the doctor must say too. */
  refusal: ({ issuer }, use) =>
    use(async (DATABASE_URL: string) => {
      const env = { ...issuer.env, DATABASE_URL, PORT: "0" };
      const [start, doctor] = await Promise.all([
        finishSfluv(["serve"], { env }),
        finishSfluv(["doctor"], { env }),
      ]);
      expect([start.status, doctor.status]).toEqual([1, 1]);
      expect(doctor.stdout).toContain(start.stderr.replace("sfluv: ", ""));
      return start.stderr;
    }),
});

const create = (host: Host, name: string, rest = "") =>
  sql(host.url("postgres"), `CREATE DATABASE ${name} ${rest}`);
const createRole = (host: Host, name: string) =>
  sql(host.url("postgres"), `CREATE ROLE ${name} LOGIN PASSWORD '${host.password}'`);
const schemasWithTables = async (url: string) =>
  (await sql(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'users' ORDER BY 1")).map(
    (row) => row.schemaname,
  );

test("with no sslmode, TLS is used where it is offered or demanded, and a socket works", async ({
  host,
  working,
}) => {
  const encrypted = async (url: string) =>
    (await sql(url, "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"))[0].ssl;
  await create(host, "demands_tls");
  await create(host, "bars_tls");
  expect(await encrypted(host.url("postgres"))).toBe(true);
  expect(await encrypted(host.url("bars_tls"))).toBe(false);
  expect((await working(host.url("demands_tls"))).logs()).not.toMatch(/warn/i);
  await working(host.url("bars_tls", { host: "", query: `host=${host.socket}&port=${host.port}` }));
});

test("a private authority is refused by name, and trusted once it is given", async ({
  host,
  working,
  refusal,
}) => {
  await create(host, "private_ca");
  const url = (query: string, options = {}) => host.url("private_ca", { query, ...options });
  const trusting = (mode: string) => `sslmode=${mode}&sslrootcert=${host.authority}`;
  expect(await refusal(url("sslmode=require"))).toMatch(
    /^sfluv: .*Download the CA certificate.*sslrootcert=.*\n$/,
  );
  expect(await refusal(url("sslrootcert=/no/such.pem"))).toContain("/no/such.pem, which can't be read");
  await working(url(trusting("require")));

  const byAddress = { host: `127.0.0.1:${host.port}` };
  await expect(sql(url(trusting("verify-full"), byAddress), "SELECT")).rejects.toThrow(
    "the host name in its certificate",
  );
  await sql(url(trusting("verify-ca"), byAddress), "SELECT");
  await sql(url(`sslmode=require&sslcert=${host.authority}`), "SELECT");
  const plain = await newDatabase();
  for (const demand of ["sslmode=require", "sslaccept=strict", "channel_binding=require"]) {
    await expect(sql(`${plain}?${demand}`, "SELECT")).rejects.toThrow("Turn on TLS in the server");
    await expect(sql(url(demand), "SELECT")).rejects.toThrow("Download the CA certificate");
    await sql(url(`${demand}&sslrootcert=${host.authority}`), "SELECT");
  }
  expect(await refusal(url("sslmode=disable&channel_binding=require"))).toContain("turns off TLS");

  await sql(host.url("postgres"), "CREATE ROLE odd LOGIN PASSWORD 'a %zz+c'");
  await sql(url(trusting("require"), { user: "odd" }).replace(host.password, "a %zz+c"), "SELECT");
});

test("another app's tables are never used, nor migrated over", async ({ host, working, refusal }) => {
  await create(host, "neighbour");
  await sql(
    host.url("neighbour"),
    "CREATE TABLE events (name text); ALTER DATABASE neighbour SET search_path = public, sfluv",
  );
  expect(await refusal(host.url("neighbour"))).toMatch(/another app's events.*\?schema=sfluv/);
  await working(host.url("neighbour", { query: "schema=sfluv" }));
  expect(await sql(host.url("neighbour"), "SELECT FROM public.events")).toEqual([]);
});

test("a role with few connections is warned, and works under connection_limit", async ({
  host,
  working,
  issuer,
}) => {
  await createRole(host, "frugal");
  await create(host, "small_plan", "OWNER frugal CONNECTION LIMIT 4");
  const url = (query = "") => host.url("small_plan", { user: "frugal", query });
  const doctor = await finishSfluv(["doctor"], { env: { ...issuer.env, DATABASE_URL: url() } });
  expect(doctor.stdout).toContain("Set ?connection_limit=4");

  const { api, logs } = await working(url("connection_limit=2"));
  const made = Array.from({ length: 30 }, () =>
    api.key.post("/events", { title: "Fair", amount: 5, codes: 1 }),
  );
  expect(new Set((await Promise.all(made)).map(outcome))).toEqual(new Set(["201"]));
  expect(logs()).not.toContain("connection_limit");
});

test("a refused connection, or a read-only role, is told its own fix", async ({ host, refusal }) => {
  await createRole(host, "visitor");
  await create(host, "guarded");
  const url = host.url("guarded", { user: "visitor" });
  await expect(sql(url.replace(`:${host.password}`, ""), "SELECT")).rejects.toThrow("wants a password");
  await sql(host.url("guarded"), "ALTER ROLE visitor SET default_transaction_read_only = on");
  expect(await refusal(url)).toContain("Turn off default_transaction_read_only");
  await sql(host.url("guarded"), "REVOKE CONNECT ON DATABASE guarded FROM PUBLIC");
  await expect(sql(url, "SELECT")).rejects.toThrow("GRANT CONNECT");
});

test("a migration fails whole, rather than skip the rows that a policy hides", async ({ host }) => {
  await createRole(host, "policed");
  await create(host, "policed", "OWNER policed");
  const url = host.url("policed", { user: "policed" });
  await migrate(url, readMigrations().slice(0, 3));
  await sql(url, "ALTER TABLE audit_log ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY");
  await expect(migrate(url)).rejects.toThrow(/changed nothing.*row-level security/);
});

test("a role's own search_path works, with the extensions in a schema that is not on it", async ({
  host,
  working,
}) => {
  await createRole(host, "tenant");
  await create(host, "shared");
  await sql(
    host.url("shared"),
    `CREATE SCHEMA "My App" AUTHORIZATION tenant; ALTER ROLE tenant SET search_path = "My App";
     CREATE SCHEMA extensions; GRANT USAGE ON SCHEMA extensions TO tenant;
     CREATE EXTENSION pg_trgm SCHEMA extensions; CREATE EXTENSION cube SCHEMA extensions`,
  );
  await working(host.url("shared", { user: "tenant" }));
  expect(await schemasWithTables(host.url("shared"))).toEqual(["My App"]);
});

test("?schema= is honoured, but the first release's tables stay where they are", async ({ working }) => {
  const url = await newDatabase({ migrated: false });
  await migrate(url, readMigrations().slice(0, 3));
  await sql(url, "INSERT INTO users (id, search_text) VALUES ('did:privy:earlier', '')");
  const knowsEarlier = async ({ api }) => outcome(await api.key.get("/admin/users/did:privy:earlier"));

  const upgraded = await working(`${url}?schema=app`);
  expect(await knowsEarlier(upgraded)).toBe("200");
  expect(upgraded.logs()).toContain("The tables are in the schema public");
  expect(await knowsEarlier(await working(`${url}?schema=staging`))).toBe("404 not_found");
  expect(await schemasWithTables(url)).toEqual(["public", "staging"]);
});

test("the owner migrates, and a role that serves can't alter the audit log", async ({
  host,
  working,
  refusal,
}) => {
  for (const role of ["sfluv_owner", "sfluv_server"]) await createRole(host, role);
  await create(host, "two_roles", "OWNER sfluv_owner");
  const [owner, server] = ["sfluv_owner", "sfluv_server"].map((user) => host.url("two_roles", { user }));
  expect(await refusal(server)).toContain("Run `sfluv migrate` as the database's owner");
  await migrate(owner, readMigrations().slice(0, 3));
  expect(await refusal(server)).toMatch(/lacks SELECT on/);
  await sql(owner, documentedGrants());
  expect(await refusal(server)).toContain("Run `sfluv migrate` as the database's owner");
  await migrate(owner);
  const { api } = await working(server);
  await sql(server, "SELECT prune_audit_log(30, 10)");

  const attempts = ["UPDATE audit_log SET actor = NULL", "DELETE FROM audit_log", "TRUNCATE audit_log"];
  for (const change of [...attempts, "ALTER TABLE audit_log DISABLE TRIGGER ALL"]) {
    await expect(sql(server, change), change).rejects.toThrow(/permission denied|must be owner/);
  }
  await sql(owner, "GRANT UPDATE, DELETE ON audit_log TO sfluv_server");
  await expect(sql(server, "SET sfluv.audit_change = 'DELETE'; DELETE FROM audit_log")).rejects.toThrow(
    "append-only",
  );

  await sql(
    owner,
    "ALTER TABLE claims ENABLE ROW LEVEL SECURITY; REVOKE USAGE ON events_seq_seq FROM sfluv_server",
  );
  const notReady = await api.anonymous.get("/health/ready");
  expect([notReady.status, notReady.body.detail]).toEqual([503, expect.not.stringContaining("claims")]);
  expect(await refusal(server)).toMatch(/row-level security on claims, USAGE on events_seq_seq/);
  await sql(owner, "GRANT USAGE ON events_seq_seq TO sfluv_server");
  expect(await refusal(server)).toContain("DISABLE ROW LEVEL SECURITY");
  await sql(host.url("two_roles"), "REVOKE EXECUTE ON FUNCTION cube(float8[]) FROM PUBLIC");
  expect(await refusal(server)).toContain("EXECUTE on cube");
});

test("a standby is not ready and lets nobody in, and the first write after a failover succeeds", async ({
  host,
  working,
  refusal,
}) => {
  await create(host, "fails_over");
  const address = await movableAddress(host.port);
  const { api } = await working(host.url("fails_over", address));
  const member = await api.member();
  const write = async () => outcome(await member.put("/users", { contact_name: "After the failover" }));

  address.moveTo(await host.startStandby());
  address.cutConnections();
  await expect
    .poll(async () => (await api.anonymous.get("/health/ready")).body.detail)
    .toContain("read-only");
  expect([await write(), outcome(await member.get("/users"))]).toEqual(
    Array(2).fill("503 database_unavailable"),
  );
  expect(await refusal(host.url("fails_over", address))).toContain("Point DATABASE_URL at the primary");

  address.moveTo(host.port);
  expect([await write(), outcome(await api.anonymous.get("/health/ready"))]).toEqual(["201", "200"]);
});

test("LATIN1 is refused by name, before anything is created", async ({ host, refusal }) => {
  await create(host, "latin", "ENCODING 'LATIN1' TEMPLATE template0");
  expect(await refusal(host.url("latin"))).toContain("encoding is LATIN1");
  expect(await schemasWithTables(host.url("latin"))).toEqual([]);
});

test("under next start, a database that is not migrated gives a 503 that says so, until it is", async ({
  ownStack,
}) => {
  const DATABASE_URL = await newDatabase({ migrated: false });
  const api = apiOf(await ownStack({ server: "next", env: { DATABASE_URL } }));
  for (const path of ["/health/ready", "/locations", "/locations/1", "/events"]) {
    const { status, body } = await api.key.get(path);
    expect([status, body.detail], path).toEqual([503, expect.stringContaining("Run `sfluv migrate`")]);
  }
  await migrate(DATABASE_URL);
  expect(outcome(await api.key.get("/events"))).toBe("200");
});
