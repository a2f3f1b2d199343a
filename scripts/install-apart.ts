import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";

/** Gives a rarely used package a folder of its own, so that the first install and the lockfile are spared it. */
export function installApart(name: string, version: string): string {
  const folder = inPackage("node_modules", ".cache", `${name.replace("/", "-")}-${version}`);
  if (existsSync(join(folder, "package-lock.json"))) return folder;
  mkdirSync(folder, { recursive: true });
  const dependencies = { [name]: version };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  const command = "npm install --ignore-scripts --no-audit --no-fund --loglevel=error";
  // Standard output may be a report.
  if (spawnSync(command, { cwd: folder, stdio: ["ignore", 2, 2], shell: true }).status === 0) return folder;
  throw new CommandError(`${name} could not be installed. See above.`);
}
