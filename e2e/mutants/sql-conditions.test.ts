import { expect, test } from "vitest";
import { conditionRemovals } from "./sql-conditions";

test.each([
  ["SELECT a, b FROM t WHERE c = 'x AND y' LIMIT 1", ["c = 'x AND y' → TRUE"]],
  ["WHERE a AND (b OR c)", ["a → TRUE", "b → FALSE", "c → FALSE", "(b OR c) → TRUE"]],
  ["FROM a JOIN b ON a.id = b.id LEFT JOIN c ON true", ["a.id = b.id → TRUE"]],
  ["CASE WHEN a AND b THEN 1 WHEN c THEN 2 END", ["a → TRUE", "b → TRUE", "a AND b → NULL", "c → NULL"]],
  ["SELECT greatest(a, f(b, c))", ["a → NULL", "f(b, c) → NULL"]],
  ["???? AND a IS DISTINCT FROM b ON CONFLICT DO NOTHING", ["a IS DISTINCT FROM b → TRUE"]],
])("each condition of %s is found", (sql, expected) => {
  const found = conditionRemovals(sql).map(
    (edit) => `${sql.slice(edit.start, edit.end)} → ${edit.replacement}`,
  );
  expect(found).toEqual(expected);
});
