"use client";

import { QrCode } from "lucide-react";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { TextField } from "@/components/ui/field";
import { Page } from "@/components/ui/page";
import type { Event } from "@/lib/client/openapi.gen";
import { ClaimsTable, PaidFilter } from "@/app/console/(community)/claims/claims-table";
import { useChange } from "@/app/console/data";
import { type Closable, DialogButton, FormDialog } from "@/components/ui/form-dialog";
import { ButtonLink } from "@/app/console/links";
import { Actions } from "@/app/console/record-page";
import { Stat, Stats } from "@/app/console/(community)/stat";
import { counted } from "@/app/console/words";
import { EndTime, EventPage, EventStatus } from "../event";
import { EventDialog } from "../event-dialog";
import { LiveNote } from "./live-note";
import { May } from "@/app/console/may";

export function EventView(): ReactNode {
  return (
    <EventPage>
      {(event) => (
        <Page
          title={event.title}
          description={
            <>
              <EventStatus event={event} /> <EndTime event={event} />
            </>
          }
          action={<EventActions event={event} />}
        >
          <div className="grid grid-cols-1 gap-5">
            {event.description && <p className="max-w-prose whitespace-pre-line">{event.description}</p>}
            <Stats>
              <Stat label="Tokens per code" value={event.amount} />
              <Stat label="Codes left" value={event.codes - event.claims} />
              <Stat label="Codes claimed" value={event.claims} />
              <Stat label="Tokens claimed" value={event.claims * event.amount} />
            </Stats>
            <Card
              flush
              title="Claims"
              description={<LiveNote claims={event.claims} />}
              action={<PaidFilter />}
            >
              <ClaimsTable event={event.id} />
            </Card>
          </div>
        </Page>
      )}
    </EventPage>
  );
}

function EventActions({ event }: { event: Event }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  return (
    <Actions>
      <May scope="events:write">
        <ConfirmButton
          title={`Delete ${event.title}?`}
          description={`Its ${counted(event.codes, "code")} will stop working, printed or not. An event that has claims can only be ended.`}
          confirmLabel="Delete event"
          onConfirm={() =>
            change(api.delete("/events/{id}", { path: { id: event.id } }), "Event deleted", "/console/events")
          }
        >
          Delete
        </ConfirmButton>
        <DialogButton dialog={(onClose) => <EventDialog event={event} onClose={onClose} />}>
          Edit
        </DialogButton>
        <DialogButton dialog={(onClose) => <AddCodes event={event} onClose={onClose} />}>
          Add codes
        </DialogButton>
      </May>
      <ButtonLink primary href={`/console/events/${event.id}/sheet`}>
        <QrCode /> QR codes
      </ButtonLink>
    </Actions>
  );
}

function AddCodes({ event, onClose }: Closable & { event: Event }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const form = useForm({ defaultValues: { count: "" } });
  return (
    <FormDialog
      title={`Add codes to ${event.title}`}
      description={`Each is worth ${counted(event.amount, "token")}. It has ${counted(event.codes, "code")} now.`}
      submitLabel="Add codes"
      form={form}
      onSubmit={(body) =>
        change(api.post("/events/{id}/codes", { path: { id: event.id }, body }), "Codes added")
      }
      onClose={onClose}
    >
      {(field) => <TextField label="How many" inputMode="numeric" required {...field("count")} />}
    </FormDialog>
  );
}
