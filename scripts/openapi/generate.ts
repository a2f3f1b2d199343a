import { readFileSync, writeFileSync } from "node:fs";
import openapiTypes, { astToString } from "openapi-typescript";
import { inPackage } from "@/server/package-root";
import { refusePageClashes } from "../page-clashes";
import { loadRouteModules } from "../route-modules";
import { openApiDocument } from "./document";

/** Both are committed, so that a change to the contract shows in a diff. */
export async function generatedFiles(): Promise<Record<string, string>> {
  refusePageClashes();
  const modules = await loadRouteModules();
  const json = JSON.stringify(openApiDocument(modules.map(({ exports }) => exports.GET.endpoint)), null, 2);
  const options = { defaultNonNullable: false, rootTypes: true, rootTypesNoSchemaPrefix: true };
  const types = astToString(await openapiTypes(JSON.parse(json), options));
  return {
    "openapi.json": `${json}\n`,
    "lib/client/openapi.gen.ts": `// Written by \`npm run openapi\`.\n${types}`,
  };
}

export function writeFiles(files: Record<string, string>): void {
  for (const [file, text] of Object.entries(files)) {
    if (readFileSync(inPackage(file), "utf8") === text) continue;
    writeFileSync(inPackage(file), text);
    console.log(`Wrote ${file}`);
  }
}
