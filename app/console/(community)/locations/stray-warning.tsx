import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { bulkOf, isStray } from "@/components/community/map/bulk";
import { hasPosition, milesBetween, type Position } from "@/components/community/map/position";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { CONSOLE_KEY } from "@/app/console/data";
import { counted } from "@/app/console/words";

const SAMPLE_SIZE = 500;

/** Those in review are compared too, since a new directory has no others. */
export function StrayWarning({ position }: { position: Position }): ReactNode {
  const { api } = useApp();
  const { data: bulk } = useQuery({
    queryKey: [...CONSOLE_KEY, "bulk"],
    async queryFn({ signal }) {
      const { locations } = await api.get("/admin/locations", { query: { count: SAMPLE_SIZE }, signal });
      return bulkOf(locations.filter(({ approval }) => approval !== false).filter(hasPosition));
    },
    gcTime: 0,
  });
  if (!bulk || !isStray(position, bulk)) return null;
  return (
    <Alert tone="warning">
      This position is {counted(Math.round(milesBetween(bulk.center, position)), "mile")} from most other
      locations. Check it for a missing minus sign or a mistyped digit.
    </Alert>
  );
}
