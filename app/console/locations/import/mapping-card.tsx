import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import type { ImportReport } from "@/lib/locations/import/schemas";
import { FIELD_LABELS } from "./labels";

interface MappingProps {
  report: ImportReport;
  chosen: Record<string, string>;
  onChange: (chosen: Record<string, string>) => void;
}

export function MappingCard({ report, chosen, onChange }: MappingProps): ReactNode {
  const columns = { ...report.columns, ...chosen };
  const fieldOf = (header: string): string =>
    Object.keys(columns).find((field) => columns[field] === header) ?? "";

  function choose(header: string, field: string): void {
    const previous = fieldOf(header);
    onChange({ ...chosen, ...(previous && { [previous]: "" }), ...(field && { [field]: header }) });
  }

  return (
    <Card title="Columns" description="What each of the file's columns holds. Name and address are required.">
      <div className="grid items-end gap-4 wrap-anywhere sm:grid-cols-3 lg:grid-cols-5">
        {report.headers.map((header) => (
          <SelectField
            key={header}
            label={header}
            value={fieldOf(header)}
            onChange={({ target }) => choose(header, target.value)}
          >
            <option value="">Leave out</option>
            {Object.entries(FIELD_LABELS).map(([field, label]) => (
              <option key={field} value={field}>
                {label}
              </option>
            ))}
          </SelectField>
        ))}
      </div>
    </Card>
  );
}
