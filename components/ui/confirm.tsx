"use client";

import type { ReactNode } from "react";
import { ErrorAlert } from "./alert";
import { Button, type ButtonProps } from "./button";
import { Dialog } from "./dialog";
import { useDialog } from "./dialog-host";
import { useWrite } from "./use-write";

interface Question {
  /** Names the target: "Delete Fog City Books?" */
  title: string;
  description: ReactNode;
  /** For more than a sentence or two. */
  details?: ReactNode;
  confirmLabel: string;
  /** A link or button to show beside an error. */
  remedy?: (error: Error) => ReactNode;
  /** The dialog closes when this resolves, and shows the error if it rejects. */
  onConfirm: () => Promise<unknown>;
}

export function ConfirmDialog({
  title,
  description,
  details,
  confirmLabel,
  remedy,
  onConfirm,
  onClose,
}: Question & { onClose: () => void }): ReactNode {
  const action = useWrite(onConfirm, { onSuccess: onClose });
  return (
    <Dialog role="alertdialog" title={title} description={description} onClose={onClose}>
      {details}
      {action.error && <ErrorAlert error={action.error} action={remedy?.(action.error)} className="mb-4" />}
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="danger" busy={action.isPending} onClick={() => action.mutate()}>
          {confirmLabel}
        </Button>
      </div>
    </Dialog>
  );
}

/** A button that asks before it acts. */
export function ConfirmButton({
  title,
  description,
  details,
  confirmLabel,
  remedy,
  onConfirm,
  ...button
}: Question & ButtonProps): ReactNode {
  const ask = useDialog((onClose) => (
    <ConfirmDialog {...{ title, description, details, confirmLabel, remedy, onConfirm, onClose }} />
  ));
  return <Button {...button} onClick={() => ask()} />;
}
