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

export function recallColumns(headers: string[]): Columns {
  return stored().get(nameOf(headers)) ?? {};
}

export function rememberColumns(headers: string[], columns: Columns): void {
  const others = [...stored()].filter(([name]) => name !== nameOf(headers));
  const all = [...others, [nameOf(headers), columns]].slice(-FILES_KEPT);
  attempt(() => localStorage.setItem(KEY, JSON.stringify(all)));
}
