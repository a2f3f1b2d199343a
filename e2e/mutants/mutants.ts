import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import ts from "typescript";
import { conditionRemovals, type Edit } from "./sql-conditions";

export interface Mutant {
  /** Holds no line number, so that it outlasts other edits to the file. */
  name: string;
  file: string;
  line: number;
  isSql: boolean;
  /** The top-level declaration that it is in, and any methods. */
  within: string[];
  /** The whole file, mutated. */
  source: string;
}

const descendants = (node: ts.Node): ts.Node[] => [node, ...node.getChildren().flatMap(descendants)];
const oneLine = (code: string) => code.replace(/\s+/g, " ");

const isSqlTemplate = (node: ts.Node) =>
  ts.isTemplateLiteral(node) && ts.isTaggedTemplateExpression(node.parent);

/** A string with two words in a row is a message. Codes, names and headers have none, and are mutated. */
function isWording(node: ts.Node) {
  if (isSqlTemplate(node)) return false;
  const parts = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map((s) => s.literal)]
    : [node];
  return parts.some((part) => /\w \w/.test(part.text));
}

async function strykerEdits(tree: ts.SourceFile, strykerFolder: string): Promise<Edit[]> {
  const { Instrumenter } = createRequire(join(strykerFolder, "package.json"))(
    "@stryker-mutator/instrumenter",
  );
  const quiet = { debug() {}, info() {}, warn: console.warn, isDebugEnabled: () => false };
  const { mutants } = await new Instrumenter(quiet).instrument(
    [{ name: tree.fileName, content: tree.text, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const wording = descendants(tree)
    .filter((node) => (ts.isStringLiteral(node) || ts.isTemplateLiteral(node)) && isWording(node))
    .map((node) => node.getStart());
  const offset = ({ line, column }) => tree.getPositionOfLineAndCharacter(line, column);
  return mutants
    .filter(
      ({ mutatorName, location }) =>
        mutatorName !== "StringLiteral" || !wording.includes(offset(location.start)),
    )
    .map(({ mutatorName, location, replacement }) => ({
      start: offset(location.start),
      end: offset(location.end),
      // The new operator may bind less tightly than its neighbours.
      replacement: mutatorName === "LogicalOperator" ? `(${replacement})` : replacement,
    }));
}

function sqlEdits(tree: ts.SourceFile): Edit[] {
  return descendants(tree)
    .filter(isSqlTemplate)
    .flatMap((template) => {
      const base = template.getStart() + 1;
      const characters = tree.text.slice(base, template.end - 1).split("");
      for (const { pos, literal } of template.templateSpans ?? []) {
        characters.fill("?", pos - "${".length - base, literal.getStart() + "}".length - base);
      }
      const edits = conditionRemovals(characters.join(""));
      return edits.map((edit) => ({ ...edit, start: base + edit.start, end: base + edit.end }));
    });
}

export async function mutantsOf(file: string, strykerFolder: string): Promise<Mutant[]> {
  const text = readFileSync(file, "utf8");
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const methods = descendants(tree).filter(ts.isMethodDeclaration);
  const timesSeen = new Map<string, number>();

  function toMutant({ start, end, replacement }: Edit, isSql: boolean): Mutant {
    const statement = tree.statements.find((one) => start < one.end);
    const owner = (statement.declarationList?.declarations[0] ?? statement).name?.getText() ?? basename(file);
    const change = oneLine(`${owner}: ${text.slice(start, end)} → ${replacement}`);
    const nth = (timesSeen.get(change) ?? 0) + 1;
    timesSeen.set(change, nth);
    return {
      name: nth === 1 ? change : `${change} (${nth})`,
      file,
      line: tree.getLineAndCharacterOfPosition(start).line + 1,
      isSql,
      within: [
        owner,
        ...methods.filter((one) => one.pos <= start && start < one.end).map((one) => one.name.getText()),
      ],
      source: text.slice(0, start) + replacement + text.slice(end),
    };
  }

  return [
    ...(await strykerEdits(tree, strykerFolder)).map((edit) => toMutant(edit, false)),
    ...sqlEdits(tree).map((edit) => toMutant(edit, true)),
  ];
}
