import { writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { build } from "esbuild";
import { inPackage } from "@/server/package-root";
import { runStep } from "./step";

const EXPORTS = ["auth", "client", "testing"];

/** Each export is one file with no shared chunk, so that importing one loads nothing of the others. */
async function bundleExports(): Promise<void> {
  await build({
    absWorkingDir: inPackage(),
    entryPoints: EXPORTS.map((name) => `exports/${name}.ts`),
    outdir: "dist/exports",
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    external: ["jose"],
  });
  const declarations = generateDtsBundle(
    EXPORTS.map((name) => ({
      filePath: inPackage("exports", `${name}.ts`),
      output: { noBanner: true, exportReferencedTypes: false },
    })),
    { preferredConfigPath: inPackage("tsconfig.json") },
  );
  declarations.forEach((text, n) => writeFileSync(inPackage("dist/exports", `${EXPORTS[n]}.d.ts`), text));
}

/** Adds to the built server what only the package needs. */
export async function preparePackage(): Promise<void> {
  await runStep({
    root: inPackage(),
    title: "Building the exports",
    inputs: ["exports", "lib", "sandbox", "scripts/pack.ts"],
    output: "dist/exports",
    run: bundleExports,
  });
}
