import type { PoolName } from "./pool";
import { queryPrepared, sql, type Sql } from "./query";

/** A full batch goes at once, so that PostgreSQL works on it while we read the next requests. */
const MAX_BATCH = 16;

type Picker<Key> = (key: Key) => string | null;

/** Gives a statement one value from each of its keys, as a `text[]`. */
export type Each<Key> = (pick: Picker<Key>) => Sql;

/** For a batch's statement when it is run for a single key. */
export function only<Key>(key: Key): Each<Key> {
  return (pick) => sql`${[pick(key)]}::text[]`;
}

/**
 * A lookup that shares one prepared statement with the others made in the same turn of the event loop. Nothing is
 * cached: the statement is always sent after the lookup was asked for. It must give each row the position of its
 * key, from 1, as `n`. Its plan is kept while tables grow, so it should look each key up with LATERAL and LIMIT,
 * which no plan can turn into a scan of the table for the whole batch.
 */
export function batched<Key, Row>(
  name: string,
  statement: (each: Each<Key>) => Sql,
  on?: PoolName,
): (key: Key) => Promise<Row | null> {
  type Rows = (Row & { n: number })[];
  let open: { keys: Key[]; rows: Promise<Rows>; close(): void } | undefined;
  let written: { text: string; values: unknown[] } | undefined;

  /**
   * Each `pick` is a placeholder that `send()` replaces with the batch's values. The subquery hides their number, or
   * PostgreSQL would make a plan for each size.
   */
  function write(): NonNullable<typeof written> {
    const found = statement((pick) => sql`(SELECT ${pick}::text[])::text[]`);
    // The driver reads one JSON value far faster than rows of columns.
    const { text, values } = sql`SELECT json_agg(found) AS rows FROM (${found}) found`;
    return { text, values };
  }

  async function send(keys: Key[]): Promise<Rows> {
    const { text, values } = (written ??= write());
    const filled = values.map((value) =>
      typeof value === "function" ? keys.map(value as Picker<Key>) : value,
    );
    const [result] = await queryPrepared<{ rows: Rows | null }>(name, { text, values: filled }, on);
    return result?.rows ?? [];
  }

  function startBatch(): NonNullable<typeof open> {
    const keys: Key[] = [];
    let close = (): void => undefined;
    const rows = new Promise<Rows>((resolve) => {
      close = () => {
        clearImmediate(endOfTurn);
        open = undefined;
        resolve(send(keys));
      };
    });
    const endOfTurn = setImmediate(close);
    return { keys, rows, close };
  }

  return async (key) => {
    const { keys, rows, close } = (open ??= startBatch());
    // Equal keys share a row, so one caller's burst can't multiply a large result.
    const n = keys.indexOf(key) + 1 || keys.push(key);
    if (keys.length === MAX_BATCH) close();
    return (await rows).find((row) => row.n === n) ?? null;
  };
}
