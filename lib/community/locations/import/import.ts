import { confirmAccess } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import type { Caller } from "@/lib/auth/caller";
import { hasScope } from "@/lib/auth/permissions";
import { checkContentLength, readBody } from "@/lib/http/body";
import { findWithheld } from "../traces";
import { batches } from "@/lib/http/upload/batches";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import { corrected, findMisread } from "./first-release";
import { keyOf, matchStored } from "./match";
import { Plan } from "./plan";
import { readEntries } from "./read";
import { inRowOrder, newReport, refuseInvalid, warn } from "./report";
import type { ImportOptions, ImportReport } from "./schemas";
import { store } from "./store";
import { lockImports, oneAtATime } from "@/lib/http/upload/queue";
import { ignoredCellsOf } from "./values";
import { withhold } from "./withhold";

/** A file of edits, by ID, need not repeat the positions, and one that could not be read has its own warning. */
function warnOfNoPosition(report: ImportReport): void {
  if (report.created === 0 || report.positions.length > 0 || report.columns.sfluv_id) return;
  if (report.warnings.some(({ field }) => ["lat", "lng", "position"].includes(field))) return;
  const message =
    "No row has a position, so these locations will not be on the map. Add a latitude and a longitude.";
  warn(report, { row: null, field: "position", message });
}

/** Reads the whole file, then plans and stores it in one transaction. */
export function importLocations(
  caller: Caller,
  request: Request,
  options: ImportOptions,
): Promise<ImportReport> {
  const { approve = false, dry_run: dryRun, skip_invalid: skipInvalid } = options;
  const seesPrivateFields = hasScope(caller, "locations:read");
  // The body is read only when its turn comes, which a refusal need not wait for.
  checkContentLength(request, FILE_LIMIT);

  return oneAtATime(async () => {
    const onReading = newReport();
    const entries = await readEntries(await readBody(request, FILE_LIMIT), options, onReading);
    const fileKeys = new Set(entries.flatMap(({ earlier, fields }) => (earlier ? keyOf(fields) : [])));
    const mayStore = !dryRun && (skipInvalid === true || onReading.invalid === 0);

    return bulkJob(caller, async (tx) => {
      const report = structuredClone(onReading);
      const plan = new Plan({ approve, seesPrivateFields }, report);
      if (mayStore) await lockImports(tx);
      // Just after a large import the planner's statistics are stale, and it would scan the table for each batch.
      await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
      // An export's `owner_id` is not imported, but it says whose details a row holds.
      const ownerColumn = report.ignored_columns.indexOf("owner_id");
      for (const batch of batches(entries)) {
        const matches = await matchStored(tx, batch, mayStore);
        const misread = await findMisread(tx, matches, fileKeys, mayStore);
        const withheld = await findWithheld(tx, matches, (match) => ({
          ids: [match.id, match.stored?.id],
          key: match.key,
          from: ignoredCellsOf(match)[ownerColumn],
          to: match.stored?.owner_id,
        }));
        for (const match of matches) {
          const kept = withheld.has(match) ? withhold(match, report) : match;
          if (kept) plan.add(corrected(kept, misread.get(kept.row), plan));
        }
      }
      warnOfNoPosition(report);
      if (!skipInvalid) refuseInvalid(report);
      if (mayStore) await store(tx, caller, plan, report, { approve });
      await confirmAccess(tx, caller);
      return inRowOrder(report);
    });
  });
}
