import { ApiError } from "@/lib/client/api-error";
import type { ApiFetch } from "@/lib/client/fetch";
import { readJson } from "@/lib/client/json";
import type { ImportReport } from "@/lib/client/openapi.gen";

export interface Choices {
  approve: boolean;
  overwrite: boolean;
  encoding: string;
  /** The columns that the admin chose for each field, as `column=` writes them. Blank leaves the field out. */
  columns: Record<string, string>;
  /** The numbers of the rows to skip. */
  leaveOut: number[];
}

/** The server stored nothing, because the import would differ from its preview. */
export class PlanChanged extends Error {
  constructor(readonly report: ImportReport) {
    super(
      "Nothing was stored, because the locations changed after your preview. The preview above is up to date. Check it before you import again.",
    );
  }
}

const MAX_BYTES = 25 * 1024 * 1024;

/** The page itself asks before it skips rows with errors, and a row that gains an error changes the plan. */
function pathFor(
  { columns, leaveOut, ...options }: Choices,
  mode: { dry_run: true } | { if_plan: string },
): string {
  const query = new URLSearchParams(
    Object.entries({ ...mode, ...options, skip_invalid: true }).map(([name, value]) => [name, String(value)]),
  );
  if (leaveOut.length > 0) query.set("leave_out", leaveOut.join(","));
  for (const [field, source] of Object.entries(columns)) query.append("column", `${field}:${source}`);
  return `/admin/locations/import?${query.toString()}`;
}

/** A file whose columns can't be used is refused with a report too, which is what the admin needs to correct them. */
export async function preview(
  authFetch: ApiFetch,
  file: File,
  choices: Choices,
  signal: AbortSignal,
): Promise<ImportReport> {
  // The server closes the connection on a larger file, and a browser that is still sending misses the reason.
  if (file.size > MAX_BYTES) throw new Error("The file is over 25 MiB. Split it into smaller files.");
  const path = pathFor(choices, { dry_run: true });
  const response = await authFetch(path, { method: "POST", body: await bytesOf(file), signal });
  return (await reportIn(response, "import_invalid")) ?? readJson(response);
}

/** Stores the file only if it still makes exactly the changes of the preview that had this `plan`. */
export async function commit(
  authFetch: ApiFetch,
  file: File,
  choices: Choices,
  plan: string,
): Promise<ImportReport> {
  const path = pathFor(choices, { if_plan: plan });
  const response = await authFetch(path, { method: "POST", body: await bytesOf(file) });
  const newer = await reportIn(response, "plan_changed");
  if (newer) throw new PlanChanged(newer);
  return readJson(response);
}

/** The report that comes with a refusal, if the refusal has this code. */
async function reportIn(response: Response, code: string): Promise<ImportReport | undefined> {
  if (response.ok || (await ApiError.from(response.clone())).code !== code) return undefined;
  return (await response.json()) as ImportReport;
}

/** A browser can't read a file that was saved again after it was chosen. Left to fetch, that looks like a lost connection. */
function bytesOf(file: File): Promise<ArrayBuffer> {
  return file.arrayBuffer().catch((cause: unknown) => {
    throw new Error("The file has changed or moved since you chose it. Choose it again.", { cause });
  });
}
