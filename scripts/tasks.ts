import { exitWith } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { readSettings } from "@/server/settings";
import { buildPages, buildServer, generateClient, generateSources } from "./build";
import { packSite } from "./pack-site";
import { runTool } from "./tools";

async function buildAll(): Promise<void> {
  await buildServer();
  await buildPages();
  await packSite();
}

async function buildPackage(): Promise<void> {
  await buildServer();
  // Before the pages, whose notices cover the exports too.
  await (await import("./pack")).preparePackage();
  await buildAll();
}

/** What each npm script does once the packages are installed. For a server, this is the preparation. */
const tasks: Record<string, (args: string[]) => Promise<unknown>> = {
  build: buildAll,
  "build:server": buildServer,
  generate: generateSources,
  prepare: buildPackage,
  demo: buildAll,
  dev: buildServer,
  async serve() {
    // A bad setting should not have to wait for a build.
    readSettings();
    await buildAll();
  },
  async test(args) {
    await generateSources();
    await (await import("./test")).runTests(args, buildAll);
  },
  async "test:fast"(args) {
    await generateSources();
    runTool("vitest/vitest.mjs", ["run", "--tagsFilter=!bulk", ...args], { NODE_ENV: "test" });
  },
  async "test:mutants"(args) {
    await generateSources();
    (await import("./mutants")).testMutants(args);
  },
  async "test:packages"(args) {
    await buildPackage();
    (await import("./chromium")).ensureChromium();
    const projects = ["--project=packages", "--project=api-next-start"];
    runTool("@playwright/test/cli.js", ["test", "--forbid-only", ...args, ...projects], {
      SFLUV_TEST_PACKAGES: "1",
      // Debian puts servers here, off an ordinary user's PATH.
      PATH: `${process.env.PATH}:/usr/sbin`,
    });
  },
  async screenshots() {
    await buildAll();
    await (await import("./screenshots")).writeScreenshots(inPackage("docs", "images"));
  },
  async migration(args) {
    await (await import("./new-migration")).writeMigration(args.join(" "));
  },
  async bench(args) {
    await buildAll();
    await (await import("@/bench/main")).runBenchmark(args);
  },
  async openapi() {
    await generateClient();
    // The routes read the catalogue as they load, so it is written by another process first.
    runTool("tsx/dist/cli.mjs", ["scripts/tasks.ts", "catalogue"]);
    const { generatedFiles, writeFiles } = await import("./openapi/generate");
    writeFiles(await generatedFiles());
  },
  catalogue: async () =>
    (await import("./openapi/generate")).writeFiles((await import("./openapi/catalogue")).catalogueFiles()),
  async typecheck() {
    await generateClient();
    runTool("typescript/bin/tsc", []);
  },
};

const [name = "", ...args] = process.argv.slice(2);
const task = tasks[name];
if (!task) throw new Error(`There is no task named "${name}".`);
await task(args).catch(exitWith);
