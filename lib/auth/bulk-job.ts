// Taking access away never waits for a long transaction: the long one is ended, and starts again.
import type { Tx } from "@/lib/platform/db/client";
import { query, sql } from "@/lib/platform/db/query";
import { log } from "@/lib/platform/log";
import { Problem } from "@/lib/platform/problem";
import { HOLDER_OF_ACCESS_LOCK, readmit } from "./access-lock";
import type { Caller } from "./caller";
import { transactionFor } from "./transaction";

const TIMEOUT_MS = 10 * 60_000;
const LOOK_EVERY_MS = 100;
const MOST_ATTEMPTS = 5;

/**
 * Runs an import or an erasure in one transaction, without the access lock. `work` must be safe to run again, and
 * should end with `confirmAccess`, so that a caller who was stopped meanwhile stores nothing.
 */
export async function bulkJob<T, C extends Caller>(
  admitted: C,
  work: (tx: Tx, caller: C) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    let lookout: Lookout | undefined;
    try {
      return await transactionFor(
        admitted,
        async (tx) => {
          lookout = await startLookout(tx);
          return work(tx, await readmit(tx, admitted));
        },
        { timeout: TIMEOUT_MS },
      );
    } catch (error) {
      if (!(await lookout?.stop())) throw error;
      log.info({ request_id: admitted.meta.requestId, attempt }, "A bulk job gave way to a change of access");
    } finally {
      void lookout?.stop();
    }
  }
  const detail = `This gave way ${MOST_ATTEMPTS} times to changes of access to the same users, and stored nothing. Try again.`;
  throw new Problem("import_busy", detail, { headers: { "retry-after": "10" } });
}

interface Lookout {
  /** Resolves to whether it ended the transaction. */
  stop(): Promise<boolean>;
}

/** Ends the transaction's connection if a change of access is waiting for it, directly or behind others. */
async function startLookout(tx: Tx): Promise<Lookout> {
  // Behind a pooler, a process ID may soon be someone else's. A transaction's ID never is.
  const [ours] = await tx.$queryRaw<{ id: string }[]>`SELECT pg_current_xact_id()::xid::text AS id`;
  const endIfInTheWay = sql`
    WITH RECURSIVE in_the_way (pid) AS (
      SELECT unnest(pg_blocking_pids(pid)) FROM (${HOLDER_OF_ACCESS_LOCK}) holder
      UNION SELECT unnest(pg_blocking_pids(pid)) FROM in_the_way
    )
    SELECT pg_terminate_backend(pid) FROM in_the_way JOIN pg_locks USING (pid)
    WHERE transactionid::text = ${ours?.id} AND granted`;

  let [gaveWay, looking] = [false, undefined as Promise<unknown> | undefined];
  const timer = setInterval(() => {
    looking ??= query(endIfInTheWay, "check")
      .then((ended) => (gaveWay ||= ended.length > 0))
      .catch((err: unknown) => log.warn({ err }, "A bulk job could not see whether it is in the way"))
      .finally(() => (looking = undefined));
  }, LOOK_EVERY_MS);
  return {
    async stop() {
      clearInterval(timer);
      await looking;
      return gaveWay;
    },
  };
}
