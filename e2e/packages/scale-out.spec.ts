import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRoot } from "@/server/data-folder";
import { readMigrations } from "@/server/database/pending";
import { issueKey, logLines } from "../support/access";
import { apiOf, expect, outcome } from "../support/api";
import { shippedConfig, startNginx } from "../support/documented";
import { test as base } from "../support/faults";
import { lockWaiters } from "../support/locks";
import { freePort } from "../support/ports";
import { answers, startProgram } from "../support/process";
import { newDatabase, newFolder, sql } from "../support/run";
import { PATIENTLY, UNAVAILABLE } from "../support/traffic";

const errorsOf = (instance) => logLines(instance).filter(({ level }) => level === "error");

const test = base.extend({
  /** An empty database whose own zone is not UTC, behind the documented PgBouncer. */
  database: async ({}, use) => {
    const direct = new URL(await newDatabase({ migrated: false }));
    await sql(direct.href, `ALTER DATABASE ${direct.pathname.slice(1)} SET timezone = 'America/Los_Angeles'`);
    const [folder, port] = [newFolder(), await freePort()];
    const config = shippedConfig("instances/pgbouncer.ini", { 5432: direct.port, 6432: port });
    writeFileSync(join(folder, "userlist.txt"), `"${direct.username}" "${direct.password}"\n`);
    writeFileSync(
      join(folder, "pgbouncer.ini"),
      `${config.replace("/etc/pgbouncer/", "")}unix_socket_dir =\n`,
    );
    // PgBouncer refuses to run as root.
    const bouncer = startProgram(
      "pgbouncer",
      [...(isRoot ? ["-u", "nobody"] : []), "pgbouncer.ini"],
      {},
      folder,
    );
    const pooled = Object.assign(new URL(direct), { port }).href;
    await bouncer.until(() => sql(pooled, "SELECT").then(Boolean, () => false));
    await use({ direct: direct.href, pooled });
    await bouncer.stop();
  },
});

test.describe.configure({ timeout: 240_000 });

test("two instances migrate together through PgBouncer, and restart in turn behind nginx with no failed request", async ({
  database,
  issuer,
  serve,
  traffic,
}) => {
  const env = { ...issuer.env, DATABASE_URL: database.pooled, TRUSTED_PROXY_HOPS: "1" };
  const instances = await Promise.all([serve(env), serve(env)]);
  const history = await sql(database.direct, "SELECT FROM _prisma_migrations");
  expect(history).toHaveLength(readMigrations().length);

  const [first, second] = instances.map(({ url }) => new URL(url).port);
  const ports = { 8000: await freePort(), 8081: first, 8082: second };
  const nginx = startNginx(shippedConfig("instances/nginx.conf", ports), newFolder());
  const url = `http://127.0.0.1:${ports[8000]}`;
  try {
    await nginx.until(() => answers(`${url}/health`));
    const callers = await traffic({ ...issuer, url, databaseUrl: database.direct }, [], 0);
    for (const turn of [0, 1]) {
      expect(await instances[turn].stop()).toBe(0);
      expect(instances[turn].logs()).toContain('"method":"POST"');
      expect.soft(errorsOf(instances[turn])).toEqual([]);
      instances[turn] = await serve({ ...env, PORT: new URL(instances[turn].url).port });
      await callers.served(5);
    }
    expect.soft(instances.flatMap(errorsOf)).toEqual([]);
    await callers.finish();
  } finally {
    await nginx.stop();
  }
});

test("through PgBouncer, times stay right on every server connection, and timed-out statements end", async ({
  database,
  issuer,
  serve,
  hold,
}) => {
  const { url } = await serve({ ...issuer.env, DATABASE_URL: database.pooled });
  const api = apiOf({ ...issuer, url });
  for (let round = 0; round < 5; round++) {
    const [keys, zones] = await Promise.all([
      Promise.all(Array.from({ length: 4 }, () => issueKey(api, ["audit:read"], { expires_in_days: 1 }))),
      // Other clients share the server connections, and put their own zone on them.
      Promise.all(
        Array.from({ length: 4 }, () =>
          sql(database.pooled, "SELECT set_config('timezone', 'America/Los_Angeles', false) AS name"),
        ),
      ),
    ]);
    expect(new Set(zones.map(([zone]) => zone.name))).toEqual(new Set(["America/Los_Angeles"]));
    for (const { id, expires_at } of keys) {
      const [stored] = await sql(database.direct, "SELECT expires_at FROM admin_keys WHERE id = $1", [id]);
      expect(stored.expires_at).toEqual(new Date(expires_at));
      expect((Date.parse(expires_at) - Date.now()) / 3_600_000).toBeCloseTo(24, 0);
    }
  }

  await hold(database.direct, "LOCK locations, events");
  const late = [
    api.anonymous.get("/locations"),
    api.key.post("/events", { title: "Late", amount: 1, codes: 1 }),
  ];
  expect((await Promise.all(late)).map(outcome)).toEqual([UNAVAILABLE, UNAVAILABLE]);
  await expect.poll(() => lockWaiters(database.direct), PATIENTLY).toBe(0);
});

test("through PgBouncer, a schema that the role's search_path lacks is refused with the fix", async ({
  database,
  issuer,
  run,
}) => {
  const server = run(["serve"], { ...issuer.env, DATABASE_URL: `${database.pooled}?schema=app` });
  expect(await server.exited).toBe(1);
  expect(server.logs()).toContain('ALTER ROLE CURRENT_USER SET search_path = "app"');
});
