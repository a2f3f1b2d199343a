"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { type FieldValues, type Path, useFormState, type UseFormReturn } from "react-hook-form";
import { ApiError } from "@/lib/client/api-error";
import { ErrorAlert } from "./alert";

interface FormProps<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  onSubmit: (values: Values) => Promise<unknown>;
  /** The buttons, shown under any error that belongs to no field. */
  actions: ReactNode;
  children: ReactNode;
}

/** Leaves validation to the API, and puts each of its complaints beside the field of that name. */
export function Form<Values extends FieldValues>({
  form,
  onSubmit,
  actions,
  children,
}: FormProps<Values>): ReactNode {
  const [failure, setFailure] = useState<Error | null>(null);
  const element = useRef<HTMLFormElement>(null);
  const { submitCount } = useFormState({ control: form.control });

  useEffect(() => {
    element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [submitCount]);

  async function submit(values: Values): Promise<void> {
    setFailure(null);
    try {
      await onSubmit(values);
    } catch (error) {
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
      {failure && <ErrorAlert error={failure} />}
      <div className="flex flex-wrap justify-end gap-2">{actions}</div>
    </form>
  );
}
