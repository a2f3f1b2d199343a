import clsx from "clsx";
import type { Key, ReactNode } from "react";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Right-aligned, with a header that only screen readers get. */
  actions?: boolean;
  /** For the header and the cells; `max-sm:hidden` drops a column on a phone. */
  className?: string;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  rowKey: (row: Row) => Key;
}

const CELL = "px-3 first:pl-4 last:pr-4 sm:first:pl-5 sm:last:pr-5";

export function Table<Row>({ label, columns, rows, rowKey }: TableProps<Row>): ReactNode {
  return (
    // Focusable, so that a keyboard can scroll a table that is wider than the screen.
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto">
      <table aria-label={label} className="w-full text-left">
        <thead>
          <tr>
            {columns.map(({ header, actions, className }) => (
              <th
                key={header}
                scope="col"
                className={clsx(CELL, "py-2 text-xs font-medium whitespace-nowrap text-muted", className)}
              >
                <span className={clsx(actions && "sr-only")}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)} className="border-t">
              {columns.map(({ header, cell, actions, className }) => (
                <td
                  key={header}
                  className={clsx(CELL, "py-2.5", actions && "text-right whitespace-nowrap", className)}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
