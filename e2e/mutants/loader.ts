// Our modules are compiled once and evaluated afresh for each mutant, while packages stay loaded.
// That takes milliseconds, where a new Vitest worker takes seconds.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import * as vitest from "vitest";
import { inPackage } from "@/server/package-root";
import type { Mutant } from "./mutants";

const requirePackage = createRequire(inPackage("package.json"));
const compiled = new Map();

function compile(file: string, source: string) {
  const { code } = transformSync(source, {
    loader: "ts",
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta": "importMeta" },
  });
  return compileFunction(`"use strict";${code}`, ["module", "require", "importMeta"], { filename: file });
}

/** A `require` that gives the mutant in place of its file. A mutant that does not compile throws here, unkilled. */
export function loaderWith(mutant?: Mutant) {
  const mutated = mutant && compile(mutant.file, mutant.source);
  const modules = new Map();
  const ourVitest = { ...vitest, vi: { ...vitest.vi, resetModules: () => modules.clear() } };

  function requireFrom(folder: string, name: string) {
    if (name === "vitest") return ourVitest;
    if (!/^(\.|@\/)/.test(name)) return requirePackage(name);
    const path = name.startsWith("@/") ? inPackage(name.slice(2)) : resolve(folder, name);
    return load(
      compiled.has(`${path}.ts`) || existsSync(`${path}.ts`) ? `${path}.ts` : join(path, "index.ts"),
    );
  }

  function load(file: string) {
    if (!modules.has(file)) {
      if (!compiled.has(file)) compiled.set(file, compile(file, readFileSync(file, "utf8")));
      const evaluate = file === mutant?.file ? mutated : compiled.get(file);
      const meta = { url: pathToFileURL(file).href, dirname: dirname(file) };
      modules.set(file, { exports: {} });
      evaluate(modules.get(file), (name) => requireFrom(meta.dirname, name), meta);
    }
    return modules.get(file).exports;
  }
  return load;
}
