import { query, type Sql } from "./query";

const MAX_BATCH = 64;

/**
 * A lookup that shares one statement with the others made in the same turn of the event loop, since PostgreSQL
 * spends far longer planning a small query than running it. Nothing is cached: the statement is always sent after
 * the lookup was asked for. It must give each row the position of its key, from 1, as `n`.
 */
export function batched<Key, Row>(statement: (keys: Key[]) => Sql): (key: Key) => Promise<Row | null> {
  let open: { keys: Key[]; rows: Promise<(Row & { n: number })[]> } | undefined;

  function startBatch(): NonNullable<typeof open> {
    const keys: Key[] = [];
    const rows = new Promise((resolve) => setImmediate(resolve)).then(() => {
      if (open?.keys === keys) open = undefined;
      return query<Row & { n: number }>(statement(keys));
    });
    return { keys, rows };
  }

  return async (key) => {
    if (!open || open.keys.length === MAX_BATCH) open = startBatch();
    // Equal keys share a row, so one caller's burst can't multiply a large result.
    const n = open.keys.indexOf(key) + 1 || open.keys.push(key);
    return (await open.rows).find((row) => row.n === n) ?? null;
  };
}
