import { useSearchParams } from "next/navigation";

export interface Filters {
  search: string;
  type: string;
  /** "me" or blank. The position itself stays out of the URL, which people share. */
  near: string;
}

export type SetFilters = (changes: Partial<Filters>) => void;

export function useFilters(): [Filters, SetFilters] {
  const query = useSearchParams();
  const read = (name: keyof Filters): string => query.get(name) ?? "";
  return [{ search: read("search"), type: read("type"), near: read("near") }, setFilters];
}

function setFilters(changes: Partial<Filters>): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  // Next follows this without asking the server for the page again.
  history.replaceState(null, "", url);
}
