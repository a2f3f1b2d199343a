import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogueFiles } from "@/scripts/openapi/catalogue";
import { inPackage } from "@/server/package-root";
import { FEATURES } from "./features";

test("every feature.ts is listed", async () => {
  const files = readdirSync(inPackage("lib"), { recursive: true }).filter(
    (file) => file.endsWith("/feature.ts") && !file.startsWith("platform/"),
  );
  for (const file of files) {
    const [feature] = Object.values(await import(/* @vite-ignore */ inPackage("lib", file)));
    expect(Object.values(FEATURES).includes(feature), `Add lib/${file} to lib/compose/features.ts.`).toBe(
      true,
    );
  }
  expect(files).toHaveLength(Object.keys(FEATURES).length);
});

test.for(Object.entries(FEATURES))("%s says what a member's download and erasure do", ([name, feature]) => {
  expect(
    feature.export,
    `Add to ${name}'s feature.ts: export: { ${name}: { about: "…", rows: (did) => sql\`SELECT … WHERE user_id = \${did}\` } }, ` +
      "or export: {} if it holds nothing about anyone.",
  ).toBeTypeOf("object");
  expect(
    typeof feature.erase === "function" || feature.erase?.nothing?.length > 0,
    `Add to ${name}'s feature.ts: erase: (tx, { did }) => tx.<model>.deleteMany({ where: { user_id: did } }), ` +
      'or erase: { nothing: "<why its rows stay>" }.',
  ).toBe(true);
});

test("no two features declare one name", () => {
  for (const part of ["scopes", "auditActions", "errors", "export"]) {
    const names = Object.values(FEATURES).flatMap((feature) => Object.keys(feature[part] ?? {}));
    expect(names.filter((name, n) => names.indexOf(name) !== n)).toEqual([]);
  }
});

test("the catalogue holds what the features declare", () => {
  for (const [file, text] of Object.entries(catalogueFiles())) {
    expect(readFileSync(inPackage(file), "utf8") === text, `${file} is stale. Run: npm run openapi`).toBe(
      true,
    );
  }
});
