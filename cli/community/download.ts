import { ApiError } from "@/lib/client/api-error";
import { CommandError } from "@/server/errors";
import { withApi } from "../commands/api";
import { saveExport } from "../private-file";

export async function saveDownload(path: string, file: string): Promise<void> {
  if (file === "-" && process.stdout.isTTY) {
    throw new CommandError("An export holds users' text as it is, so it is not for a terminal. Name a file.");
  }
  if (/\.xlsx?$/i.test(file)) throw new CommandError("Name the file .csv, which Excel opens.");
  // Nothing is written until all has come, because part of a CSV file looks like a whole one.
  const bytes = await withApi(async (api) => {
    const response = await api.fetch(path);
    if (!/^(text\/csv|application\/geo\+json)/.test(response.headers.get("content-type") ?? "")) {
      await response.body?.cancel();
      throw new ApiError(response.status, { detail: "The server's answer was not an export." });
    }
    return new Uint8Array(await response.arrayBuffer());
  });
  saveExport(file, bytes);
}
