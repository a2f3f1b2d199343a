import { searchTerm } from "../search";
import { PUNCTUATION, wordPatterns } from "../word-search";
import { Prisma } from "./generated/client";
import { allOf, sql, type Sql } from "./query";

/**
 * `wordMatcher` in SQL, over a row's `search_text` and whatever `more` adds to it.
 * Working from stored columns, and an index on this very expression, it finds a row whichever release wrote it.
 */
export function hasWords(search: string, more: Sql): Sql {
  const patterns = wordPatterns(search);
  if (patterns.length === 0) return sql`search_text LIKE ${`%${searchTerm(search)}%`}`;
  const bare = sql`regexp_replace(search_text || E'\n' || ${more}, ${Prisma.raw(`$$${PUNCTUATION}$$`)}, '', 'g')`;
  return allOf(...patterns.map((pattern) => sql`${bare} ~ ${pattern}`));
}
