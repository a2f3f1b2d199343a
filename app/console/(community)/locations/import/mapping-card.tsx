import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { optionsOf, SelectField } from "@/components/ui/field";
import { parseSource, writeSource } from "@/lib/community/locations/import/columns/source";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { FIELD_GROUPS } from "./labels";
import { UnreadColumns } from "./report-cards";
import { SourceField } from "./source-field";

interface MappingProps {
  report: ImportReport;
  chosen: Record<string, string>;
  /** Whether they were chosen for an earlier file. */
  remembered: boolean;
  onChange: (chosen: Record<string, string>) => void;
}

const REQUIRED = ["name", "street"];
const PARTNERS: Record<string, string> = { lat: "lng", lng: "lat" };

export function MappingCard({ report, chosen, remembered, onChange }: MappingProps): ReactNode {
  const { headers, errors, warnings } = report;
  const [added, setAdded] = useState<string[]>([]);
  const columns = { ...report.columns, ...chosen };
  const inDoubt = [...errors, ...warnings]
    .filter(({ row, code }) => row === null && code)
    .map(({ field }) => field);
  // A field stays once it has been shown, even if a choice takes its column away.
  const [kept, setKept] = useState<string[]>([]);
  const wanted = [...REQUIRED, ...Object.keys(columns), ...inDoubt, ...added, ...kept];
  const shown = new Set(wanted.flatMap((field) => [field, PARTNERS[field] ?? field]));

  function choose(field: string, source: string): void {
    // The two coordinates were guessed as a pair, which a choice of one would undo.
    const partner = PARTNERS[field];
    const pinned = partner && columns[partner] ? { [partner]: columns[partner] } : {};
    setKept([...shown]);
    onChange({ ...chosen, ...pinned, [field]: source });
  }

  return (
    <Card
      title="Columns"
      description={
        remembered
          ? "As you corrected them for an earlier file with these headers."
          : "The columns that each field is read from. Name and address are required."
      }
      action={
        Object.keys(chosen).length > 0 && (
          <Button size="sm" onClick={() => onChange({})}>
            Forget my corrections
          </Button>
        )
      }
    >
      <div className="grid grid-cols-1 gap-6">
        {groupsOf((field) => shown.has(field)).map(({ title, fields }) => (
          <fieldset key={title} className="min-w-0">
            <legend className="mb-3 text-[11px] font-semibold tracking-wider text-muted uppercase">
              {title}
            </legend>
            <div className="grid grid-cols-1 items-start gap-x-6 gap-y-4 md:grid-cols-2 lg:grid-cols-3">
              {fields.map(([field, label]) => (
                <SourceField
                  key={field}
                  label={label}
                  headers={headers}
                  source={parseSource(columns[field] ?? "", headers) ?? []}
                  focused={field === added.at(-1)}
                  onChange={(source) => choose(field, writeSource(source, headers))}
                />
              ))}
            </div>
          </fieldset>
        ))}
        <div className="grid grid-cols-1 gap-3 border-t pt-4">
          <UnreadColumns report={report} />
          <AddField shown={shown} onAdd={(field) => setAdded([...added, field])} />
        </div>
      </div>
    </Card>
  );
}

function groupsOf(isWanted: (field: string) => boolean): { title: string; fields: [string, string][] }[] {
  return Object.entries(FIELD_GROUPS)
    .map(([title, labels]) => ({
      title,
      fields: Object.entries(labels).filter(([field]) => isWanted(field)),
    }))
    .filter(({ fields }) => fields.length > 0);
}

/** It has a button because the arrow keys change a closed select, and would add each field on the way. */
function AddField({ shown, onAdd }: { shown: Set<string>; onAdd: (field: string) => void }): ReactNode {
  const [picked, setPicked] = useState("");
  const field = shown.has(picked) ? "" : picked;
  return (
    <div className="flex max-w-sm items-end gap-2">
      <SelectField
        label="Another field"
        className="flex-1"
        value={field}
        onChange={({ target }) => setPicked(target.value)}
      >
        <option value="">Choose a field</option>
        {groupsOf((one) => !shown.has(one)).map(({ title, fields }) => (
          <optgroup key={title} label={title}>
            {optionsOf(fields)}
          </optgroup>
        ))}
      </SelectField>
      <Button disabled={!field} onClick={() => onAdd(field)}>
        Add field
      </Button>
    </div>
  );
}
