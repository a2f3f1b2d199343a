import clsx from "clsx";
import { Search } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { type ReactNode, type RefObject, useEffect, useRef } from "react";
import { CONTROL, optionsOf } from "@/components/ui/field";

const TYPING_PAUSE_MS = 250;

/** The named parameters of the page's URL, blank where missing. */
export function useFilters<Name extends string>(...names: Name[]): Record<Name, string> {
  const params = useSearchParams();
  return Object.fromEntries(names.map((name) => [name, params.get(name) ?? ""])) as Record<Name, string>;
}

/** Next passes the new URL to `useFilters` without asking the server for the page again. */
export function setFilters(changes: Record<string, string>): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  history.replaceState(null, "", url);
}

export const setFilter = (name: string, value: string): void => setFilters({ [name]: value });

/** A ref that keeps an input showing `value`. */
export function useMirror(value: string): RefObject<HTMLInputElement | null> {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // The value trails the typing, so it must not overwrite a box that is in use.
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);
  return input;
}

export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className="mb-4 flex flex-wrap items-center gap-2">{children}</div>;
}

interface FilterProps {
  name: string;
  label: string;
}

export function SearchFilter({ name, label }: FilterProps): ReactNode {
  const value = useSearchParams().get(name) ?? "";
  return <SearchBox label={label} value={value} onSearch={(text) => setFilter(name, text)} />;
}

interface SearchBoxProps {
  label: string;
  value: string;
  onSearch: (text: string) => void;
}

export function SearchBox({ label, value, onSearch }: SearchBoxProps): ReactNode {
  const input = useMirror(value);
  const pause = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(pause.current), []);

  return (
    <div className="relative min-w-0 flex-1 basis-56">
      <Search className="pointer-events-none absolute top-1/2 left-3 size-4 -translate-y-1/2 text-muted" />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        className={clsx(CONTROL, "pl-9")}
        // In a dialog, Enter would submit its form with whatever was chosen before this search.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        onChange={({ target }) => {
          clearTimeout(pause.current);
          pause.current = window.setTimeout(() => onSearch(target.value.trim()), TYPING_PAUSE_MS);
        }}
      />
    </div>
  );
}

/** Labels by their values. The blank value is the default. */
type Choices = [value: string, label: string][];

export function SelectFilter({ name, label, choices }: FilterProps & { choices: Choices }): ReactNode {
  const current = useSearchParams().get(name) ?? "";
  return (
    <select
      aria-label={label}
      value={current}
      onChange={({ target }) => setFilter(name, target.value)}
      className={clsx(CONTROL, "sm:w-auto")}
    >
      {optionsOf(choices)}
      {!choices.some(([value]) => value === current) && <option>{current}</option>}
    </select>
  );
}

export function SegmentFilter({ name, label, choices }: FilterProps & { choices: Choices }): ReactNode {
  const current = useSearchParams().get(name) ?? "";
  return (
    <div role="group" aria-label={label} className="flex rounded-lg border bg-sunken p-0.5">
      {choices.map(([value, text]) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === current}
          onClick={() => setFilter(name, value)}
          className="h-7.5 rounded-md px-2.5 text-[13px] font-medium whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-sm dark:aria-pressed:bg-control/35"
        >
          {text}
        </button>
      ))}
    </div>
  );
}
