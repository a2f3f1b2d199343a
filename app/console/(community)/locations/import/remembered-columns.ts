// This browser remembers which columns were chosen for a set of headers. Read without them, a file's rows could all be new.
import { attempt } from "@/lib/platform/attempt";
import type { Choices } from "./request";

type Columns = Choices["columns"];

const KEY = "sfluv:import-columns";
const FILES_KEPT = 20;

const nameOf = (headers: string[]): string => JSON.stringify(headers.toSorted());

function stored(): Map<string, Columns> {
  return (
    attempt(() => new Map(JSON.parse(localStorage.getItem(KEY) ?? "") as [string, Columns][])) ??
    new Map<string, Columns>()
  );
}

/** With `revision` left out, conflicts can't be seen, so that choice holds only for the file that it was made for. */
function lasting(columns: Columns): Columns {
  return Object.fromEntries(
    Object.entries(columns).filter(([field, source]) => field !== "revision" || source),
  );
}

export function recallColumns(headers: string[]): Columns {
  return lasting(stored().get(nameOf(headers)) ?? {});
}

export function rememberColumns(headers: string[], columns: Columns): void {
  const others = [...stored()].filter(([name]) => name !== nameOf(headers));
  const all = [...others, [nameOf(headers), lasting(columns)]].slice(-FILES_KEPT);
  attempt(() => localStorage.setItem(KEY, JSON.stringify(all)));
}
