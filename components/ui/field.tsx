import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId } from "react";

/** For a bare control that is labelled some other way, such as a search box. 16 px stops iOS zooming in. */
export const CONTROL =
  "block min-h-9 w-full scroll-my-10 rounded-lg border border-control/60 bg-surface px-3 py-1.5 text-base shadow-card " +
  "placeholder:text-muted focus-visible:-outline-offset-1 focus-visible:outline-muted disabled:bg-sunken " +
  "aria-invalid:border-danger aria-invalid:outline-danger sm:text-sm";

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  /** Applies to the field as a whole, for placing it in a grid. */
  className?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby": string | undefined;
}

/** A label, a control of any kind, and the hint or error that describes it. */
function Field<Props extends FieldProps>({
  props,
  children,
}: {
  props: Props;
  children: (control: Omit<Props, keyof FieldProps> & ControlProps) => ReactNode;
}): ReactNode {
  const { label, hint, error, className, ...rest } = props;
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx("min-w-0", className)}>
      <label htmlFor={id} className="mb-1.5 block text-[13px] font-medium">
        {label}
      </label>
      {children({
        ...rest,
        id,
        className: CONTROL,
        "aria-invalid": Boolean(error),
        "aria-describedby": note && `${id}-note`,
      })}
      {note && (
        <p id={`${id}-note`} className={clsx("mt-1.5 text-xs", error ? "text-danger" : "text-muted")}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField(props: FieldProps & ComponentProps<"input">): ReactNode {
  return <Field props={props}>{(control) => <input {...control} />}</Field>;
}

export function TextAreaField(props: FieldProps & ComponentProps<"textarea">): ReactNode {
  return <Field props={props}>{(control) => <textarea rows={3} {...control} />}</Field>;
}

export function SelectField(props: FieldProps & ComponentProps<"select">): ReactNode {
  return <Field props={props}>{(control) => <select {...control} />}</Field>;
}

export function optionsOf(choices: [value: string | number, label: string][]): ReactNode {
  return choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function CheckboxField({
  label,
  hint,
  className,
  ...props
}: Omit<FieldProps, "error"> & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex gap-2.5", className)}>
      <input
        id={id}
        type="checkbox"
        aria-describedby={hint && `${id}-hint`}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...props}
      />
      <div className="min-w-0">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-xs text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}
