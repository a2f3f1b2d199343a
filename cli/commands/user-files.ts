import { createReadStream } from "node:fs";
import type { Schemas } from "@/exports/client";
import { ApiError } from "@/lib/client/api-error";
import { readJson } from "@/lib/client/json";
import { USERS_FILE_LIMIT } from "@/lib/accounts/users/import/schemas";
import { CommandError } from "@/server/errors";
import { readAtMost } from "../input";
import { type JsonFlag, plain, show } from "../output";
import { withApi } from "./api";

type Report = Schemas["UserImportReport"];

interface ImportFlags extends JsonFlag {
  dryRun?: boolean;
  leaveOut?: string[];
  ifPlan?: string;
}

function send(body: Buffer<ArrayBuffer>, { dryRun, leaveOut, ifPlan }: ImportFlags): Promise<Report> {
  const query = new URLSearchParams({ dry_run: String(dryRun === true) });
  if (leaveOut) query.set("leave_out", leaveOut.join(","));
  // A blank plan is sent too, so that a script's unset variable stores nothing.
  if (ifPlan !== undefined) query.set("if_plan", ifPlan);
  return withApi((api) =>
    api.fetch(`/admin/users/import?${query}`, { method: "POST", body }).then(readJson<Report>, inFlagTerms),
  );
}

function inFlagTerms(error: unknown): never {
  if (!(error instanceof ApiError) || error.code !== "plan_changed") throw error;
  throw new CommandError(
    "Nothing was stored, because the import would differ from its preview. Replace --if-plan with --dry-run to see what it would do.",
  );
}

/** A server of an earlier release sends no `new_staff`, `ignored` or `plan`. */
function summary({ new_staff = [], ignored = [], ...report }: Report, { dryRun }: ImportFlags): string {
  const leftOut = report.left_out ? `, ${report.left_out} left out` : "";
  const lines = [
    ...report.new_admins.map((did) => `New admin: ${did}`),
    ...new_staff.map((did) => `New staff: ${did}`),
    ...report.warnings.map(({ id, message }) => `${id}: ${message}`),
    ignored.length > 0 && `Not read: ${ignored.join(", ")}`,
    `${report.created} created, ${report.updated} updated, ${report.unchanged} unchanged${leftOut}.`,
    dryRun && "This was a dry run: nothing was stored.",
    dryRun && report.plan && `To store exactly this, replace --dry-run with --if-plan ${report.plan}`,
  ];
  return lines.flatMap((line) => (line ? plain(line) : [])).join("\n");
}

export async function importUsersFile(file: string, flags: ImportFlags): Promise<void> {
  const source = file === "-" ? process.stdin : createReadStream(file);
  const { bytes, name } = USERS_FILE_LIMIT;
  const report = await send(await readAtMost(source, bytes, `The file is over ${name}. Split it.`), flags);
  show(flags, report, () => summary(report, flags));
}
