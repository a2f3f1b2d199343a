import type { Tx } from "./db/client";
import type { Sql } from "./db/query";

/**
 * What a feature adds to the server, declared once, in a `feature.ts` in its folder. lib/compose/features.ts lists
 * them, and `npm run openapi` copies their names into catalogue.gen.ts, for the floors below and the pages.
 */
export interface Feature {
  /** The start of each of its API paths, under the heading that the reference gives it. The longest match wins. */
  paths: Record<string, string[]>;
  tables: string[];
  /** Each with what it opens, in plain words. */
  scopes?: Record<string, string>;
  /** Each with its label in the console. */
  auditActions?: Record<string, string>;
  /** Each code with its status. A code is a promise: add, but never rename. */
  errors?: Record<string, number>;
  /**
   * The lists that it adds to a member's download, or `{}` if it holds nothing about anyone. A statement's rows are
   * held in memory together, so a list that can be very long yields a statement for each part of it.
   */
  export: Record<string, { about: string; rows(did: string): Sql | AsyncIterable<Sql> }>;
  /** What erasing a member does to its tables, or why it does nothing. */
  erase: ((tx: Tx, erasure: Erasure) => Promise<unknown>) | { nothing: string };
  /** For rows that other writes lock before their user's, and that erasure must therefore lock first too. */
  lockBeforeErasing?(tx: Tx, did: string): Promise<void>;
}

export interface Erasure {
  did: string;
  isSelf: boolean;
  /** Who asked for it, for the audit log. */
  by: { userDid: string | null; key: { id: string; name: string } | null; meta: { requestId: string } };
}
