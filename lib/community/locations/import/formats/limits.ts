import { Problem } from "@/lib/platform/problem";

export const MAX_COLUMNS = 1000;

/** A fault of the whole file, which `skip_invalid` can't skip. */
export function unreadable(fault: string | { message: string }, row: number | null = null): Problem {
  const note = { row, field: "file", ...(typeof fault === "string" ? { message: fault } : fault) };
  return new Problem("import_unreadable", note.message, { members: { errors: [note] } });
}
