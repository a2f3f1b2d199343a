import { recordAll } from "@/lib/audit/record";
import { withAccessLock } from "@/lib/auth/access-lock";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/db/client";
import { checkContentLength, readBody } from "@/lib/http/body";
import { batches } from "@/lib/locations/import/batches";
import { TRANSACTION_TIMEOUT_MS } from "@/lib/locations/import/limits";
import { oneAtATime } from "@/lib/locations/import/queue";
import { Problem } from "@/lib/problem";
import { requireRightToChangeAdmins } from "./administer";
import { auditEntries, merge } from "./import-merge";
import { readUsers } from "./import-read";
import {
  type ImportedUser,
  type UserImportOptions,
  type UserImportReport,
  USERS_FILE_LIMIT,
} from "./import-schemas";
import { createUsers, findUsers, updateUsers } from "./import-store";

/** Reads the whole file, then stores it in one transaction. */
export function importUsers(
  admitted: Caller,
  request: Request,
  { dry_run: dryRun = false }: UserImportOptions,
): Promise<UserImportReport> {
  checkContentLength(request, USERS_FILE_LIMIT);
  return oneAtATime(async () => {
    const users = await readUsers(await readBody(request, USERS_FILE_LIMIT));
    return withAccessLock(
      admitted,
      async (tx, caller) => {
        requireRightToChangeAdmins(caller);
        await requireAnAdminLeft(tx, users);
        // Just after a large import the planner's statistics are stale, and it would scan the table for each batch.
        await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
        return apply(tx, caller, users, dryRun);
      },
      { timeout: TRANSACTION_TIMEOUT_MS },
    );
  });
}

async function apply(
  tx: Tx,
  caller: Caller,
  users: ImportedUser[],
  dryRun: boolean,
): Promise<UserImportReport> {
  const toMerge = new Map(users.map((user) => [user.id, user]));
  for (const batch of dryRun ? [] : batches(users)) {
    for (const did of await createUsers(tx, caller, batch)) toMerge.delete(did);
  }

  const newAdmins = new Set(users.filter(({ roles }) => roles.includes("admin")).map(({ id }) => id));
  const warnings: UserImportReport["warnings"] = [];
  let [known, updated] = [0, 0];
  for (const dids of batches([...toMerge.keys()].sort())) {
    const stored = await findUsers(tx, dids, !dryRun);
    const changes = stored.flatMap((user) => {
      const given = toMerge.get(user.id) ?? user;
      const merged = merge(user, given);
      if (user.erased_at || user.roles.includes("admin")) newAdmins.delete(user.id);
      const withheld = given.roles.filter((role) => !merged.roles.includes(role)).join(", ");
      if (withheld) {
        const message = `This account was erased here, so the file gave it no role. It listed: ${withheld}.`;
        warnings.push({ id: user.id, message });
      }
      const entries = auditEntries(user, merged);
      return entries.length > 0 ? { merged, entries } : [];
    });
    known += stored.length;
    updated += changes.length;
    if (dryRun) continue;
    await updateUsers(
      tx,
      changes.map(({ merged }) => merged),
    );
    await recordAll(
      tx,
      caller,
      changes.flatMap(({ entries }) => entries),
    );
  }
  return {
    created: users.length - known,
    updated,
    unchanged: known - updated,
    new_admins: [...newAdmins],
    warnings,
  };
}

/** The file's suspensions may not stop every active admin, unless it brings another. */
async function requireAnAdminLeft(tx: Tx, users: ImportedUser[]): Promise<void> {
  const suspended = new Set(users.filter((user) => user.suspended).map(({ id }) => id));
  const active = await tx.user.findMany({
    where: { roles: { has: "admin" }, suspended: false },
    select: { id: true },
  });
  if (active.length === 0 || active.some(({ id }) => !suspended.has(id))) return;
  const brought = users.filter((user) => user.roles.includes("admin") && !user.suspended).map(({ id }) => id);
  for (const dids of batches(brought)) {
    const unfit = { id: { in: dids }, OR: [{ suspended: true }, { erased_at: { not: null } }] };
    if ((await tx.user.count({ where: unfit })) < dids.length) return;
  }
  throw new Problem("last_admin", "The file suspends every active admin. Make another admin first.");
}
