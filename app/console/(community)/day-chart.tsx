import { type ReactNode, useState } from "react";
import { Card } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { capitalized, counted } from "../words";

interface Day {
  date: string;
  count: number;
}

const HEIGHT = 144;
const TOP = 8;

function dayName({ date }: Day): string {
  return new Date(`${date}T00:00`).toLocaleDateString(undefined, { month: "short", day: "numeric" });
}

/** A round, even number, so that the middle gridline is a whole one. */
function axisTop(peak: number): number {
  const step = 2 * 10 ** Math.max(Math.floor(Math.log10(peak / 4)), 0);
  return Math.max(Math.ceil(peak / step) * step, 4);
}

export function DayChart({ noun, days }: { noun: string; days: Day[] }): ReactNode {
  const [pointed, setPointed] = useState<Day | null>(null);
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return null;

  const title = `${capitalized(noun)}s`;
  const peak = days.reduce((best, day) => (day.count > best.count ? day : best));
  const sum = days.reduce((total, day) => total + day.count, 0);
  const summary = `${counted(sum, noun)} in ${counted(days.length, "day")}`;
  const top = axisTop(peak.count);
  const y = (count: number): number => TOP + HEIGHT * (1 - count / top);
  const across = (slots: number): string => `${(100 * slots) / days.length}%`;

  return (
    <Card
      flush
      title={title}
      description={pointed ? `${counted(pointed.count, noun)} on ${dayName(pointed)}` : summary}
    >
      <div className="pt-4 pr-5 pb-3 pl-14">
        <svg
          role="img"
          aria-label={sum ? `${summary}. The most was ${peak.count}, on ${dayName(peak)}.` : summary}
          width="100%"
          height={y(0) + 22}
          className="overflow-visible fill-muted text-[11px] tabular-nums"
          onPointerLeave={() => setPointed(null)}
        >
          {[0, top / 2, top].map((count) => (
            <g key={count}>
              <line x2="100%" y1={y(count)} y2={y(count)} className="stroke-line" />
              <text x={-10} y={y(count) + 4} textAnchor="end">
                {count.toLocaleString(undefined, { notation: "compact" })}
              </text>
            </g>
          ))}
          {days.map((day, index) => (
            <g key={day.date} className="group" onPointerEnter={() => setPointed(day)}>
              <rect
                x={across(index)}
                y={TOP}
                width={across(1)}
                height={HEIGHT}
                className="fill-transparent group-hover:fill-ink/5"
              />
              {day.count > 0 && (
                <rect
                  x={across(index + 0.15)}
                  y={Math.min(y(day.count), y(0) - 2)}
                  width={across(0.7)}
                  height={Math.max(y(0) - y(day.count), 2)}
                  rx={2}
                  className="fill-coral"
                />
              )}
            </g>
          ))}
          <text y={y(0) + 18}>{dayName(first)}</text>
          <text x="100%" y={y(0) + 18} textAnchor="end">
            {dayName(last)}
          </text>
        </svg>
      </div>
      <details className="border-t">
        <summary className="px-4 py-2.5 text-xs text-muted sm:px-5">Show as a table</summary>
        <Table
          label={`${title} by day`}
          rows={days.toReversed()}
          rowKey={(day) => day.date}
          columns={[
            { header: "Day", cell: dayName },
            { header: title, cell: (day) => day.count.toLocaleString() },
          ]}
        />
      </details>
    </Card>
  );
}
