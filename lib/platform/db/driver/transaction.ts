import type pg from "pg";
import { STATEMENT_TIMEOUT_MS } from "./connection";
import { DatabaseUnavailableError } from "../errors";

const IDLE_TIMEOUT_MS = 10_000;

// The timeouts free our locks if this process hangs or is cut off. They are local to the transaction, because
// PgBouncer would leave a session's settings to other clients. Code that locks a row and then reads needs this level.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL statement_timeout = ${STATEMENT_TIMEOUT_MS + 1000};
  SET LOCAL idle_in_transaction_session_timeout = ${IDLE_TIMEOUT_MS}`;

/** A connection as Prisma's adapter gets it, good for one transaction and nothing after it. */
export function forOneTransaction(client: pg.PoolClient): pg.PoolClient {
  let ended = false;
  let released = false;
  let last: Promise<unknown> = Promise.resolve();

  /** Prisma sends the statements of an `include` together, and the driver wants one at a time. */
  function query(statement: pg.QueryConfig): Promise<pg.QueryResult> {
    const send = (): Promise<pg.QueryResult> => run(statement);
    return (last = last.then(send, send));
  }

  async function run(statement: pg.QueryConfig): Promise<pg.QueryResult> {
    // When Prisma times a transaction out, a call of several statements carries on, and would commit the rest.
    if (ended || released) throw new DatabaseUnavailableError("The transaction ran out of time.");
    const { text } = statement;
    ended = text === "COMMIT" || text === "ROLLBACK";
    const result = await client.query(text === "BEGIN" ? { text: BEGIN } : statement);
    // After a failed statement, PostgreSQL answers COMMIT by rolling back, and reports no error.
    if (text === "COMMIT" && result.command !== "COMMIT") {
      throw new DatabaseUnavailableError("PostgreSQL rolled the transaction back instead of committing it.");
    }
    return result;
  }

  function release(error?: Error): void {
    if (released) return;
    released = true;
    client.release(error);
  }

  const own: Record<PropertyKey, unknown> = { query, release };
  return new Proxy(client, { get: (target, name): unknown => own[name] ?? Reflect.get(target, name) });
}
