"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Badge } from "@/components/ui/badge";
import { Empty, QueryView } from "@/components/ui/query-view";
import type { PublicLocation } from "@/lib/locations/schemas";

export function LocationList(): ReactNode {
  const { publicApi } = useApp();
  const query = useQuery({
    queryKey: ["locations"],
    queryFn: ({ signal }) => publicApi.pages<{ locations: PublicLocation[] }>("/locations", { signal }),
    select: (pages) => pages.flatMap((page) => page.locations),
  });
  return (
    <QueryView query={query} empty={<Empty title="No merchants yet">Sign in to add the first.</Empty>}>
      {(locations) => (
        <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {locations.map(({ id, name, type, street, description }) => (
            <li key={id} className="min-w-0 rounded-xl border bg-surface p-5 shadow-card">
              <h2 className="text-[15px] font-semibold">{name}</h2>
              <p className="mb-3 text-muted">{street}</p>
              <p className="mb-3 line-clamp-2">{description}</p>
              {type && <Badge tone="accent">{type}</Badge>}
            </li>
          ))}
        </ul>
      )}
    </QueryView>
  );
}
