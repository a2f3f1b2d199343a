import { useEffect, useEffectEvent, useRef, useState } from "react";
import { type FieldValues, type Path, useFormState, type UseFormReturn } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { keepDraft, readDraft } from "@/components/session/drafts";
import { changedValues } from "./changed-values";

export interface Editing<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  /** What is stored just now, as the form's values. The fields that are untouched follow it. */
  record?: Values;
  /** Names what is typed, so that it comes back after Back, a reload or a sign-in that timed out. Not for secrets. */
  draft?: string;
  /** For a field that holds a list: combines the member's edit with someone else's, where the two would clash. */
  merge?: {
    [Name in keyof Values]?: (began: Values[Name], ours: Values[Name], theirs: Values[Name]) => Values[Name];
  };
}

export interface Edits<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  /** The values that differ from the record's, or from those that the form opened with. */
  changed: () => Partial<Values>;
  /** Whether the form opened with a draft. */
  isRestored: boolean;
  dropDraft: () => void;
  /** Drops the draft, and puts every field back. */
  discard: () => void;
}

/** Tells what the member typed from what is stored, and keeps each safe from the other. */
export function useEdits<Values extends FieldValues>({
  form,
  record,
  draft,
  merge,
}: Editing<Values>): Edits<Values> {
  const { did } = useApp();
  const { isSubmitting, defaultValues } = useFormState({ control: form.control });
  const stored = record ?? ((defaultValues ?? {}) as Values);
  const [restored, setRestored] = useState(() => (did && draft ? readDraft(did, draft) : undefined));
  const seen = useRef<FieldValues>(stored);
  const changed = (): Partial<Values> => changedValues(seen.current, form.getValues());

  function fill(values: FieldValues): void {
    for (const [name, value] of Object.entries(values)) form.setValue(name as Path<Values>, value as never);
  }

  const keep = useEffectEvent(() => {
    const typed = changed();
    const isEmpty = Object.keys(typed).length === 0;
    if (did && draft) keepDraft(did, draft, isEmpty ? undefined : { typed, seen: seen.current });
  });

  const restore = useEffectEvent(() => {
    if (!restored) return;
    seen.current = restored.seen;
    fill({ ...restored.seen, ...restored.typed });
  });

  const follow = useEffectEvent(() => {
    const [typed, moved] = [changed(), changedValues(seen.current, stored)];
    const unlike = changedValues(stored, form.getValues());
    if (Object.keys(moved).length === 0) return;
    const began = seen.current as Values;
    seen.current = stored;
    for (const [name, value] of Object.entries(moved)) {
      const combine = merge?.[name];
      if (!(name in typed)) fill({ [name]: value });
      else if (combine) fill({ [name]: combine(began[name], form.getValues()[name], stored[name]) });
      else if (name in unlike) form.setError(name as Path<Values>, { message: clash(value) });
    }
    keep();
  });

  useEffect(() => {
    restore();
    let last = JSON.stringify(form.getValues());
    // This also hears of events that change no value, which must not bring back a draft that was dropped.
    function callback({ values }: { values: Values }): void {
      if (JSON.stringify(values) !== last) keep();
      last = JSON.stringify(values);
    }
    return form.subscribe({ formState: { values: true }, callback });
  }, [form]);
  // Not during a save, when what has moved is the member's own change.
  const version = JSON.stringify(stored);
  useEffect(() => {
    if (!isSubmitting) follow();
  }, [version, isSubmitting]);

  function dropDraft(): void {
    setRestored(undefined);
    if (did && draft) keepDraft(did, draft);
  }

  function discard(): void {
    fill(stored);
    form.clearErrors();
    dropDraft();
  }

  return { form, changed, isRestored: restored !== undefined, dropDraft, discard };
}

function clash(stored: unknown): string {
  const now = typeof stored !== "string" ? "changed" : stored ? `changed to “${stored}”` : "cleared";
  return `This was ${now} after you began. Saving replaces that with yours.`;
}
