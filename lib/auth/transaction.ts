import { transaction, type TransactionOptions, type Tx } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import type { Caller } from "./caller";

/**
 * The transaction for a caller's write. Erasing a user waits for their writes that are under way, and refuses those
 * that had passed the guard but not begun, so that none of them leaves anything behind.
 */
export function transactionFor<T>(
  { proof, sessionId }: Caller,
  work: (tx: Tx) => Promise<T>,
  options?: TransactionOptions,
): Promise<T> {
  return transaction(async (tx) => {
    if (proof) await refuseIfErased(tx, proof.did, sessionId);
    return work(tx);
  }, options);
}

/** Waits for the user's writes, and has their later ones refused. */
export async function holdOffWritesBy(tx: Tx, did: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${did}, 0))`;
}

async function refuseIfErased(tx: Tx, did: string, sessionId: string | null): Promise<void> {
  const [lock] = await tx.$queryRaw<{ held: boolean }[]>`
    SELECT pg_try_advisory_xact_lock_shared(hashtextextended(${did}, 0)) AS held`;
  // A statement of its own, so that it sees an erasure that committed just before the lock was taken.
  const erased = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM sessions s JOIN users u ON u.id = s.user_id
    WHERE s.id = ${sessionId}::uuid AND s.created_at <= u.erased_at`;
  if (!lock?.held || erased.length > 0)
    throw new Problem("session_revoked", "This account has just been deleted.");
}
