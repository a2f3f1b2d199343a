import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import type { Client, Schemas } from "@/exports/client";
import { ApiError } from "@/lib/client/api-error";
import { readJson } from "@/lib/client/json";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import { CommandError } from "@/server/errors";
import { readAtMost } from "../input";
import { type JsonFlag, plain, show } from "../output";
import { withApi } from "../commands/api";
import { saveDownload } from "./download";
import { inFlagTerms, summary } from "./import-summary";

type Report = Schemas["ImportReport"];

interface ImportFlags extends JsonFlag {
  dryRun?: boolean;
  approve?: boolean;
  restore?: boolean;
  overwrite?: boolean;
  skipInvalid?: boolean;
  column?: string[];
  encoding?: string;
  leaveOut?: string[];
  ifPlan?: string;
}

const PLAN_CHANGED =
  "Nothing was stored, because the import would differ from its preview. It would do this:";

function queryOf(flags: ImportFlags): URLSearchParams {
  const {
    dryRun: dry_run,
    skipInvalid: skip_invalid,
    approve,
    restore,
    overwrite,
    encoding,
    column = [],
  } = flags;
  const query = new URLSearchParams(column.map((choice) => ["column", choice]));
  const options = {
    dry_run,
    skip_invalid,
    approve,
    restore,
    overwrite,
    encoding,
    leave_out: flags.leaveOut?.join(","),
    if_plan: flags.ifPlan,
  };
  for (const [name, value] of Object.entries(options)) if (value) query.set(name, String(value));
  return query;
}

function refusedInFlagTerms(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = error.errors.map((one) => ({ ...one, message: inFlagTerms(one.message) }));
  throw new ApiError(error.status, { code: error.code, errors, detail: inFlagTerms(error.detail) });
}

function send(api: Client, body: Buffer<ArrayBuffer>, flags: ImportFlags): Promise<Report> {
  return api
    .fetch(`/admin/locations/import?${queryOf(flags)}`, { method: "POST", body })
    .then(readJson<Report>, refusedInFlagTerms);
}

/** Anything but a yes, such as Ctrl-C or Ctrl-D, is a no. */
async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: `${question} [y/N] `,
  });
  terminal.prompt();
  try {
    for await (const answer of terminal) return /^y(es)?$/i.test(answer.trim());
    return false;
  } finally {
    terminal.close();
  }
}

/** Sends the file. Each time that its plan has changed, it shows the new preview and asks whether to store that. */
async function sendAsPreviewed(
  api: Client,
  body: Buffer<ArrayBuffer>,
  flags: ImportFlags,
  canAsk: boolean,
): Promise<Report> {
  try {
    return await send(api, body, flags);
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "plan_changed")) throw error;
  }
  // The refusal holds the new report too, but the client's errors don't keep it.
  const preview = await send(api, body, { ...flags, dryRun: true, ifPlan: undefined });
  console.error(`${PLAN_CHANGED}\n${summary(preview, true)}`);
  if (preview.created + preview.updated === 0) throw new CommandError("There is nothing left to import.");
  if (canAsk && (await confirm("Store this?")))
    return sendAsPreviewed(api, body, { ...flags, ifPlan: preview.plan }, canAsk);
  throw new CommandError(
    `Nothing was stored. To store this, run the command again with --if-plan ${plain(preview.plan)}`,
  );
}

export async function importFile(file: string, flags: ImportFlags): Promise<void> {
  const source = file === "-" ? process.stdin : createReadStream(file);
  const body = await readAtMost(source, FILE_LIMIT.bytes, `The file is over ${FILE_LIMIT.name}. Split it.`);
  const canAsk = file !== "-" && !flags.json && !flags.dryRun && process.stdin.isTTY && process.stderr.isTTY;
  const report = await withApi((api) => sendAsPreviewed(api, body, flags, canAsk));
  show(flags, report, () => (flags.dryRun ? dryRunSummary(report) : summary(report, false)));
}

function dryRunSummary(report: Report): string {
  const lines = [summary(report, true), "This was a dry run: nothing was stored."];
  if (report.plan && report.created + report.updated > 0)
    lines.push(`To store exactly this, replace --dry-run with --if-plan ${plain(report.plan)}`);
  return lines.join("\n");
}

export async function exportFile(file: string, flags: { format?: string }): Promise<void> {
  const format = flags.format ?? (/\.(geo)?json$/i.test(file) ? "geojson" : "csv");
  await saveDownload(`/admin/locations/export?format=${format}`, file);
}
