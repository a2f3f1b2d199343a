import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ApiError, type Client, createClient } from "@/exports/client";
import { integerSetting, secureUrlSetting, setting } from "@/lib/platform/config/values";
import { isLoopback } from "@/lib/platform/secure-url";
import { noteText } from "@/lib/http/upload/note-text";
import { dataPath } from "@/server/data-folder";
import { CommandError, messageOf } from "@/server/errors";
import { plain } from "../output";
import { loadEnvFile } from "@/server/settings";

/** The largest page that the API gives. */
export const count = 1000;

function serverUrl(): URL {
  loadEnvFile();
  return (
    secureUrlSetting(process.env, "SFLUV_URL") ??
    new URL(`http://localhost:${integerSetting(process.env, "PORT", 0, 65_535) ?? 8080}`)
  );
}

function findKey(url: URL): { key: string; source: string } {
  for (const source of ["SFLUV_ADMIN_KEY", "ADMIN_KEY"]) {
    const key = setting(process.env, source);
    if (key) return { key, source };
  }
  const demoKey = join(dataPath("demo"), "admin-key");
  if (isLoopback(url.hostname) && existsSync(demoKey)) {
    return {
      key: readFileSync(demoKey, "utf8").trim(),
      source: "the demo, since SFLUV_ADMIN_KEY is not set",
    };
  }
  throw new CommandError(
    "SFLUV_ADMIN_KEY is not set. Set it to the server's ADMIN_KEY, or to a managed key.",
  );
}

function explain(error: ApiError, url: URL, keySource?: string): string {
  if (error.code === "unreachable") {
    const reason = messageOf(error.cause instanceof Error ? (error.cause.cause ?? error.cause) : error);
    return `${url.origin} can't be reached (${plain(reason)}). Start the server, or set SFLUV_URL.`;
  }
  const hints: Record<string, string> = {
    admin_key_invalid: ` The key came from ${keySource}.`,
    unexpected_response: ` Check that SFLUV_URL (${url.origin}) is this API.`,
  };
  const code = error.status ? ` (${error.status} ${error.code})` : "";
  const rows = error.errors.filter(({ row }) => row).map((one) => `  ${noteText(one)}`);
  return [error.detail + (hints[error.code] ?? "") + code, ...rows].map(plain).join("\n");
}

/** Runs `work` against the server in the settings, and turns a refusal into a message. */
export async function withApi<T>(work: (api: Client) => Promise<T>, { anonymous = false } = {}): Promise<T> {
  const url = serverUrl();
  const found = anonymous ? undefined : findKey(url);
  if (found && /[^ -~]/.test(found.key)) {
    throw new CommandError(
      `The key from ${found.source} is not one line of ASCII characters. Copy it again.`,
    );
  }
  try {
    return await work(createClient({ url: url.href, ...(found && { adminKey: found.key }) }));
  } catch (error) {
    if (error instanceof ApiError) throw new CommandError(explain(error, url, found?.source));
    // Node's fetch reports a body that was cut short in this way.
    if (error instanceof TypeError && error.message === "terminated") {
      throw new CommandError("The connection broke before the whole answer had come.");
    }
    throw error;
  }
}
