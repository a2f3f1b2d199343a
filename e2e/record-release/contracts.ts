import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const PROSE = ["description", "summary", "title"];

/** Without its prose, and with a line for each path and schema. */
export function compactOpenApi(checkout: string) {
  const { paths, components } = JSON.parse(readFileSync(join(checkout, "openapi.json"), "utf8"));
  // A refusal's description stays, since it lists the error codes.
  function withoutProse(key, value) {
    const listsCodes = this.content?.["application/problem+json"];
    return PROSE.includes(key) && typeof value === "string" && !listsCodes ? undefined : value;
  }
  const lines = (record) =>
    Object.entries(record)
      .map(([name, value]) => `"${name}":${JSON.stringify(value, withoutProse)}`)
      .join(",\n");
  const { securitySchemes, schemas } = components;
  return `{"paths":{\n${lines(paths)}\n},"components":{"securitySchemes":{\n${lines(securitySchemes)}\n},"schemas":{\n${lines(schemas)}\n}}}\n`;
}

/** Each export's declarations without comments, and with a line for each outer member. */
export function compactTypes(checkout: string) {
  const folder = join(checkout, "dist/exports");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => {
      const file = ts.createSourceFile(
        name,
        readFileSync(join(folder, name), "utf8"),
        ts.ScriptTarget.Latest,
      );
      const text = ts
        .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
        .printFile(file);
      return [name, text.replace(/\n {8,}|\n {4}(?=[}\]])/g, " ").replace(/^ +/gm, "")];
    });
}
