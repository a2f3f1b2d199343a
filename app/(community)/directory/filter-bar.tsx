import clsx from "clsx";
import { LocateFixed, Search } from "lucide-react";
import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef } from "react";
import { setFilters, useMirror } from "@/app/console/filters";
import { Button } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { searchText } from "@/lib/platform/search";
import type { MerchantType } from "./merchants";

interface FilterBarProps {
  filters: Record<"search" | "type" | "near", string>;
  types: Map<string, MerchantType>;
  locating: boolean;
}

/** What was typed before the scripts loaded raised no event. */
function useEarlyTyping(box: RefObject<HTMLInputElement | null>): void {
  const typed = useRef<string>(undefined);
  // Read before `useMirror` can overwrite it.
  useLayoutEffect(() => {
    if (box.current?.value !== box.current?.defaultValue) typed.current = box.current?.value;
  }, [box]);
  useEffect(() => {
    const early = typed.current;
    if (early === undefined) return undefined;
    // Next starts to follow the URL in an effect of its own, which runs after this one.
    const timer = setTimeout(() => setFilters({ search: box.current?.value || early }));
    return () => clearTimeout(timer);
  }, [box]);
}

export function FilterBar({ filters, types, locating }: FilterBarProps): ReactNode {
  const box = useMirror(filters.search);
  useEarlyTyping(box);
  const knownType = types.get(searchText(filters.type));
  const near = filters.near === "me";

  return (
    <div role="search" className="grid grid-cols-[minmax(0,1fr)_auto] gap-2">
      <div className="relative col-span-full">
        <Search className="pointer-events-none absolute top-1/2 left-3 size-4 -translate-y-1/2 text-muted" />
        <input
          ref={box}
          type="search"
          aria-label="Search merchants"
          placeholder="Name, street or keyword"
          autoComplete="off"
          maxLength={200}
          defaultValue={filters.search}
          onChange={(event) => setFilters({ search: event.target.value })}
          className={clsx(CONTROL, "pl-9")}
        />
      </div>
      <select
        aria-label="Type of merchant"
        value={knownType?.name ?? filters.type}
        onChange={(event) => setFilters({ type: event.target.value })}
        className={CONTROL}
      >
        <option value="">All types</option>
        {filters.type && !knownType && <option value={filters.type}>{filters.type}</option>}
        {[...types].map(([key, { name, count }]) => (
          <option key={key} value={name}>
            {name} ({count.toLocaleString("en")})
          </option>
        ))}
      </select>
      <Button
        variant={near ? "primary" : "secondary"}
        aria-pressed={near}
        icon={<LocateFixed className={clsx(locating && "motion-safe:animate-pulse")} />}
        onClick={() => setFilters({ near: near ? "" : "me" })}
      >
        Near me
      </Button>
    </div>
  );
}
