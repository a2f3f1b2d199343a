import { expect } from "vitest";
import { lockWaiters } from "./locks";

/** Makes a job wait in PostgreSQL, each time that it writes a row that meets `when`, until `resume` is called. */
export async function pauseAt(stack, hold, event: string, when: string) {
  await stack.sql(`
    CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(7); RETURN NEW; END';
    CREATE TRIGGER pause BEFORE ${event} FOR EACH ROW WHEN (${when}) EXECUTE FUNCTION pause()`);
  const holder = await hold(stack.databaseUrl, "SELECT pg_advisory_xact_lock(7)");
  return {
    reached: () => expect.poll(() => lockWaiters(stack.databaseUrl)).toBeGreaterThan(0),
    resume: () => holder.query("ROLLBACK"),
  };
}
