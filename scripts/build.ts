import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { buildNotices, NOTICES_PATH } from "./notices/build";
import { keepTurbopackSources } from "./notices/turbopack-sources";
import { refusePageClashes } from "./page-clashes";
import { routeFiles } from "./route-modules";
import { runStep } from "./step";
import { runQuietly } from "./tools";

const root = inPackage();
const COMMON_INPUTS = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "openapi.json",
  "scripts/build.ts",
];

export function generateClient(): Promise<void> {
  return runStep({
    root,
    title: "Generating the database client",
    inputs: ["package-lock.json", "prisma.config.ts", "prisma/schema.prisma"],
    output: "lib/platform/db/generated",
    run: () => runQuietly("prisma/build/index.js", ["generate", "--no-hints"]),
  });
}

/** Provides the module that server/routes.d.ts declares. */
const routeModules: Plugin = {
  name: "route-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^sfluv:routes$/ }, ({ path }) => ({ path, namespace: "routes" }));
    bundler.onLoad({ filter: /./, namespace: "routes" }, () => {
      const files = routeFiles();
      const imports = files.map((file, n) => `import * as route${n} from ${JSON.stringify(`./${file}`)};`);
      const names = files.map((_, n) => `route${n}`);
      return { contents: `${imports.join("\n")}\nexport default [${names.join()}];`, resolveDir: root };
    });
  },
};

async function bundleCommand(): Promise<void> {
  rmSync(inPackage("dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { cli: "cli/main.ts", "page-process": "server/page-process.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    external: ["next", "pg-native"],
    plugins: [routeModules],
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }).catch(() => {
    throw new CommandError("The server could not be built. See above.");
  });
}

/** /docs loads this from our own origin. It is already bundled, so Next need not spend a minute on it. */
function copyScalar(): void {
  const bundle = inPackage("node_modules/@scalar/api-reference/dist/browser/standalone.js");
  const copy = inPackage("public/vendor/scalar.js");
  if (!existsSync(copy) || !readFileSync(copy).equals(readFileSync(bundle))) cpSync(bundle, copy);
}

/** What the source needs that is not in git. */
export async function generateSources(): Promise<void> {
  await generateClient();
  copyScalar();
}

export async function buildServer(): Promise<void> {
  refusePageClashes();
  await generateSources();
  await runStep({
    root,
    title: "Building the server",
    inputs: [...COMMON_INPUTS, "app/api", "cli", "exports", "lib", "sandbox", "server"],
    output: "dist",
    run: bundleCommand,
  });
}

function bundlePages(): void {
  // The analysis says which packages are in the chunks, which the notices need.
  const env = { NODE_ENV: "production", NEXT_PUBLIC_NOTICES_PATH: NOTICES_PATH };
  runQuietly("next/dist/bin/next", ["build", "--analyze"], env);
  keepTurbopackSources(root);
}

export async function buildPages(): Promise<void> {
  await runStep({
    root,
    title: "Building the pages (about a minute)",
    inputs: [
      ...COMMON_INPUTS,
      ...["app", "components", "lib", "server"],
      ...[
        "instrumentation.ts",
        "instrumentation-client.ts",
        "middleware.ts",
        "next.config.ts",
        "postcss.config.mjs",
      ],
    ],
    output: ".next",
    run: bundlePages,
  });
  await buildNotices();
}
