import { parseArgs } from "node:util";
import { installApart } from "./install-apart";
import { runTool } from "./tools";

/** Version 10 needs Node 22. */
const STRYKER_VERSION = "9.6.1";

export function testMutants(args: string[]): void {
  const { values, positionals: parts } = parseArgs({
    args,
    allowPositionals: true,
    options: { survivors: { type: "boolean" } },
  });
  const folder = installApart("@stryker-mutator/instrumenter", STRYKER_VERSION);
  runTool("vitest/vitest.mjs", ["run", "--config", "e2e/mutants/vitest.config.ts"], {
    NODE_ENV: "test",
    SFLUV_MUTANTS: JSON.stringify({ folder, parts, survivorsOnly: values.survivors }),
  });
}
