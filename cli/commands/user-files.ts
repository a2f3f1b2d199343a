import { createReadStream } from "node:fs";
import type { Schemas } from "@/exports/client";
import { readJson } from "@/lib/client/json";
import { USERS_FILE_LIMIT } from "@/lib/accounts/users/import/schemas";
import { readAtMost } from "../input";
import { type JsonFlag, show } from "../output";
import { withApi } from "./api";

export async function importUsersFile(file: string, flags: JsonFlag & { dryRun?: boolean }): Promise<void> {
  const source = file === "-" ? process.stdin : createReadStream(file);
  const { bytes, name } = USERS_FILE_LIMIT;
  const body = await readAtMost(source, bytes, `The file is over ${name}. Split it.`);
  const report = await withApi((api) =>
    api
      .fetch(`/admin/users/import?dry_run=${flags.dryRun === true}`, { method: "POST", body })
      .then(readJson<Schemas["UserImportReport"]>),
  );
  const lines = [
    ...report.new_admins.map((did) => `New admin: ${did}`),
    ...report.warnings.map(({ id, message }) => `${id}: ${message}`),
    `${report.created} created, ${report.updated} updated, ${report.unchanged} unchanged.`,
    ...(flags.dryRun ? ["This was a dry run: nothing was stored."] : []),
  ];
  show(flags, report, () => lines.join("\n"));
}
