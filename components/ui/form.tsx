"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { type FieldValues, type Path, useFormState } from "react-hook-form";
import { ApiError } from "@/lib/client/api-error";
import { Alert, ErrorAlert } from "./alert";
import { Button } from "./button";
import type { Edits } from "./use-edits";
import { isUnconfirmed, useWrite } from "./use-write";

/** A form that edits a record sends only `changed`, so that it can't undo what someone else saved meanwhile. */
export type Submit<Values> = (values: Values, changed: Partial<Values>) => Promise<unknown>;

interface FormProps<Values extends FieldValues> {
  edits: Edits<Values>;
  onSubmit: Submit<Values>;
  /** What is stored now, shown after a lost answer by a form whose page has it nowhere else. */
  stored?: string;
  /** The buttons, shown under any error that belongs to no field. */
  actions: ReactNode;
  children: ReactNode;
}

/** Leaves validation to the API, and puts each of its complaints beside the field of that name. */
export function Form<Values extends FieldValues>({
  edits,
  onSubmit,
  stored,
  actions,
  children,
}: FormProps<Values>): ReactNode {
  const { form } = edits;
  const [failure, setFailure] = useState<Error | null>(null);
  const element = useRef<HTMLFormElement>(null);
  const { submitCount } = useFormState({ control: form.control });
  // After a lost answer these may hold either value, so putting one back as it was is a change too.
  const inDoubt = useRef<string[]>([]);
  const write = useWrite((send: () => Promise<unknown>) => send());

  useEffect(() => {
    element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [submitCount]);

  async function submit(values: Values): Promise<void> {
    setFailure(null);
    const doubted = Object.entries(values).filter(([name]) => inDoubt.current.includes(name));
    const changed = { ...Object.fromEntries(doubted), ...edits.changed() };
    try {
      await write.mutateAsync(() => onSubmit(values, changed));
      inDoubt.current = [];
      edits.dropDraft();
    } catch (error) {
      if (isUnconfirmed(error)) inDoubt.current = Object.keys(changed);
      const problems = error instanceof ApiError ? error.errors : [];
      // A list's entry, such as `opening_hours.2`, is shown at the list's one control.
      const placed = problems
        .map(({ field, message }) => ({ name: field.replace(/[.[].*/, ""), message }))
        .filter(({ name }) => name in values);
      for (const { name, message } of placed) form.setError(name as Path<Values>, { message });
      if (placed.length === 0 || placed.length < problems.length) setFailure(error as Error);
    }
  }

  return (
    <form
      ref={element}
      noValidate
      method="post"
      className="grid gap-4"
      onSubmit={(event) => {
        // React bubbles through portals, so a form in a dialog would also submit the form that opened it.
        event.stopPropagation();
        void form.handleSubmit(submit)(event);
      }}
    >
      {children}
      {/* After the fields, or a dialog would open with its focus on Discard. */}
      {edits.isRestored && (
        <Alert
          tone="neutral"
          className="order-first"
          action={
            <Button size="sm" onClick={edits.discard}>
              Discard
            </Button>
          }
        >
          This is what you typed earlier.
        </Alert>
      )}
      {failure && <ErrorAlert error={failure} />}
      {stored && isUnconfirmed(failure) && <p className="text-[13px] wrap-anywhere">Stored: {stored}</p>}
      <div className="flex flex-wrap justify-end gap-2">{actions}</div>
    </form>
  );
}
