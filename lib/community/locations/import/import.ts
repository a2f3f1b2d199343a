import { confirmAccess } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import type { Caller } from "@/lib/auth/caller";
import { hasScope, requireRightToChangeAccess } from "@/lib/auth/permissions";
import { checkContentLength, readBody } from "@/lib/http/body";
import { batches } from "@/lib/http/upload/batches";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import { planDigest, requirePlan } from "@/lib/http/upload/plan";
import { lockImports, oneAtATime } from "@/lib/http/upload/queue";
import type { Tx } from "@/lib/platform/db/client";
import { corrected, findMisread } from "./first-release";
import { leaveOut } from "./leave-out";
import { keyOf, matchStored } from "./match";
import { type Origin, readPast } from "./past";
import { type Changes, Plan } from "./plan";
import { readEntries, readRows } from "./read";
import { inRowOrder, newReport, refuseInvalid, warn } from "./report";
import { planRestore } from "./restore/plan";
import { restoredEntryReader } from "./restore/read";
import type { ImportOptions, ImportReport } from "./schemas";
import { store } from "./store";
import { noteTwins } from "./twins";
import { type Entry, ignoredCellsOf } from "./values";
import { withhold } from "./withhold";

/** Decides what the rows of a file will do. It runs again if its transaction gives way. */
type Planner = (tx: Tx, report: ImportReport, lock: boolean) => Promise<Changes>;

/** Reads the whole file, then plans and stores it in one transaction. */
export function importLocations(
  admitted: Caller,
  request: Request,
  options: ImportOptions,
): Promise<ImportReport> {
  const { approve = false, restore, dry_run: dryRun, skip_invalid: skipInvalid } = options;
  if (restore) requireRightToChangeAccess(admitted);
  // The body is read only when its turn comes, which a refusal need not wait for.
  checkContentLength(request, FILE_LIMIT);

  return oneAtATime(async () => {
    const onReading = newReport();
    const plan = await (restore ? readRestore : readImport)(
      await readBody(request, FILE_LIMIT),
      options,
      onReading,
      admitted,
    );
    const mayStore = !dryRun && (skipInvalid === true || onReading.invalid === 0);

    return bulkJob(admitted, async (tx, caller) => {
      const report = structuredClone(onReading);
      if (restore) requireRightToChangeAccess(caller);
      if (mayStore) await lockImports(tx);
      // Just after a large import the planner's statistics are stale, and it would scan the table for each batch.
      await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
      const changes = await plan(tx, report, mayStore);
      report.plan = planDigest([...changes.creates, ...changes.steps]);
      if (!skipInvalid) refuseInvalid(report);
      requirePlan(options.if_plan, inRowOrder(report));
      if (mayStore) await store(tx, caller, changes, report, restore ? { restore } : { approve });
      await confirmAccess(tx, caller);
      return inRowOrder(report);
    });
  });
}

/** A restore keeps each row's owner, verdict and note. */
async function readRestore(file: Buffer, options: ImportOptions, onReading: ImportReport): Promise<Planner> {
  const read = await readRows(file, options, onReading, restoredEntryReader);
  const entries = leaveOut(read, options.leave_out, onReading);
  return (tx, report, lock) => planRestore(tx, entries, report, lock);
}

async function readImport(
  file: Buffer,
  options: ImportOptions,
  onReading: ImportReport,
  caller: Caller,
): Promise<Planner> {
  const { approve = false, overwrite = false } = options;
  const rules = { approve, overwrite, seesPrivateFields: hasScope(caller, "locations:read") };
  const read = await readEntries(file, options, onReading);
  const entries = leaveOut(read, options.leave_out, onReading);
  const fileKeys = new Set(read.flatMap(({ earlier, fields }) => (earlier ? keyOf(fields) : [])));
  const ownerColumn = onReading.ignored_columns.indexOf("owner_id");

  return async (tx, report, lock) => {
    const plan = new Plan(rules, report);
    for (const batch of batches(entries)) {
      const matches = await matchStored(tx, batch, lock);
      await noteTwins(tx, matches);
      const misread = await findMisread(tx, matches, fileKeys, lock);
      const origins = matches.map((match) => Object.assign(match, { owner: ownerIn(match, ownerColumn) }));
      // A row may yet be pointed at the location that was misread from it, so that one's seal is read too.
      const candidates = origins.map(({ row, id, revision, owner, stored }) => ({
        id,
        revision,
        owner,
        stored: stored ?? misread.get(row),
      }));
      const past = await readPast(tx, candidates, lock);
      for (const origin of origins) {
        const kept = past.isErased(origin.owner) ? withhold({ ...origin, owner: undefined }, report) : origin;
        if (!kept) continue;
        const match = Object.assign(kept, corrected(kept, misread.get(kept.row), plan));
        const wasDeleted = match.id !== undefined && past.wasDeleted(match.id);
        plan.add(Object.assign(match, { wasDeleted, sealedBy: past.sealOn(match) }));
      }
    }
    plan.finish();
    warnOfNoPosition(plan);
    return plan;
  };
}

/** An export's `owner_id` is not imported, but it says whose details a row holds. */
function ownerIn(entry: Entry, column: number): Origin["owner"] {
  if (column < 0) return undefined;
  const cell = ignoredCellsOf(entry)[column]?.trim();
  // Another system's file may have a column of this name, with IDs of its own.
  return !cell ? null : entry.id !== undefined || cell.startsWith("did:") ? cell : undefined;
}

/** A file of edits, by ID, need not repeat the positions, and one that could not be read has its own warning. */
function warnOfNoPosition({ creates, report }: Plan): void {
  const { columns, warnings } = report;
  if (columns.sfluv_id && !columns.lat && !columns.position) return;
  const unplaced = creates.filter(({ fields }) => typeof fields.lat !== "number").length;
  if (unplaced <= warnings.filter(({ row, field }) => row && /^(lat|lng|position)$/.test(field)).length)
    return;
  const which =
    creates.length > 1 ? `${unplaced} of the ${creates.length} new locations` : "the new location";
  const message = `There is no position for ${which}, which will not be on the map. Add a latitude and a longitude.`;
  warn(report, { row: null, field: "position", message });
}
