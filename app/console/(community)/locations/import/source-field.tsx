import { Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL, optionsOf, SelectField } from "@/components/ui/field";
import { type Join, single, type Source } from "@/lib/community/locations/import/columns/source";

interface SourceFieldProps {
  label: string;
  headers: string[];
  source: Source;
  /** Takes the focus as it appears. */
  focused: boolean;
  onChange: (source: Source) => void;
}

const JOINS: Record<Join, string> = { "+": "Space, then", ",": "Comma, then", "|": "If blank, use" };
const NONE = -1;

/** The columns that one field is read from, and how each joins those before it. */
export function SourceField({ label, headers, source, focused, onChange }: SourceFieldProps): ReactNode {
  // A part that was just added waits here until it has a column.
  const [unfinished, setUnfinished] = useState<Source>([]);
  const addButton = useRef<HTMLButtonElement>(null);
  const parts = [...source, ...unfinished];

  function update(next: Source): void {
    setUnfinished(next.filter(({ column }) => column === NONE));
    onChange(next.filter(({ column }) => column !== NONE));
  }

  function remove(index: number): void {
    update(parts.toSpliced(index, 1));
    addButton.current?.focus();
  }

  const options = optionsOf([...headers.entries()]);
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-1.5">
      <SelectField
        label={label}
        autoFocus={focused}
        value={source[0]?.column ?? NONE}
        onChange={({ target }) => {
          const column = Number(target.value);
          update(column === NONE ? [] : [...single(column), ...parts.slice(1)]);
        }}
      >
        <option value={NONE}>Leave out</option>
        {options}
      </SelectField>
      <Button
        ref={addButton}
        variant="ghost"
        size="icon"
        className="mb-0.5"
        icon={<Plus />}
        aria-label={`${label}: add a column`}
        title="Add a column"
        disabled={source.length === 0}
        onClick={() => setUnfinished([{ column: NONE, join: "+" }])}
      />
      {parts.map(
        ({ column, join }, index) =>
          index > 0 && (
            <div
              key={index}
              className="col-span-full grid grid-cols-[9.75rem_minmax(0,1fr)_auto] items-center gap-1.5"
            >
              <select
                aria-label={`${label}: how column ${index + 1} joins`}
                autoFocus={column === NONE}
                className={CONTROL}
                value={join}
                onChange={({ target }) => update(parts.with(index, { column, join: target.value as Join }))}
              >
                {optionsOf(Object.entries(JOINS))}
              </select>
              <select
                aria-label={`${label}: column ${index + 1}`}
                className={CONTROL}
                value={column}
                onChange={({ target }) => update(parts.with(index, { column: Number(target.value), join }))}
              >
                {column === NONE && <option value={NONE}>Choose</option>}
                {options}
              </select>
              <Button
                variant="ghost"
                size="icon"
                icon={<X />}
                aria-label={`${label}: remove column ${index + 1}`}
                onClick={() => remove(index)}
              />
            </div>
          ),
      )}
    </div>
  );
}
