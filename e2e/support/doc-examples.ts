import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quoteForShell } from "@/cli/commands/local";
import { CLI } from "./finish";
import { newFolder } from "./run";

/** `curl` or `sfluv` as a command, wherever it stands, but not a user or a unit of that name. */
const EXAMPLE =
  /(^|[\s(/])(curl |(sfluv|cli\.js) (demo|serve|migrate|sandbox|doctor|token|users|keys|locations|events|audit)\b)|^sfluv /;
const RUNNABLE = /^(curl|sfluv|printf|echo|cat|export|\w+=\S*)(\s|$)/;

export const isExample = (line: string) => EXAMPLE.test(line);
export const isRunnable = (line: string) => RUNNABLE.test(line);

/** The commands of each shell block in a page, with continued lines joined. */
export function shellBlocks(markdown: string) {
  return [...markdown.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)]
    .filter(([, language]) => ["", "sh", "bash", "shell", "console"].includes(language))
    .map(([, , block]) => block.replaceAll("\\\n", " ").split("\n"))
    .map((lines) => lines.map((line) => line.trim()).filter((line) => line && !line.startsWith("#")));
}

/** A folder to be the whole PATH. Whatever address an example names, its `curl` and `sfluv` reach only `url`. */
export function confinedPath(url: string) {
  const folder = newFolder();
  const find = (program: string) =>
    execFileSync("sh", ["-c", `command -v ${program}`], { encoding: "utf8" }).trim();
  const scripts = {
    curl: `exec ${quoteForShell(find("curl"))} -q -sS --noproxy '*' --proto =http --connect-to ::${new URL(url).host} "$@" -w '%{stderr}HTTP %{http_code}\\n'`,
    sfluv: `SFLUV_URL=${url} exec ${quoteForShell(process.execPath)} ${quoteForShell(CLI)} "$@"`,
  };
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  for (const program of ["bash", "cat", "grep", "head"]) symlinkSync(find(program), join(folder, program));
  return folder;
}
