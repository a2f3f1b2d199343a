import { startThrowawayPostgres } from "@/scripts/throwaway-postgres";
import { withConnection, withDatabaseName } from "@/server/database/connect";
import { migrate } from "@/server/database/migrate";
import { beginRun, TEMPLATE } from "./run";

/** Starts the run's PostgreSQL, with a migrated database to copy. Resolves to the function that deletes it. */
export async function startRun() {
  const postgres = await startThrowawayPostgres();
  try {
    await withConnection(postgres.url, (client) => client.query(`CREATE DATABASE ${TEMPLATE}`));
    await migrate(withDatabaseName(postgres.url, TEMPLATE));
    beginRun(postgres);
    return postgres.stop;
  } catch (error) {
    await postgres.stop();
    throw error;
  }
}
