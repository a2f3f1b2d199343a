import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { inPackage } from "@/server/package-root";
import { listFiles } from "./step";

/** The titles of the tests that a file runs. A comment, another string and a skipped test are none. */
function titlesIn(source: string) {
  const file = ts.createSourceFile("test.ts", source, ts.ScriptTarget.Latest);
  const titles = [];
  function visit(node) {
    if (ts.isCallExpression(node)) {
      const [callee, [title]] = [node.expression.getText(file), node.arguments];
      if (/^(test|describe)(\.describe)?\.(skip|todo|fixme)$/.test(callee)) return;
      if (/^test($|\.(for|each)\()/.test(callee) && title) titles.push(title.text ?? title.getText(file));
    }
    // A row of a table of cases starts with its name.
    if (ts.isArrayLiteralExpression(node) && /\btest\.(for|each)\(/.test(source)) {
      titles.push(...node.elements.flatMap((row) => row.elements?.[0]?.text ?? []));
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return titles;
}

test("only a test that runs has a title", () => {
  const source = `// test("commented", run);
    const text = "a string";
    test.skip("skipped", run);
    describe.skip("group", () => test("in a skipped group", run));
    test("plain", run);
    test.for([["a row", "its value"]])("for each", run);`;
  expect(titlesIn(source)).toEqual(["plain", "for each", "a row"]);
});

test("every test that docs/security.md cites exists", () => {
  const cited = readFileSync(inPackage("docs", "security.md"), "utf8").match(/(?<=“)[^”]+/g);
  const titles = ["e2e", "lib"]
    .flatMap((folder) => listFiles(inPackage(), folder))
    .filter((file) => /\.(spec|test)\.ts$/.test(file))
    .map((file) => readFileSync(inPackage(file), "utf8"))
    .filter((source) => cited.some((name) => source.includes(name)))
    .flatMap(titlesIn);
  expect(cited.filter((name) => !titles.some((title) => title.includes(name)))).toEqual([]);
});
