import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { LAST_MIGRATION, TABLES } from "@/lib/platform/catalogue.gen";
import { migrate } from "@/server/database/migrate";
import { MIGRATIONS_FOLDER, readMigrations } from "@/server/database/pending";
import { NO_FILTERS, readSchema, sqlToMatchSchema, withSchemaEngine } from "@/scripts/schema-engine";
import { newDatabase, sql } from "../../support/run";

const names = readMigrations().map(({ name }) => name);
const first = { name: "1_first", sql: "CREATE TABLE first (note text DEFAULT 'a;b');\n" };
const history = async (url: string) =>
  (await sql(url, "SELECT migration_name FROM _prisma_migrations ORDER BY 1")).map(
    (row) => row.migration_name,
  );

test("the migrations and schema.prisma agree", async () => {
  expect(await sqlToMatchSchema(await newDatabase())).toBe("");
});

test("the catalogue names the last migration and every table", async () => {
  const tables = await sql(
    await newDatabase(),
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
  );
  expect(tables.map(({ tablename }) => tablename).sort()).toEqual(["_prisma_migrations", ...TABLES].sort());
  expect(LAST_MIGRATION).toBe(names.at(-1));
});

test("a history that Prisma wrote on Windows is accepted, and a failed row in it is reported", async () => {
  const url = await newDatabase({ migrated: false });
  await migrate(url, [first]);
  await sql(url, "UPDATE _prisma_migrations SET checksum = $1", [
    hash("sha256", first.sql.replace("\n", "\r\n")),
  ]);
  expect(await migrate(url, [first])).toEqual([]);

  await sql(
    url,
    "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('2', '', '2_half_done')",
  );
  await expect(migrate(url, [first])).rejects.toThrow("2_half_done failed");
  await sql(url, "UPDATE _prisma_migrations SET rolled_back_at = now() WHERE id = '2'");
  expect(await migrate(url, [first])).toEqual([]);
});

test("a change to schema.prisma yields the SQL that makes it", { tags: ["bulk"] }, async () => {
  const url = await newDatabase();
  const changed = `${readSchema()}\nmodel Unheard {\n  id Int @id\n}\n`;
  const script = await sqlToMatchSchema(url, changed);
  expect(script).toContain('CREATE TABLE "Unheard"');
  await migrate(url, [{ name: "9_note", sql: script }]);
  expect(await sqlToMatchSchema(url, changed)).toBe("");
});

test("Prisma's engine finds nothing wrong with the history that we write", { tags: ["bulk"] }, async () => {
  const migrationsList = {
    baseDir: MIGRATIONS_FOLDER,
    shadowDbInitScript: "",
    lockfile: { path: "migration_lock.toml", content: 'provider = "postgresql"' },
    migrationDirectories: readMigrations().map(({ name, sql: value }) => ({
      path: name,
      migrationFile: { path: "migration.sql", content: { tag: "ok" as const, value } },
    })),
  };
  const diagnosis = await withSchemaEngine(await newDatabase(), (engine) =>
    engine.diagnoseMigrationHistory({ migrationsList, optInToShadowDatabase: false, filters: NO_FILTERS }),
  );
  expect(diagnosis).toMatchObject({
    hasMigrationsTable: true,
    editedMigrationNames: [],
    failedMigrationNames: [],
  });
  expect(diagnosis.history).toBeFalsy();
});

test("eight migrators at once apply each migration once", { tags: ["bulk"] }, async () => {
  const url = await newDatabase({ migrated: false });
  const applied = await Promise.all(Array.from({ length: 8 }, () => migrate(url)));
  expect(applied.flat().sort()).toEqual(names);
  expect(await history(url)).toEqual(names);
});

test("a failed migration changes nothing, and runs again once it is mended", async () => {
  const url = await newDatabase({ migrated: false });
  const second = { name: "2_second", sql: "CREATE TABLE second ();" };
  await expect(migrate(url, [first, { ...second, sql: `${second.sql} SELECT 1/0;` }])).rejects.toThrow(
    "The migration 2_second failed and changed nothing: division by zero",
  );
  expect(await migrate(url, [first, second])).toEqual(["2_second"]);
});

test("an edited migration is refused, but other line endings are no edit", async () => {
  const url = await newDatabase({ migrated: false });
  await migrate(url, [first]);
  expect(await migrate(url, [{ ...first, sql: first.sql.replace("\n", "\r\n") }])).toEqual([]);
  await expect(migrate(url, [{ ...first, sql: "CREATE TABLE other ();" }])).rejects.toThrow(
    "1_first was edited",
  );
});

test("an older release still starts on a database that a newer one has migrated", async () => {
  expect(await migrate(await newDatabase(), readMigrations().slice(0, -1))).toEqual([]);
});
