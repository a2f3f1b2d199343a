import { only } from "@/lib/db/batch";
import type { Tx } from "@/lib/db/client";
import { Problem } from "@/lib/problem";
import { adminRequired, type Caller, isPrivileged } from "./caller";
import { orRefuse } from "./guard";
import { type ManagedKey, managedKeyQuery, toActingKey } from "./key-standing";
import { type Standing, standingQuery } from "./standing";
import { transactionFor, type TransactionOptions } from "./transaction";

/**
 * Runs a change to who has access. These take turns across all instances, so two admins can't each remove the
 * other. The caller is checked again, since they may have been stopped while they waited or held back their body.
 */
export function withAccessLock<T, C extends Caller>(
  admitted: C,
  change: (tx: Tx, caller: C) => Promise<T>,
  options?: TransactionOptions,
): Promise<T> {
  return transactionFor(
    admitted,
    async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sfluv.administer'))`;
      return change(tx, await readmit(tx, admitted));
    },
    options,
  );
}

async function readmit<C extends Caller>(tx: Tx, caller: C): Promise<C> {
  const { key, proof } = caller;
  if (key?.secretHash) {
    const [managed] = await tx.$queryRaw<ManagedKey[]>(managedKeyQuery(key.secretHash));
    return { ...caller, key: orRefuse(toActingKey(managed)) };
  }
  if (key) return caller;
  const [now] = proof ? await tx.$queryRaw<Standing[]>(standingQuery(only(proof))) : [];
  const note = "Your role, session or unlock ended during this request. ";
  if (!now?.session_id || now.suspended || now.ended_by) {
    throw isPrivileged(caller)
      ? adminRequired(caller, note)
      : new Problem("session_revoked", `${note}Sign in again.`);
  }
  const current = { ...caller, roles: now.roles, adminMode: now.admin_mode };
  if (isPrivileged(caller) && !isPrivileged(current)) throw adminRequired(current, note);
  return current;
}
