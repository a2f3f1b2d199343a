import type { ReactNode } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { CheckboxField } from "@/components/ui/field";
import type { FixedScope } from "@/lib/auth/scopes";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";

export const wordsFor = (scope: string): string => SCOPE_WORDS[scope as FixedScope] ?? scope;

/** Only a key can be given `admin`. */
export function ScopePicker({
  withAdmin,
  error,
  ...field
}: UseFormRegisterReturn & { withAdmin?: boolean; error?: string }): ReactNode {
  const scopes = Object.keys(SCOPE_WORDS).filter((scope) => withAdmin || scope !== "admin");
  return (
    <fieldset>
      <legend className="mb-2 text-[13px] font-medium">Scopes</legend>
      <div className="grid grid-cols-2 gap-3">
        {scopes.map((scope) => (
          <CheckboxField
            key={scope}
            label={scope}
            hint={wordsFor(scope)}
            value={scope}
            aria-invalid={Boolean(error)}
            className={scope === "admin" ? "col-span-full" : undefined}
            {...field}
          />
        ))}
      </div>
      {error && (
        <p role="alert" className="mt-2 text-xs text-danger">
          {error}
        </p>
      )}
    </fieldset>
  );
}
