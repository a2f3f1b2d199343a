import { db, type Tx } from "@/lib/db/client";
import { adminRequired, type Caller } from "./caller";
import { orRefuse } from "./guard";
import { type ManagedKey, managedKeyQuery, toActingKey } from "./key-standing";

/**
 * Runs a change to who has access. These take turns across all instances, so two admins can't each remove the
 * other. The caller is checked again, since they may have been stopped while they waited or held back their body.
 */
export function inTurn<T>(admitted: Caller, change: (tx: Tx, caller: Caller) => Promise<T>): Promise<T> {
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sfluv.administer'))`;
    return change(tx, await readmit(tx, admitted));
  });
}

async function readmit(tx: Tx, caller: Caller): Promise<Caller> {
  const { key, sessionId } = caller;
  if (key?.secretHash) {
    const [managed] = await tx.$queryRaw<ManagedKey[]>(managedKeyQuery(key.secretHash));
    return { ...caller, key: orRefuse(toActingKey(managed)) };
  }
  if (key) return caller;
  const user = { suspended: false, roles: { has: "admin" } };
  if (sessionId && (await tx.session.count({ where: { id: sessionId, ended_at: null, user } })))
    return caller;
  throw adminRequired(caller.userDid, "Your role or session ended during this request. ");
}
