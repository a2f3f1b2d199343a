import clsx from "clsx";
import { LocateFixed, Search } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { searchText } from "@/lib/platform/search";
import type { MerchantType } from "./merchants";
import type { Filters, SetFilters } from "./use-filters";

interface FilterBarProps {
  filters: Filters;
  types: Map<string, MerchantType>;
  locating: boolean;
  onChange: SetFilters;
}

export function FilterBar({ filters, types, locating, onChange }: FilterBarProps): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const knownType = types.get(searchText(filters.type));
  const near = filters.near === "me";

  useEffect(() => {
    // The URL trails the keyboard, so it must not overwrite what is being typed.
    if (box.current && box.current !== document.activeElement) box.current.value = filters.search;
  }, [filters.search]);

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
          onChange={(event) => onChange({ search: event.target.value })}
          className={clsx(CONTROL, "pl-9")}
        />
      </div>
      <select
        aria-label="Type of merchant"
        value={knownType?.name ?? filters.type}
        onChange={(event) => onChange({ type: event.target.value })}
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
        onClick={() => onChange({ near: near ? "" : "me" })}
      >
        Near me
      </Button>
    </div>
  );
}
