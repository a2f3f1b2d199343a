import { connect } from "@/server/database/connect";
import { sql } from "./run";

export const WAITING_FOR_LOCK =
  "FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";

export const lockWaiters = async (databaseUrl: string) =>
  (await sql(databaseUrl, `SELECT ${WAITING_FOR_LOCK}`)).length;

/** A fixture: runs a statement in a transaction that keeps its locks until the connection is ended. */
export async function hold({}, use) {
  const holders = [];
  await use(async (databaseUrl: string, statement: string) => {
    const holder = await connect(databaseUrl, "holder");
    holders.push(holder);
    await holder.query(`BEGIN; ${statement}`);
    return holder;
  });
  await Promise.all(holders.map((holder) => holder.end()));
}
