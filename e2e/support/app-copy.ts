// Bundled once and evaluated for each instance, since importing every module again through Vitest is far slower.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { routeFiles } from "@/scripts/route-modules";
import { inPackage } from "@/server/package-root";

const here = inPackage("package.json");
let evaluate;

function compile() {
  const routes = routeFiles().map((file) => `require("./${file}")`);
  const contents = `
    export const modules = [${routes.join(", ")}];
    export { config } from "@/lib/platform/config";
    export { pool, closeDb } from "@/lib/platform/db/client";
    export { sweep } from "@/lib/compose/sweep";
    export * as access from "@/lib/auth/access";
    export { endpoint } from "@/lib/compose/endpoint";
    export { route } from "@/lib/http/route";`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: inPackage() },
    absWorkingDir: inPackage(),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": JSON.stringify(pathToFileURL(here).href) },
    write: false,
  });
  return compileFunction(`"use strict";${outputFiles[0].text}`, ["module", "require"], {
    filename: "app-copy",
  });
}

/** A new copy of each of the app's modules. Packages stay loaded. */
export function newAppCopy() {
  const module = { exports: {} };
  (evaluate ??= compile())(module, createRequire(here));
  return module.exports;
}
