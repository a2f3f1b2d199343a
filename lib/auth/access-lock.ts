import { only } from "@/lib/platform/db/batch";
import type { Tx } from "@/lib/platform/db/client";
import { sql } from "@/lib/platform/db/query";
import { Problem } from "@/lib/platform/problem";
import type { Caller } from "./caller";
import { requireScope, type Scope } from "./permissions";
import { orRefuse } from "./guard";
import { type ManagedKey, managedKeyQuery, toActingKey } from "./api-key/state";
import { type AccessState, accessStateQuery, holdings } from "./session/state";
import { transactionFor } from "./transaction";

const ACCESS_LOCK = sql`hashtext('sfluv.administer')::bigint`;

export const HOLDER_OF_ACCESS_LOCK = sql`
  SELECT pid FROM pg_locks
  WHERE locktype = 'advisory' AND granted AND objsubid = 1 AND (classid::bigint << 32 | objid::bigint) = ${ACCESS_LOCK}
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;

/** Runs a short change to who has access, after checking its caller again. */
export function withAccessLock<T, C extends Caller>(
  admitted: C,
  change: (tx: Tx, caller: C) => Promise<T>,
): Promise<T> {
  return giveUpAccess(admitted, async (tx) => change(tx, await readmit(tx, admitted)));
}

/**
 * Runs a sign-out or a lock on the connection that is kept for changes of access. It needs no second check, since
 * anyone may give up their own access. It holds the access lock so that a bulk job in its way gives way.
 */
export function giveUpAccess<T>(caller: Caller, change: (tx: Tx) => Promise<T>): Promise<T> {
  return transactionFor(caller, (tx) => lockAccess(tx).then(() => change(tx)), { pool: "access" });
}

/** Changes of access take turns across all instances, so two admins can't each remove the other. */
export async function lockAccess(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${ACCESS_LOCK})`;
}

/** After this, nobody can stop the caller before the transaction ends. */
export async function confirmAccess<C extends Caller>(tx: Tx, caller: C): Promise<C> {
  await lockAccess(tx);
  return readmit(tx, caller);
}

/** Checks the caller again, since they may have been stopped while they waited or held back their body. */
export async function readmit<C extends Caller>(tx: Tx, caller: C): Promise<C> {
  const { key, proof } = caller;
  if (key?.secretHash) {
    const [managed] = await tx.$queryRaw<ManagedKey[]>(managedKeyQuery(key.secretHash));
    return { ...caller, key: orRefuse(toActingKey(managed)) };
  }
  if (key) return caller;
  const [now] = proof ? await tx.$queryRaw<AccessState[]>(accessStateQuery(only(proof))) : [];
  const note = "Your role, session or unlock ended during this request. ";
  const isOver = !now?.session_id || now.suspended || now.ended_by;
  const current = { ...caller, ...(isOver ? { scopes: [] } : holdings(now)) };
  for (const scope of caller.scopes) requireScope(current, scope as Scope, note);
  if (isOver) throw new Problem("session_revoked", `${note}Sign in again.`);
  return current;
}
