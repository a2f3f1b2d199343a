import type { Location } from "@/lib/platform/db/generated/client";
import { derivedColumns } from "../rows";
import type { Leftover } from "./past";
import { isSame } from "./retyped";

export interface Update {
  id: number;
  owner: string | null;
  before: Partial<Location>;
  after: Partial<Location>;
  /** Columns that follow from the change, and are not audited. */
  derived: Partial<Location>;
  leftover?: Leftover;
}

/** Undefined if the values change nothing. */
export function updateOf(stored: Location, values: Partial<Location>): Update | undefined {
  const changed = (Object.keys(values) as (keyof Location)[]).filter(
    (field) => !isSame(stored[field], values[field], field),
  );
  if (changed.length === 0) return undefined;
  const before: Partial<Location> = Object.fromEntries(changed.map((field) => [field, stored[field]]));
  const after: Partial<Location> = Object.fromEntries(changed.map((field) => [field, values[field]]));
  const derived = { ...derivedColumns({ ...stored, ...after }), revision: stored.revision + 1 };
  return { id: stored.id, owner: stored.owner_id, before, after, derived };
}
