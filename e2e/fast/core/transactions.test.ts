import pg from "pg";
import { test as base, expect, vi } from "vitest";
import { withConnection } from "@/server/database/connect";
import { closeDb, db, pool } from "@/lib/platform/db/client";
import { isDatabaseUnavailable } from "@/lib/platform/db/errors";
import { newDatabase, sql } from "../../support/run";

/** The app's own pool and Prisma client, with no routes. */
const test = base.extend({
  url: [
    async ({}, use) => {
      const url = await newDatabase();
      await sql(url, "CREATE TABLE notes (note text)");
      vi.stubEnv("DATABASE_URL", url);
      await use(url);
      await closeDb();
      vi.unstubAllEnvs();
    },
    { auto: true },
  ],
});

const fate = (work) =>
  work.then(
    () => "done",
    (error) => (isDatabaseUnavailable(error) ? "unavailable" : String(error)),
  );
const write = (client, note) => client.$executeRaw`INSERT INTO notes VALUES (${note})`;
const notes = async (url) => (await sql(url, "SELECT note FROM notes")).map(({ note }) => note);

test("a commit that PostgreSQL turned into a rollback is not acknowledged", async ({ url }) => {
  const swallowing = db().$transaction(async (tx) => {
    await write(tx, "lost");
    await tx.$executeRaw`SELECT 1 / 0`.catch(() => undefined);
  });
  expect(await fate(swallowing)).toBe("unavailable");
  await write(db(), "kept");
  expect(await notes(url)).toEqual(["kept"]);
});

test("a connection given back in mid-transaction is never used again", async ({ url }) => {
  const careless = await pool().connect();
  await careless.query({ text: "BEGIN" });
  careless.release();
  await write(db(), "kept");
  expect(await notes(url)).toEqual(["kept"]);
  expect(await fate(careless.query({ text: "INSERT INTO notes VALUES ('late')" }))).toBe("unavailable");
});

test("a transaction that Prisma times out stores nothing, and later writes are kept", async ({ url }) => {
  const slow = db().$transaction(
    async (tx) => {
      await write(tx, "before");
      await tx.$executeRaw`SELECT pg_sleep(0.3)`;
      await write(tx, "after");
    },
    { timeout: 100 },
  );
  expect(await fate(slow)).toBe("unavailable");
  await write(db(), "kept");
  expect(await notes(url)).toEqual(["kept"]);
});

test("statements that are sent together run one at a time, so the driver has no cause to warn", async () => {
  const sent = vi.spyOn(pg.Client.prototype, "query");
  await db().$transaction(async (tx) => {
    const before = sent.mock.calls.length;
    const pending = [tx.$executeRaw`SELECT pg_sleep(0.2)`.then(), tx.$executeRaw`SELECT`.then()];
    await expect.poll(() => sent.mock.calls.length, { interval: 1 }).toBeGreaterThan(before);
    expect(sent.mock.calls.length).toBe(before + 1);
    await Promise.all(pending);
  });
  sent.mockRestore();
});

test("a database's own zone, date style and isolation level change nothing", async ({ url }) => {
  const alter = `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET`;
  await withConnection(url, (client) =>
    client.query(`${alter} timezone = 'Asia/Kathmandu'; ${alter} datestyle = 'SQL, DMY';
                  ${alter} default_transaction_isolation = 'repeatable read'`),
  );
  const rows = await db().$transaction(
    (tx) => tx.$queryRaw`SELECT to_timestamp(86400) AS at, current_setting('transaction_isolation') AS level`,
  );
  expect(rows).toEqual([{ at: new Date(86_400_000), level: "read committed" }]);
});

test("a session's zone moves no time, and its date style garbles none", async () => {
  const times = ["1800-01-01T00:00:00.001Z", "2026-11-01T08:30:00Z", "+012000-01-01T00:00:00Z"].map(
    (text) => new Date(text),
  );
  await db().$transaction(async (tx) => {
    await tx.$executeRaw`SET LOCAL timezone = 'America/Los_Angeles'`;
    for (const at of times) {
      const rows = await tx.$queryRaw`
        SELECT ${at}::timestamptz AS at, (extract(epoch FROM (${[at]}::timestamptz[])[1]) * 1000)::float8 AS ms`;
      expect(rows).toEqual([{ at, ms: at.getTime() }]);
    }
    await tx.$executeRaw`SET LOCAL datestyle = German`;
    expect(await fate(tx.$queryRaw`SELECT now()`)).toBe("unavailable");
  });
});

test("a mistake of ours is not taken for an outage", async ({ url }) => {
  expect(await fate(sql(url, "SELECT nonsense"))).toContain("does not exist");
  expect(await fate(db().$executeRaw`SELECT nonsense`)).toContain("does not exist");
});
