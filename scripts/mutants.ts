import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { runTool } from "./tools";

/** Version 10 needs Node 22. */
const STRYKER_VERSION = "9.6.1";

/** Stryker has a folder of its own, so that the first install and the lockfile are spared its packages. */
function installStryker(): string {
  const folder = inPackage("node_modules", ".cache", `stryker-${STRYKER_VERSION}`);
  if (existsSync(join(folder, "package-lock.json"))) return folder;
  mkdirSync(folder, { recursive: true });
  const dependencies = { "@stryker-mutator/instrumenter": STRYKER_VERSION };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
  const command = "npm install --ignore-scripts --no-audit --no-fund --loglevel=error";
  if (spawnSync(command, { cwd: folder, stdio: "inherit", shell: true }).status === 0) return folder;
  throw new CommandError("Stryker could not be installed. See above.");
}

export function testMutants(args: string[]): void {
  const { values } = parseArgs({ args, options: { survivors: { type: "boolean" } } });
  runTool("vitest/vitest.mjs", ["run", "--config", "e2e/mutants/vitest.config.ts"], {
    NODE_ENV: "test",
    SFLUV_MUTANTS: JSON.stringify({ folder: installStryker(), survivorsOnly: values.survivors }),
  });
}
