import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ErrorAlert } from "@/components/ui/alert";
import { Dialog } from "@/components/ui/dialog";
import { TextAreaField } from "@/components/ui/field";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { isUnconfirmed } from "@/components/ui/use-write";
import type { FullLocation } from "@/lib/client/openapi.gen";

interface RejectProps extends Closable {
  location: FullLocation;
  /** Of an edit that has to be read first. */
  notice: ReactNode;
  /** The note is left out if it was not changed. */
  onReject: (note?: string) => Promise<unknown>;
}

export function RejectDialog({ location, notice, onReject, onClose }: RejectProps): ReactNode {
  const record = { review_note: location.review_note };
  const form = useForm({ defaultValues: record });
  return (
    <FormDialog
      danger
      title={`Reject ${location.name}?`}
      description="It is kept out of the directory. Its owner can edit it to ask for another review."
      submitLabel="Reject location"
      form={form}
      record={record}
      draft={`rejection ${location.id}`}
      onSubmit={(_, changed) => onReject(changed.review_note)}
      onClose={onClose}
    >
      {(field) => (
        <>
          <TextAreaField label="Note to the owner" hint="Say what to change." {...field("review_note")} />
          {notice}
        </>
      )}
    </FormDialog>
  );
}

/** Not on the card, which leaves the queue after someone else's verdict just as it would after this one. */
export function NotApproved({ name, error, onClose }: Closable & { name: string; error: Error }): ReactNode {
  return (
    <Dialog
      role="alertdialog"
      title={isUnconfirmed(error) ? "Your approval was not confirmed" : "Your approval was not saved"}
      description={<bdi>{name}</bdi>}
      onClose={onClose}
    >
      <ErrorAlert error={error} />
    </Dialog>
  );
}
