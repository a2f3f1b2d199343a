import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { migrate } from "@/server/database/migrate";
import { MIGRATIONS_FOLDER, readMigrations } from "@/server/database/pending";
import { CommandError } from "@/server/errors";
import { withCleanUp } from "@/server/lifetime";
import { sqlToMatchSchema } from "./schema-engine";
import { startThrowawayPostgres } from "./throwaway-postgres";

/** The time in UTC, as Prisma writes it, moved on if need be so that the new migration sorts last. */
function nextStamp(): number {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, ...readMigrations().map(({ name }) => Number.parseInt(name) + 1));
}

export function writeMigration(title: string): Promise<never> {
  const name = title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("_");
  if (!name) throw new CommandError("Name the migration, like this: npm run migration -- add_opening_hours");
  return withCleanUp(async (defer) => {
    const postgres = await startThrowawayPostgres();
    defer(postgres.stop);
    await migrate(postgres.url);
    const sql = await sqlToMatchSchema(postgres.url);
    const folder = join(MIGRATIONS_FOLDER, `${nextStamp()}_${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "migration.sql"), sql);
    console.log(`Wrote ${relative(".", join(folder, "migration.sql"))}`);
    if (!sql)
      console.log(
        "It is empty, because schema.prisma has no change. Write your own SQL in it, or delete its folder.",
      );
    console.log("Then run: npm run openapi");
  });
}
