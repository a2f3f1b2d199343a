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
}

const MAX_BYTES = 25 * 1024 * 1024;

function pathFor({ approve, overwrite, encoding, columns }: Choices, flags: Record<string, boolean>): string {
  const query = new URLSearchParams(
    Object.entries({ ...flags, approve, overwrite, encoding }).map(([name, value]) => [name, String(value)]),
  );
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
  const path = pathFor(choices, { dry_run: true, skip_invalid: true });
  const response = await authFetch(path, { method: "POST", body: await bytesOf(file), signal });
  const hasReport =
    response.status === 422 && (await ApiError.from(response.clone())).code === "import_invalid";
  return hasReport ? ((await response.json()) as ImportReport) : readJson(response);
}

export async function commit(
  authFetch: ApiFetch,
  file: File,
  choices: Choices,
  skipInvalid: boolean,
): Promise<ImportReport> {
  const path = pathFor(choices, { skip_invalid: skipInvalid });
  return readJson(await authFetch(path, { method: "POST", body: await bytesOf(file) }));
}

/** A browser can't read a file that was saved again after it was chosen. Left to fetch, that looks like a lost connection. */
function bytesOf(file: File): Promise<ArrayBuffer> {
  return file.arrayBuffer().catch((cause: unknown) => {
    throw new Error("The file has changed or moved since you chose it. Choose it again.", { cause });
  });
}
