import { Problem } from "@/lib/platform/problem";

export const MAX_COLUMNS = 1000;

/** A fault of the whole file, which `skip_invalid` can't skip. */
export function unreadable(message: string, row: number | null = null, code?: string): Problem {
  return new Problem("import_unreadable", message, {
    members: { errors: [{ row, field: "file", message, code }] },
  });
}
