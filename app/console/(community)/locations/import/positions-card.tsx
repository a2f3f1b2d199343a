import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { bulkOf, isStray } from "@/components/community/map/bulk";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { counted } from "@/app/console/words";

const PositionsMap = dynamic(() => import("./positions-map").then((module) => module.PositionsMap), {
  ssr: false,
});

const STRAYS_NAMED = 5;

export function PositionsCard({ positions }: Pick<ImportReport, "positions">): ReactNode {
  if (positions.length === 0) return null;
  const bulk = bulkOf(positions);
  const strays = positions.filter((position) => isStray(position, bulk));
  const named = strays
    .slice(0, STRAYS_NAMED)
    .map(({ row, name, lat, lng }) => `row ${row}, ${name} (${lat}, ${lng})`);
  const center = `${bulk.center.lat.toFixed(2)}, ${bulk.center.lng.toFixed(2)}`;
  return (
    <Card
      title="Positions"
      description={`${counted(positions.length, "position")} around ${center}. A large file shows a sample.`}
    >
      {strays.length > 0 && (
        <Alert tone="warning" className="mb-4 wrap-anywhere">
          Far from the others: {named.join("; ")}
          {strays.length > named.length && `; and ${strays.length - named.length} more`}.
        </Alert>
      )}
      <div className="h-80 overflow-hidden rounded-xl border bg-sunken">
        <PositionsMap positions={positions} />
      </div>
    </Card>
  );
}
