import { listRoles, undefinedRole } from "@/lib/accounts/roles/roles";
import type { Role } from "@/lib/accounts/roles/schemas";
import { audit } from "@/lib/auth/audit";
import { confirmAccess } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import type { Caller } from "@/lib/auth/caller";
import { db, type Tx } from "@/lib/platform/db/client";
import { checkContentLength, readBody } from "@/lib/http/body";
import { batches } from "@/lib/http/upload/batches";
import { planDigest, requirePlan } from "@/lib/http/upload/plan";
import { oneAtATime } from "@/lib/http/upload/queue";
import { Problem } from "@/lib/platform/problem";
import { requireRightToChangeAccess } from "@/lib/auth/permissions";
import { withoutHeldWallets } from "./held-wallets";
import { additions, auditEntries, merge } from "./merge";
import { readUsers } from "./read";
import {
  type ImportedUser,
  type UserImportOptions,
  type UserImportReport,
  USERS_FILE_LIMIT,
} from "./schemas";
import { createUsers, findUsers, rolesChangedSince, type StoredUser, updateUsers } from "./store";

const ACTIVE_ADMINS = { roles: { has: "admin" }, suspended: false };

interface Job {
  tx: Tx;
  caller: Caller;
  dryRun: boolean;
  file: Map<string, ImportedUser>;
  /** The audit log's last entry when the request arrived. */
  since: bigint;
  report: UserImportReport;
  /** What each created or updated user gains. */
  steps: object[];
  /** The roles that each user gains, unless they are or become an admin. */
  grants: Map<string, string[]>;
}

/** Reads the whole file, then stores it in one transaction. */
export async function importUsers(
  admitted: Caller,
  request: Request,
  { dry_run: dryRun = false, if_plan: expectedPlan, leave_out: leaveOut }: UserImportOptions,
): Promise<UserImportReport> {
  checkContentLength(request, USERS_FILE_LIMIT);
  const since = (await db().auditEntry.aggregate({ _max: { id: true } }))._max.id ?? 0n;
  return oneAtATime(async () => {
    const { users, ignored, leftOut } = await readUsers(await readBody(request, USERS_FILE_LIMIT), leaveOut);
    return bulkJob(admitted, async (tx, caller) => {
      requireRightToChangeAccess(caller);
      // Just after a large import the planner's statistics are stale, and it would scan the table for each batch.
      await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
      const counts = { created: 0, updated: 0, unchanged: 0, left_out: leftOut };
      const report = { ...counts, plan: "", new_admins: [], new_staff: [], ignored, warnings: [] };
      const file = await withoutHeldWallets(tx, users, report.warnings);
      await apply({ tx, caller, dryRun, file, since, report, steps: [], grants: new Map() });
      // The plan is of what was just written, and a refusal rolls that back.
      requirePlan(expectedPlan, report);
      return report;
    });
  });
}

/** New users go first, so that the rows of known ones, which a change of access may need, are held only briefly. */
async function apply(job: Job): Promise<void> {
  const { tx, caller, dryRun, file, report } = job;
  await requireDefinedRoles(job);
  const hadAnAdmin = (await tx.user.count({ where: ACTIVE_ADMINS })) > 0;
  const toChange: string[] = [];
  for (const batch of batches([...file.values()])) {
    const made = dryRun ? undefined : await createUsers(tx, caller, batch);
    const others = batch.map(({ id }) => id).filter((id) => !made?.has(id));
    const stored = new Map((await findUsers(tx, others, false)).map((user) => [user.id, user]));
    for (const given of batch) {
      const user = stored.get(given.id);
      if (user && (user.erased_at || auditEntries(user, merge(user, given)).length > 0))
        toChange.push(user.id);
      else report[user ? "unchanged" : "created"]++;
      if (!user) noteChange(job, undefined, given);
    }
  }

  // The file may suspend its own sender, so their row waits until they have been checked for the last time.
  const sender = caller.proof?.did;
  for (const dids of batches(toChange.filter((did) => did !== sender).sort())) await change(job, dids);
  await confirmAccess(tx, caller);
  // Again, since a role that nobody held yet may have been deleted meanwhile.
  const roles = await requireDefinedRoles(job);
  if (sender && toChange.includes(sender)) await change(job, [sender]);
  if (hadAnAdmin) await requireAnAdminLeft(job);

  const powerful = new Set(roles.flatMap(({ name, scopes }) => (scopes.length > 0 ? name : [])));
  for (const [did, granted] of job.grants)
    if (granted.some((role) => powerful.has(role))) report.new_staff.push(did);
  // A role that was given scopes since the preview changes what the same grants mean.
  report.plan = planDigest([...job.steps, report.new_staff]);
}

function noteChange(
  { report, steps, grants }: Job,
  stored: ImportedUser | undefined,
  merged: ImportedUser,
): void {
  const added = additions(stored, merged);
  steps.push({ id: merged.id, isNew: !stored, ...added });
  if (added.roles?.includes("admin")) report.new_admins.push(merged.id);
  if (added.roles && !merged.roles.includes("admin")) grants.set(merged.id, added.roles);
}

async function change(job: Job, dids: string[]): Promise<void> {
  const { tx, caller, dryRun, report } = job;
  const stored = await findUsers(tx, dids, !dryRun);
  const changedMeanwhile = await rolesChangedSince(tx, dids, job.since);
  const changes = stored
    .map((user) => mergeAndReport(job, user, changedMeanwhile.has(user.id)))
    .filter(({ entries }) => entries.length > 0);
  report.updated += changes.length;
  report.unchanged += stored.length - changes.length;
  if (dryRun) return;
  await updateUsers(
    tx,
    changes.map(({ merged }) => merged),
  );
  await audit(tx, caller, ...changes.flatMap(({ entries }) => entries));
}

function mergeAndReport(job: Job, user: StoredUser, rolesJustChanged: boolean) {
  const { file, report } = job;
  const given = file.get(user.id) ?? user;
  // A role that was taken away while this file was on its way stays away.
  const merged = merge(user, rolesJustChanged ? { ...given, roles: [] } : given);
  const entries = auditEntries(user, merged);
  if (entries.length > 0) noteChange(job, user, merged);
  const withheld = given.roles.filter((role) => !merged.roles.includes(role)).join(", ");
  if (withheld) {
    const reason = user.erased_at ? "This account was erased here" : "Their roles changed during the import";
    report.warnings.push({
      id: user.id,
      message: `${reason}, so the file gave no role. It listed: ${withheld}.`,
    });
  }
  return { merged, entries };
}

async function requireDefinedRoles({ tx, file }: Job): Promise<Role[]> {
  const all = await listRoles(tx);
  const defined = new Set(all.map(({ name }) => name));
  for (const { roles } of file.values()) {
    const unknown = roles.find((role) => !defined.has(role));
    if (unknown) throw undefinedRole("roles", unknown);
  }
  return all;
}

/** The file's suspensions may not stop every active admin, unless it brings another. It holds for a dry run too. */
async function requireAnAdminLeft({ tx, file, report }: Job): Promise<void> {
  const admins = await tx.user.findMany({ where: ACTIVE_ADMINS, select: { id: true } });
  const isSuspendedByFile = (id: string): boolean => file.get(id)?.suspended === true;
  if (admins.some(({ id }) => !isSuspendedByFile(id))) return;
  for (const dids of batches(report.new_admins.filter((id) => !isSuspendedByFile(id)))) {
    if ((await tx.user.count({ where: { id: { in: dids }, suspended: true } })) < dids.length) return;
  }
  throw new Problem("last_admin", "The file suspends every active admin. Make another admin first.");
}
