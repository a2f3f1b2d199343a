/** Replaces the text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  replacement: string;
}

const STARTS_CONDITION = ["WHERE", "ON", "HAVING", "AND", "OR"];
const SEPARATORS =
  "WHERE|ON CONFLICT|ON|HAVING|AND|OR|WHEN|THEN|ELSE|SELECT|(?<!DISTINCT )FROM|AS|SET|LIMIT|GROUP|ORDER|RETURNING|" +
  "UNION|FOR|LEFT|INNER|CROSS|JOIN";
const TOKEN = new RegExp(
  String.raw`'[^']*'|--.*|\b(?:least|greatest)\(|[(),]|\b(?:CASE|END|${SEPARATORS})\b|$`,
  "g",
);

/**
 * The edits that each take one condition out of a statement: a term of a WHERE, ON, AND or OR, a WHEN branch, or an
 * argument of `least` or `greatest`. Keywords must be in capitals, and each `${…}` masked by as many `?`.
 */
export function conditionRemovals(sql: string): Edit[] {
  const edits: Edit[] = [];
  const levels = [{ opener: "", after: "", start: 0, branchStart: 0 }];

  function remove(from: number, to: number, replacement: string) {
    const text = sql.slice(from, to);
    if (text.trim().toUpperCase() === replacement) return;
    edits.push({ start: to - text.trimStart().length, end: from + text.trimEnd().length, replacement });
  }

  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    if (/^('|--)/.test(token)) continue;
    const next = index + token.length;
    if (token === "CASE" || token.endsWith("(")) {
      levels.push({ opener: token, after: "", start: next, branchStart: next });
      continue;
    }
    const level = levels.at(-1);
    const beside = [level.after, token];
    const isFragment = level.after === "" && /^[\s?]+$/.test(sql.slice(level.start, index));
    if (/^(least|greatest)/.test(level.opener)) remove(level.start, index, "NULL");
    else if (beside.includes("OR") && !beside.includes("AND")) remove(level.start, index, "FALSE");
    else if (STARTS_CONDITION.includes(level.after) || (token === "AND" && !isFragment)) {
      remove(level.start, index, "TRUE");
    }
    if (token === "WHEN") level.branchStart = next;
    if (token === "THEN") remove(level.branchStart, index, "NULL");
    if (token === ")" || token === "END") levels.pop();
    else Object.assign(level, { after: token, start: next });
  }
  return edits;
}
