import { type ReactNode, useState } from "react";
import {
  type FieldValues,
  type Path,
  type RegisterOptions,
  type UseFormRegisterReturn,
  useFormState,
} from "react-hook-form";
import { Button, type ButtonProps } from "./button";
import { Dialog } from "./dialog";
import { useDialog } from "./dialog-host";
import { Form, type Submit } from "./form";
import { type Editing, useEdits } from "./use-edits";

export interface Closable {
  onClose: () => void;
}

export function DialogButton({
  dialog,
  ...button
}: ButtonProps & { dialog: (onClose: () => void) => ReactNode }): ReactNode {
  const open = useDialog(dialog);
  return <Button {...button} onClick={() => open()} />;
}

type FieldOf<Values extends FieldValues> = <Name extends Path<Values>>(
  name: Name,
  options?: RegisterOptions<Values, Name>,
) => UseFormRegisterReturn & { error?: string };

interface FormDialogProps<Values extends FieldValues> extends Closable, Editing<Values> {
  title: string;
  description: ReactNode;
  wide?: boolean;
  submitLabel: string;
  danger?: boolean;
  /** The dialog closes when this resolves. */
  onSubmit: Submit<Values>;
  children: (field: FieldOf<Values>) => ReactNode;
}

export function FormDialog<Values extends FieldValues>({
  form,
  record,
  draft,
  merge,
  submitLabel,
  danger,
  onSubmit,
  onClose,
  children,
  ...dialog
}: FormDialogProps<Values>): ReactNode {
  const edits = useEdits({ form, record, draft, merge });
  const [asking, setAsking] = useState(false);
  const { isSubmitting, errors } = useFormState({ control: form.control });
  const field: FieldOf<Values> = (name, options) => ({
    ...form.register(name, options),
    error: errors[name]?.message?.toString(),
  });

  function cancel(): void {
    edits.dropDraft();
    onClose();
  }

  // Escape is pressed by habit, or to close a list of suggestions.
  function dismiss(): void {
    if (Object.keys(edits.changed()).length > 0) setAsking(true);
    else cancel();
  }

  const actions = (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button type="submit" variant={danger ? "danger" : "primary"} busy={isSubmitting}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} onClose={dismiss}>
      <Form
        edits={edits}
        onSubmit={(values, changed) => onSubmit(values, changed).then(onClose)}
        actions={actions}
      >
        {children(field)}
      </Form>
      {asking && (
        <Dialog
          role="alertdialog"
          title="Discard what you typed?"
          description="Closing this form drops your changes to it."
          onClose={() => setAsking(false)}
        >
          <div className="flex flex-wrap justify-end gap-2">
            <Button onClick={() => setAsking(false)}>Keep editing</Button>
            <Button variant="danger" onClick={cancel}>
              Discard
            </Button>
          </div>
        </Dialog>
      )}
    </Dialog>
  );
}
