import { withConnection } from "@/server/database/connect";
import { readMigrations } from "@/server/database/pending";
import { sqlToMatchSchema } from "@/scripts/schema-engine";
import { test } from "../support/commands";
import { newDatabase, sql } from "../support/run";
import { expect } from "../support/test";

test("after a SIGKILL in mid-migration, the next start finishes the job", async ({ run }) => {
  const DATABASE_URL = await newDatabase({ migrated: false });
  await withConnection(DATABASE_URL, async (blocker) => {
    // An uncommitted table of the same name holds the migration up after it has made its first tables.
    await blocker.query("BEGIN; CREATE TABLE locations ()");
    const killed = run(["migrate"], { DATABASE_URL });
    const waiting =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
    await killed.until(async () => (await sql(DATABASE_URL, waiting)).length > 0);
    await killed.stop("SIGKILL");
  });
  const next = run(["migrate"], { DATABASE_URL });
  expect(await next.exited).toBe(0);
  expect(next.logs()).toContain(`Applied ${readMigrations()[0].name}`);
  expect(await sqlToMatchSchema(DATABASE_URL)).toBe("");
});
