// Works out =HYPERLINK(target, label), where each is made of quoted text and cells of the same row, joined by &.
import { columnOf } from "./xlsx-ranges";

/** Text, or a column. */
type Term = string | number;

export interface Hyperlink {
  target: Term[];
  label: Term[] | undefined;
}

const LONGEST_FORMULA = 8192;
const TERM = String.raw`"(?:[^"]|"")*"|\$?[A-Z]{1,3}\$?\d+`;
const JOINED = String.raw`(?:${TERM})(?:\s*&\s*(?:${TERM})){0,9}`;
const CALL = new RegExp(
  String.raw`^=?\s*HYPERLINK\(\s*(${JOINED})\s*(?:[,;]\s*(?:(${JOINED})\s*|.*))?\)$`,
  "is",
);

function termsOf(expression: string | undefined, row: string | undefined): Term[] | undefined {
  const terms = expression?.match(new RegExp(TERM, "gi"))?.map((term) => {
    if (term.startsWith('"')) return term.slice(1, -1).replaceAll('""', '"');
    return /\d+/.exec(term)?.[0] === row ? columnOf(term.replace("$", ""), -1) : -1;
  });
  return terms?.includes(-1) ? undefined : terms;
}

export function parseHyperlink(formula: string, row: string | undefined): Hyperlink | undefined {
  const call = formula.length <= LONGEST_FORMULA ? CALL.exec(formula) : null;
  const target = termsOf(call?.[1], row);
  return target && { target, label: termsOf(call?.[2], row) };
}

export function evaluate(terms: Term[], cells: string[]): string {
  return terms.map((term) => (typeof term === "string" ? term : (cells[term] ?? ""))).join("");
}
