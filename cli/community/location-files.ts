import { createReadStream } from "node:fs";
import type { Schemas } from "@/exports/client";
import { ApiError } from "@/lib/client/api-error";
import { readJson } from "@/lib/client/json";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import { noteText } from "@/lib/http/upload/note-text";
import { readAtMost } from "../input";
import { type JsonFlag, plain, show } from "../output";
import { withApi } from "../commands/api";
import { saveDownload } from "./download";

type Report = Schemas["ImportReport"];

interface ImportFlags extends JsonFlag {
  dryRun?: boolean;
  approve?: boolean;
  restore?: boolean;
  overwrite?: boolean;
  skipInvalid?: boolean;
  column?: string[];
  encoding?: string;
}

const SHOWN_WARNINGS = 20;
const SHOWN_CHANGES = 50;

/** The server's advice names its query parameters, which here are flags. */
function inFlagTerms(message: string): string {
  return message
    .replace(
      /\b(skip_invalid|dry_run|overwrite|approve)=true/g,
      (_, name: string) => `--${name.replace("_", "-")}`,
    )
    .replace(/\b(column|encoding)=/g, "--$1 ");
}

function changeLines({ changes = [], updated }: Report): string[] {
  const edits = changes.filter(({ outcome }) => outcome === "updated").slice(0, SHOWN_CHANGES);
  const lines = edits.flatMap(({ row, name, fields }) =>
    fields.map(
      ({ field, before, after }) =>
        `Row ${row}, ${name}, ${field}: ${JSON.stringify(before)} to ${JSON.stringify(after)}`,
    ),
  );
  return updated > edits.length
    ? [...lines, `And ${updated - edits.length} more rows change; see --json.`]
    : lines;
}

function summary(report: Report, dryRun = false): string {
  const { created, updated, unchanged, duplicates, invalid, ignored_columns, warning_count } = report;
  const note = (kind: string) => (one: Report["errors"][number]) => `${kind}: ${inFlagTerms(noteText(one))}`;
  const columns = Object.entries(report.columns).map(([field, header]) => `${field}:${header}`);
  const lines = [
    `Columns: ${columns.join(", ")}`,
    ignored_columns.length > 0 && `Ignored columns: ${ignored_columns.join(", ")}`,
    ...report.warnings.slice(0, SHOWN_WARNINGS).map(note("Warning")),
    warning_count > SHOWN_WARNINGS && `And ${warning_count - SHOWN_WARNINGS} more warnings; see --json.`,
    ...report.errors.map(note("Skipped")),
    ...(dryRun ? changeLines(report) : []),
    report.published > 0 && `${report.published} ${dryRun ? "would be " : ""}published.`,
    `${created} created, ${updated} updated, ${unchanged} unchanged, ${duplicates} duplicates, ${invalid} invalid.`,
    report.conflicts > 0 && `${report.conflicts} in conflict, and left alone. --overwrite applies them.`,
    dryRun && "This was a dry run: nothing was stored.",
  ];
  return lines.flatMap((line) => (line ? plain(line) : [])).join("\n");
}

function refusedInFlagTerms(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const errors = error.errors.map((one) => ({ ...one, message: inFlagTerms(one.message) }));
  throw new ApiError(error.status, { code: error.code, errors, detail: inFlagTerms(error.detail) });
}

export async function importFile(file: string, flags: ImportFlags): Promise<void> {
  const source = file === "-" ? process.stdin : createReadStream(file);
  const body = await readAtMost(source, FILE_LIMIT.bytes, `The file is over ${FILE_LIMIT.name}. Split it.`);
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
  for (const [name, value] of Object.entries({
    dry_run,
    skip_invalid,
    approve,
    restore,
    overwrite,
    encoding,
  })) {
    if (value) query.set(name, String(value));
  }
  const report = await withApi((api) =>
    api
      .fetch(`/admin/locations/import?${query}`, { method: "POST", body })
      .then(readJson<Report>, refusedInFlagTerms),
  );
  show(flags, report, () => summary(report, dry_run));
}

export async function exportFile(file: string, flags: { format?: string }): Promise<void> {
  const format = flags.format ?? (/\.(geo)?json$/i.test(file) ? "geojson" : "csv");
  await saveDownload(`/admin/locations/export?format=${format}`, file);
}
