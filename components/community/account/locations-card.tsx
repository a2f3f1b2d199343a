import { useQueryClient } from "@tanstack/react-query";
import { Pencil, Plus, Store, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ReviewBadge } from "@/components/community/locations/review-badge";
import { ReviewNote } from "@/components/community/locations/review-note";
import { ACCOUNT_KEY, useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { Empty } from "@/components/ui/query-view";
import { useToast } from "@/components/ui/toast";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { OwnLocationForm } from "./own-location-form";

export function LocationsCard({ locations }: { locations: FullLocation[] }): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const [editing, setEditing] = useState<{ location?: FullLocation } | null>(null);

  async function changed(message: string): Promise<void> {
    await queries.invalidateQueries({ queryKey: ACCOUNT_KEY });
    toast(message);
  }

  async function remove({ id, name }: FullLocation): Promise<void> {
    await api.delete("/locations/{id}", { path: { id } });
    await changed(`Deleted ${name}`);
  }

  function row(location: FullLocation): ReactNode {
    const { name, street, city, approval, review_note } = location;
    return (
      <li key={location.id} className="px-4 py-3.5 sm:px-5">
        <div className="flex items-center gap-1">
          <div className="min-w-0 flex-1">
            <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
              <h3 className="min-w-0 font-medium">{name}</h3>
              <ReviewBadge approval={approval} />
            </div>
            <p className="mt-0.5 text-[13px] text-muted">{[street, city].filter(Boolean).join(", ")}</p>
          </div>
          <Button
            variant="ghost"
            size="icon"
            icon={<Pencil />}
            aria-label={`Edit ${name}`}
            onClick={() => setEditing({ location })}
          />
          <ConfirmButton
            variant="ghost"
            size="icon"
            icon={<Trash2 />}
            aria-label={`Delete ${name}`}
            title={`Delete ${name}?`}
            description="It is removed from your account and from the directory. This can’t be undone."
            confirmLabel="Delete location"
            onConfirm={() => remove(location)}
          />
        </div>
        {review_note && <ReviewNote className="mt-2.5">{review_note}</ReviewNote>}
      </li>
    );
  }

  const add = (
    <Button variant="primary" icon={<Plus />} onClick={() => setEditing({})}>
      Add a location
    </Button>
  );
  return (
    <Card
      flush
      title="Locations"
      description="Each appears in the directory once it is approved."
      action={add}
    >
      {locations.length === 0 && (
        <Empty icon={<Store />} title="No locations yet">
          If your business takes SFLUV, add it so that members can find you.
        </Empty>
      )}
      <ul className="divide-y">{locations.map(row)}</ul>
      {editing && (
        <OwnLocationForm
          location={editing.location}
          onClose={() => setEditing(null)}
          onSaved={({ name, approval }) =>
            changed(approval === null ? `${name} is waiting for review` : `Saved ${name}`)
          }
        />
      )}
    </Card>
  );
}
