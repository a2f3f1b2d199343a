import { type ReactNode, useRef } from "react";
import { LocationForm } from "@/components/community/locations/location-form";
import type { LocationChanges } from "@/components/community/locations/location-values";
import { useApp } from "@/components/session/app-provider";
import type { Closable } from "@/components/ui/form-dialog";
import { ApiError } from "@/lib/client/api-error";
import type { FullLocation } from "@/lib/client/openapi.gen";

interface OwnLocationFormProps extends Closable {
  /** Left out for a new location. */
  location?: FullLocation;
  onSaved: (location: FullLocation) => Promise<void>;
}

export function OwnLocationForm({ location, onSaved, onClose }: OwnLocationFormProps): ReactNode {
  const { api } = useApp();
  const firstTry = useRef<{ fields: LocationChanges; id?: number }>(null);

  async function edit(id: number, changes: LocationChanges, if_revision?: number): Promise<FullLocation> {
    return (await api.put("/locations", { body: { id, ...changes, if_revision } })).location;
  }

  /** After a lost answer, the first try is repeated as it was and then corrected, so that there is one location. */
  async function add(fields: LocationChanges): Promise<FullLocation> {
    const first = (firstTry.current ??= { fields });
    if (first.id) return edit(first.id, fields);
    const body = { name: "", ...first.fields, if_absent: true };
    const { location: added } = await api.post("/locations", { body }).catch((error: unknown) => {
      // These say that it was not stored, and never will be as it is.
      if (error instanceof ApiError && [400, 409].includes(error.status)) firstTry.current = null;
      throw error;
    });
    first.id = added.id;
    return first.fields === fields ? added : edit(added.id, fields);
  }

  return (
    <LocationForm
      location={location}
      save={(changes, revision) =>
        (location ? edit(location.id, changes, revision) : add(changes)).then(onSaved)
      }
      onClose={onClose}
    />
  );
}
