// A user's writes and their erasure take turns, so that no write leaves anything behind an erasure.
import { setTimeout as sleep } from "node:timers/promises";
import { transaction, type TransactionOptions, type Tx } from "@/lib/platform/db/client";
import { queryPrepared, sql, type Sql } from "@/lib/platform/db/query";
import { Problem } from "@/lib/platform/problem";
import type { Caller, UserCaller } from "./caller";

const ERASURE_WAIT_MS = 10_000;
const RETRY_EVERY_MS = 100;

/** Whether the writer is being erased, or has been since their session began. Null if they may write. */
type Erasure = "under way" | "done" | null;

/** Runs a caller's write in one transaction. */
export function transactionFor<T>(
  caller: Caller,
  work: (tx: Tx) => Promise<T>,
  options?: TransactionOptions,
): Promise<T> {
  return unlessErased(() =>
    transaction(async (tx) => {
      const [found] = caller.proof ? await tx.$queryRaw<{ erasure: Erasure }[]>(erasureOf(caller)) : [];
      return found?.erasure ? found : { erasure: null, result: await work(tx) };
    }, options),
  );
}

/** The condition that each write in `statementFor` must depend on. */
export const MAY_WRITE = sql`(SELECT erasure IS NULL FROM writer)`;

/**
 * Runs a user's write as one prepared statement, which costs a fraction of a transaction and holds no lock between
 * round trips. `queries` are WITH queries. The one named `result` gives the row that is returned, if there is one.
 */
export function statementFor<Row>(caller: UserCaller, name: string, queries: Sql): Promise<Row | undefined> {
  const statement = sql`
    WITH writer AS MATERIALIZED (${erasureOf(caller)}), ${queries}
    SELECT erasure, (SELECT to_json(result) FROM result) AS result FROM writer`;
  return unlessErased(async () => {
    const [row] = await queryPrepared<{ erasure: Erasure; result: Row | null }>(name, statement);
    return { erasure: row?.erasure ?? null, result: row?.result ?? undefined };
  });
}

/** Waits for the user's writes, and makes their later ones wait until this transaction ends. */
export async function holdOffWritesBy(tx: Tx, did: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${did}, 0))`;
}

/** Locking the user's row reads its newest version, even if an erasure committed after this statement began. */
function erasureOf({ proof, sessionId }: Caller): Sql {
  return sql`SELECT CASE
    WHEN NOT pg_try_advisory_xact_lock_shared(hashtextextended(${proof?.did}, 0)) THEN 'under way'
    WHEN (SELECT erased_at FROM users WHERE id = ${proof?.did} FOR KEY SHARE)
         >= (SELECT created_at FROM sessions WHERE id = ${sessionId}::uuid) THEN 'done' END AS erasure`;
}

/** An erasure that is under way may yet be rolled back, so the write waits to see. It holds no connection meanwhile. */
async function unlessErased<T>(attempt: () => Promise<{ erasure: Erasure; result?: T }>): Promise<T> {
  const deadline = performance.now() + ERASURE_WAIT_MS;
  do {
    const { erasure, result } = await attempt();
    if (!erasure) return result as T;
    if (erasure === "done") throw new Problem("session_revoked", "This account has just been deleted.");
    await sleep(RETRY_EVERY_MS);
  } while (performance.now() < deadline);
  const detail = "This account is being deleted, so nothing was changed. Try again shortly.";
  throw new Problem("database_unavailable", detail, { headers: { "retry-after": "5" } });
}
