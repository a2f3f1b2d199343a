import type { ReactNode } from "react";
import { useMay } from "@/app/console/may";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/form-dialog";
import { EventDialog } from "./event-dialog";

/** For staff who may create an event but not open the list of them. */
export function WriteOnlyEventsCard(): ReactNode {
  const may = useMay();
  if (!may("events:write") || may("events:read")) return null;
  return (
    <Card
      title="Events"
      description="You can create one here. To find an event, print its codes or record a payment in the console, you also need events:read."
    >
      <DialogButton dialog={(onClose) => <EventDialog onClose={onClose} />}>New event</DialogButton>
    </Card>
  );
}
