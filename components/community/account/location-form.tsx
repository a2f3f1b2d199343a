import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useForm, type UseFormRegisterReturn, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { TextAreaField, TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import type { FullLocation } from "@/lib/client/openapi.gen";
import {
  bodyOf,
  type FieldName,
  LABELS,
  type LocationValues,
  reviewWarning,
  valuesOf,
} from "./location-values";
import { PinPicker } from "./pin-picker";

interface LocationFormProps {
  /** Left out for a new location. */
  location?: FullLocation;
  onSaved: (location: FullLocation) => Promise<void>;
  onCancel: () => void;
}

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

export function LocationForm({ location, onSaved, onCancel }: LocationFormProps): ReactNode {
  const { api } = useApp();
  const form = useForm<LocationValues>({ defaultValues: valuesOf(location) });
  const { errors, isSubmitting } = form.formState;
  const warning = useWatch({
    control: form.control,
    compute: (values: LocationValues) => reviewWarning(values, location),
  });

  const field = (name: FieldName): UseFormRegisterReturn & { label: string; error?: string } => ({
    label: LABELS[name],
    error: errors[name]?.message,
    // The API would name a missing address only once the name is there.
    ...form.register(name, { required: REQUIRED.includes(name) && "Is required." }),
  });
  const inputs = (names: FieldName[]): ReactNode =>
    names.map((name) => <TextField key={name} {...field(name)} />);
  const anyError = (names: FieldName[]): boolean => names.some((name) => errors[name]);

  async function save(values: LocationValues, changed: Partial<LocationValues>): Promise<void> {
    const saved = await (location
      ? api.put("/locations", { body: { id: location.id, ...bodyOf(values, changed) } })
      : api.post("/locations", { body: { ...bodyOf(values, values), name: values.name } }));
    await onSaved(saved.location);
  }

  const actions = (
    <>
      <Button onClick={onCancel}>Cancel</Button>
      <Button type="submit" variant="primary" busy={isSubmitting}>
        {!location ? "Submit for review" : warning ? "Save and send to review" : "Save"}
      </Button>
    </>
  );
  return (
    <Form form={form} onSubmit={save} actions={actions}>
      <div className="grid grid-cols-6 gap-4">
        <TextField {...field("name")} required className="col-span-full sm:col-span-4" />
        <TextField {...field("type")} placeholder="Café, bookshop…" className="col-span-full sm:col-span-2" />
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
        <Section title="About your business" note="Admins only" hasError={anyError(PRIVATE_DETAILS)}>
          {inputs(PRIVATE_DETAILS)}
        </Section>
      </div>
      {warning && <Alert tone="warning">{warning}</Alert>}
    </Form>
  );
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
