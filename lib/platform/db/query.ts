import { pool } from "./client";
import { Prisma } from "./generated/client";
import type { PoolName } from "./pool";

/** Values in this template always travel as parameters, never as SQL. */
export const sql = Prisma.sql;
export type Sql = Prisma.Sql;

/** For a constant that the plan of a prepared statement depends on. */
export const literal = (number: number): Sql => Prisma.raw(String(number));

/** Runs one statement, for the paths where Prisma's query builder would cost more than the query. */
export async function query<Row>({ text, values }: Sql, on?: PoolName): Promise<Row[]> {
  return (await pool(on).query({ text, values })).rows as Row[];
}

/**
 * For a statement whose text never changes, and whose best plan is the same for any values. PostgreSQL then keeps
 * the plan, which takes it far longer to make than to run. It must name its columns, since a migration can change `*`.
 */
export async function queryPrepared<Row>(
  name: string,
  { text, values }: Pick<Sql, "text" | "values">,
  on?: PoolName,
): Promise<Row[]> {
  return (await pool(on).query({ name, text, values })).rows as Row[];
}

export function allOf(...conditions: (Sql | undefined | false | "")[]): Sql {
  return Prisma.join([sql`true`, ...conditions.filter((condition) => !!condition)], " AND ");
}

/** In the C locale, `lower` knows only ASCII. Elsewhere the planner drops the second half, and uses the index. */
export function equalsIgnoringCase(column: Sql, text: string): Sql {
  const lowered = text.toLowerCase();
  const letters = [...new Set(lowered)]
    .filter((one) => one > "~" && [...one.toUpperCase()].length === 1)
    .join("");
  const usual = sql`lower(${column}) = lower(${text})`;
  if (!letters) return usual;
  return sql`(${usual} OR (lower('É') <> 'é' AND translate(lower(${column}), ${letters.toUpperCase()}, ${letters}) = ${lowered}))`;
}
