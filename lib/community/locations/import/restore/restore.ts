import { confirmAccess } from "@/lib/auth/access-lock";
import { bulkJob } from "@/lib/auth/bulk-job";
import type { Caller } from "@/lib/auth/caller";
import type { Tx } from "@/lib/platform/db/client";
import { checkContentLength, readBody } from "@/lib/http/body";
import { requireRightToChangeAdmins } from "@/lib/accounts/users/administer";
import { blankUser } from "@/lib/accounts/users/import/merge";
import { createUsers } from "@/lib/accounts/users/import/store";
import { batches } from "@/lib/http/upload/batches";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import type { Changes } from "../plan";
import { lockImports, oneAtATime } from "@/lib/http/upload/queue";
import { readRows } from "../read";
import { inRowOrder, newReport, refuseInvalid } from "../report";
import type { ImportOptions, ImportReport } from "../schemas";
import { store } from "../store";
import { planRestore } from "./plan";
import { restoredEntryReader } from "./read";

/** An import that keeps each row's owner, verdict and note. */
export function restoreLocations(
  admitted: Caller,
  request: Request,
  options: ImportOptions,
): Promise<ImportReport> {
  requireRightToChangeAdmins(admitted);
  checkContentLength(request, FILE_LIMIT);

  return oneAtATime(async () => {
    const onReading = newReport();
    const entries = await readRows(
      await readBody(request, FILE_LIMIT),
      options,
      onReading,
      restoredEntryReader,
    );
    const mayStore = !options.dry_run && (options.skip_invalid === true || onReading.invalid === 0);
    return bulkJob(admitted, async (tx, caller) => {
      const report = structuredClone(onReading);
      requireRightToChangeAdmins(caller);
      if (mayStore) await lockImports(tx);
      // Just after a large import the planner's statistics are stale, and it would scan the table for each batch.
      await tx.$executeRaw`SET LOCAL enable_seqscan = off`;
      const changes = await planRestore(tx, entries, report, mayStore);
      if (!options.skip_invalid) refuseInvalid(report);
      if (mayStore) {
        await createOwners(tx, caller, changes);
        await store(tx, caller, changes, report, { restore: true });
      }
      await confirmAccess(tx, caller);
      return inRowOrder(report);
    });
  });
}

async function createOwners(tx: Tx, caller: Caller, { creates, updates }: Changes): Promise<void> {
  const rows = [...creates.map(({ fields }) => fields), ...updates.map(({ after }) => after)];
  const owners = new Set(rows.flatMap(({ owner_id }) => owner_id ?? []));
  for (const users of batches([...owners].map(blankUser))) await createUsers(tx, caller, users);
}
