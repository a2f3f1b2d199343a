import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { oneLine } from "@/components/ui/changed-values";
import { CheckboxField, TextAreaField, TextField } from "@/components/ui/field";
import type { Event } from "@/lib/client/openapi.gen";
import { useChange } from "@/app/console/data";
import { useMay } from "@/app/console/may";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { hasEnded } from "./event";

/** As a `datetime-local` input wants it. */
function localTime(seconds: number): string {
  const offsetSeconds = new Date(seconds * 1000).getTimezoneOffset() * 60;
  return new Date((seconds - offsetSeconds) * 1000).toISOString().slice(0, 16);
}

const secondsOf = (time: string): number => new Date(time).getTime() / 1000;

/** A half-typed time reads as blank, and the start of 1970 is 0. Neither must come to mean "never". */
function wholeTime(time: unknown, { ends }: { ends: boolean }): string | true {
  if (!ends) return true;
  if (Number.isNaN(secondsOf(String(time)))) return "Give a full date and time.";
  return /^2\d{3}-/.test(String(time)) || "Check the year, and give all four of its digits.";
}

/** Creates an event, or edits the one given. */
export function EventDialog({ event, onClose }: Closable & { event?: Event }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const router = useRouter();
  const may = useMay();
  const initial = {
    title: oneLine(event?.title ?? ""),
    description: event?.description ?? "",
    amount: "",
    codes: "",
    ends: Boolean(event?.expiration),
    expiration: event?.expiration ? localTime(event.expiration) : "",
  };
  const form = useForm({ defaultValues: initial });
  const [ends, endTime] = useWatch({ control: form.control, name: ["ends", "expiration"] });
  const endsInPast = ends && endTime !== initial.expiration && hasEnded({ expiration: secondsOf(endTime) });

  async function save(values: typeof initial, changed: Partial<typeof initial>): Promise<void> {
    const { ends, expiration: time, ...fields } = values;
    const expiration = ends ? secondsOf(time) : 0;
    if (event) {
      const { title, description } = changed;
      const moved = "ends" in changed || (ends && "expiration" in changed);
      const body = { title, description, ...(moved && { expiration }) };
      await change(api.put("/events/{id}", { path: { id: event.id }, body }), "Event saved");
      return;
    }
    const made = await change(api.post("/events", { body: { ...fields, expiration } }), "Event created");
    if (may("events:read")) router.push(`/console/events/${made.id}`);
  }

  return (
    <FormDialog
      title={event ? `Edit ${event.title}` : "New event"}
      draft={`event ${event?.id ?? "new"}`}
      description="Members see the title and description when they scan a code."
      submitLabel={event ? "Save" : "Create event"}
      form={form}
      record={initial}
      onSubmit={save}
      onClose={onClose}
    >
      {(field) => (
        <>
          <TextField label="Title" required {...field("title")} />
          <TextAreaField label="Description" rows={2} {...field("description")} />
          {!event && (
            <div className="grid grid-cols-2 gap-4">
              <TextField
                label="Tokens per code"
                hint="Can’t be changed later."
                inputMode="numeric"
                required
                {...field("amount")}
              />
              <TextField
                label="Number of codes"
                hint="You can add more."
                inputMode="numeric"
                required
                {...field("codes")}
              />
            </div>
          )}
          <CheckboxField label="Stop claims at a set time" {...form.register("ends")} />
          {ends && (
            <TextField
              label="Ends"
              hint="In your time zone."
              type="datetime-local"
              {...field("expiration", {
                validate: (time, values) =>
                  (time !== "" && time === initial.expiration) || wholeTime(time, values),
              })}
            />
          )}
          {endsInPast && (
            <Alert tone="warning">That time has passed, so nobody will be able to claim a code.</Alert>
          )}
        </>
      )}
    </FormDialog>
  );
}
