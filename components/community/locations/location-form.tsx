import { useQuery } from "@tanstack/react-query";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useForm, type UseFormRegisterReturn, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { changedValues } from "@/components/ui/changed-values";
import { TextAreaField, TextField } from "@/components/ui/field";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { ApiError } from "@/lib/client/api-error";
import type { FullLocation } from "@/lib/client/openapi.gen";
import {
  bodyOf,
  type FieldName,
  LABELS,
  type LocationChanges,
  type LocationValues,
  reviewWarning,
  valuesOf,
} from "./location-values";
import { PinPicker } from "./pin-picker";
import { ReviewNote } from "./review-note";

interface LocationFormProps extends Closable {
  /** Left out for a new location. The form keeps it up to date by itself. */
  location?: FullLocation;
  /** An admin's edit keeps the verdict, so there is no review to warn of. */
  asAdmin?: boolean;
  /** Gets the changed fields, or all of a new location's, and the revision that they were made to. */
  save: (changes: LocationChanges, revision?: number) => Promise<unknown>;
}

const CHANGED_MEANWHILE =
  "Nothing was saved, because this location was edited, reviewed or given to another owner after you opened it. " +
  "The form now shows that, and keeps what you typed. Check it, and save again.";

const REQUIRED: FieldName[] = ["name", "street"];
const PUBLIC_DETAILS: FieldName[] = ["phone", "email", "website", "image_url", "maps_page"];
const PRIVATE_DETAILS: FieldName[] = [
  "contact_firstname",
  "contact_lastname",
  "contact_phone",
  "admin_email",
  "admin_phone",
  "pos_system",
  "sole_proprietorship",
  "tipping_policy",
  "tipping_division",
  "table_coverage",
  "service_stations",
  "tablet_model",
  "messaging_service",
  "reference",
];

/** The dialog in which an owner or an admin edits a location. It closes when `save` resolves. */
export function LocationForm({ location: given, asAdmin, save, onClose }: LocationFormProps): ReactNode {
  const [location, refresh] = useLatest(given);
  const record = valuesOf(location);
  const form = useForm<LocationValues>({ defaultValues: record });
  const { errors } = form.formState;
  const typed = useWatch({ control: form.control }) as LocationValues;
  const warning = asAdmin ? null : reviewWarning(typed, location);

  const field = (name: FieldName): UseFormRegisterReturn & { label: string; error?: string } => ({
    label: LABELS[name],
    error: errors[name]?.message,
    // The API would name a missing address only once the name is there.
    ...form.register(name, { required: REQUIRED.includes(name) && "Is required." }),
  });
  const inputs = (names: FieldName[]): ReactNode =>
    names.map((name) => <TextField key={name} {...field(name)} />);
  const anyError = (names: FieldName[]): boolean => names.some((name) => errors[name]);

  async function submit(values: LocationValues, changed: Partial<LocationValues>): Promise<unknown> {
    if (!location) return save(bodyOf(values, values));
    const changes = bodyOf(values, changed);
    return save(changes, location.revision).catch(async (error: unknown) => {
      const now = error instanceof ApiError && error.code === "location_changed" && (await refresh());
      if (!now) throw error;
      // Edits to different fields are both kept. A clash or a new verdict has to be seen first.
      const clashes = Object.keys(changedValues(record, valuesOf(now))).some(
        (name) => changes[name as FieldName] !== undefined,
      );
      if (clashes || now.approval !== location.approval) throw new Error(CHANGED_MEANWHILE);
      return save(changes, now.revision);
    });
  }

  return (
    <FormDialog
      wide
      title={location ? `Edit ${location.name}` : "Add a location"}
      description={
        asAdmin ? "It keeps its owner and its verdict." : "Only the name and the street address are required."
      }
      submitLabel={!location ? "Submit for review" : warning ? "Save and send to review" : "Save"}
      form={form}
      record={record}
      draft={`location ${location?.id ?? "new"}`}
      onSubmit={submit}
      onClose={onClose}
    >
      {() => (
        <>
          {location?.approval !== true && location?.review_note && (
            <ReviewNote>{location.review_note}</ReviewNote>
          )}
          <div className="grid grid-cols-6 gap-4">
            <TextField {...field("name")} required className="col-span-full sm:col-span-4" />
            <TextField
              {...field("type")}
              placeholder="Café, bookshop…"
              className="col-span-full sm:col-span-2"
            />
            <TextAreaField {...field("description")} rows={2} className="col-span-full" />
            <TextField {...field("street")} required className="col-span-full" />
            <TextField {...field("city")} className="col-span-full sm:col-span-2" />
            <TextField {...field("state")} className="col-span-3 sm:col-span-2" />
            <TextField {...field("zip")} className="col-span-3 sm:col-span-2" />
            <PinPicker form={form} />
            <TextField {...field("lat")} hint="Like 37.7749" className="col-span-3" />
            <TextField {...field("lng")} hint="Like -122.4194" className="col-span-3" />
          </div>
          <div className="mt-1 divide-y rounded-xl border">
            <Section
              title="Hours and contact"
              note="Public"
              hasError={anyError([...PUBLIC_DETAILS, "opening_hours"])}
            >
              <TextAreaField
                {...field("opening_hours")}
                hint="One line for each day, like “Monday: 9 am to 5 pm”"
                className="col-span-full"
              />
              {inputs(PUBLIC_DETAILS)}
            </Section>
            <Section title="About your business" note="Not public" hasError={anyError(PRIVATE_DETAILS)}>
              {inputs(PRIVATE_DETAILS)}
            </Section>
          </div>
          {warning && <Alert tone="warning">{warning}</Alert>}
        </>
      )}
    </FormDialog>
  );
}

/** The page may have been open since before a review, so the location is read again as its form opens. */
function useLatest(
  given?: FullLocation,
): [FullLocation | undefined, () => Promise<FullLocation | null | undefined>] {
  const { api } = useApp();
  const { data, refetch } = useQuery({
    queryKey: ["edited location", given?.id],
    async queryFn({ signal }) {
      const { location } = await api.get("/locations/{id}", { path: { id: given?.id ?? 0 }, signal });
      // Whoever has just lost it to another owner sees only its public side.
      return "revision" in location ? location : null;
    },
    enabled: given !== undefined,
    gcTime: 0,
  });
  const latest = given && data && data.revision >= given.revision ? data : given;
  return [latest, async () => (await refetch({ throwOnError: true })).data];
}

interface SectionProps {
  title: string;
  note: string;
  hasError: boolean;
  children: ReactNode;
}

function Section({ title, note, hasError, children }: SectionProps): ReactNode {
  // An error opens the section, but mending it must not close it under the cursor.
  const openOnError = (details: HTMLDetailsElement | null): void => {
    if (details && hasError) details.open = true;
  };
  return (
    <details ref={openOnError} className="group">
      <summary className="flex list-none items-center gap-2 rounded-xl px-3 py-2.5 font-medium">
        <ChevronRight className="size-4 text-muted group-open:rotate-90" />
        {title}
        <span className="ml-auto text-xs font-normal text-muted">{note}</span>
      </summary>
      <div className="grid grid-cols-1 gap-4 px-3 pt-1 pb-4 sm:grid-cols-2">{children}</div>
    </details>
  );
}
