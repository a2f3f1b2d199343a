import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { JSONReport } from "@playwright/test/reporter";
import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { ensureChromium } from "./chromium";
import { listFiles } from "./step";
import { tryTool } from "./tools";

interface Tally {
  passed: number;
  failed: number;
}

/** A runner that fails with no failed test, say on a file that won't load, still counts as a failure. */
function tally<Report>(run: (reportFile: string) => boolean, count: (report: Report) => Tally): Tally {
  const folder = mkdtempSync(join(tmpdir(), "sfluv-report-"));
  const file = join(folder, "report.json");
  const succeeded = run(file);
  const { passed, failed } = existsSync(file)
    ? count(JSON.parse(readFileSync(file, "utf8")) as Report)
    : { passed: 0, failed: 1 };
  rmSync(folder, { recursive: true });
  return { passed, failed: succeeded ? failed : Math.max(failed, 1) };
}

function runVitest(words: string[]): Tally {
  const flags = ["--passWithNoTests", "--reporter=default", "--reporter=json"];
  return tally<{ numPassedTests: number; numFailedTests: number }>(
    (file) =>
      tryTool("vitest/vitest.mjs", ["run", ...words, ...flags, `--outputFile=${file}`], { NODE_ENV: "test" }),
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  );
}

function runPlaywright(files: string[]): Tally {
  ensureChromium();
  return tally<JSONReport>(
    (file) =>
      tryTool("@playwright/test/cli.js", ["test", ...files, "--forbid-only", "--reporter=list,json"], {
        PLAYWRIGHT_JSON_OUTPUT_FILE: file,
      }),
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  );
}

/** Runs the files that have one of `words` in their path, or all of them. Only Playwright's need the build. */
export async function runTests(words: string[], build: () => Promise<void>): Promise<void> {
  if (words.some((word) => word.startsWith("-"))) {
    throw new CommandError(
      "Give only words from the tests' paths. For flags, use `npx vitest run` or `npx playwright test`.",
    );
  }
  const specs = listFiles(inPackage(), "e2e").filter(
    (file) =>
      /^e2e\/(?!packages\/).*\.spec\.ts$/.test(file) &&
      words.some((word) => file.includes(word.toLowerCase())),
  );
  const needsPlaywright = words.length === 0 || specs.length > 0;
  if (needsPlaywright) await build();
  const unit = runVitest(words);
  const endToEnd = needsPlaywright ? runPlaywright(specs) : { passed: 0, failed: 0 };
  const [passed, failed] = [unit.passed + endToEnd.passed, unit.failed + endToEnd.failed];
  if (passed + failed === 0) throw new CommandError(`No test file has ${words.join(" or ")} in its path.`);
  console.log(`\n${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
