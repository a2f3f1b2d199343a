import type { ReactNode } from "react";
import { useController, useFormContext } from "react-hook-form";
import { CheckboxField, TextField } from "@/components/ui/field";
import { QueryView } from "@/components/ui/query-view";
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { useGet } from "./data";
import { checkAppScopes, type ScopeValues, wordsFor } from "./scopes";

const NARROWEST = "users:suspend";
const WIDER = Object.keys(SCOPE_WORDS).filter((scope) => scope !== NARROWEST && scope !== "admin");

interface PickerProps {
  /** The role that is being edited, and its stored scopes. */
  role?: { name: string; scopes: string[] };
  /** Only a key can be given `admin`. */
  withAdmin?: boolean;
}

/** Edits the `ScopeValues` of the form in the nearest `FormProvider`. */
export function ScopePicker({ role, withAdmin }: PickerProps): ReactNode {
  const { control } = useFormContext<ScopeValues>();
  const ticked = useController({ control, name: "scopes" });
  const typed = useController({ control, name: "app_scopes", rules: { validate: checkAppScopes } });
  const roles = useGet("/admin/roles");
  const [chosen, error] = [ticked.field.value, ticked.fieldState.error?.message];

  const grants = (roles.data ?? [])
    .filter(({ name, scopes }) => scopes.length === 0 && name !== role?.name)
    .map(({ name }) => `grant:${name}`);
  const offered = [NARROWEST, ...grants, ...WIDER, "admin"];
  // A scope that is not on offer still gets a checkbox, so that only the admin can take it away.
  const others = [...new Set([...(role?.scopes ?? []), ...chosen])].filter(
    (scope) => !offered.includes(scope) && !scope.startsWith("app:"),
  );

  const checkbox = (scope: string, hint?: string): ReactNode => (
    <CheckboxField
      key={scope}
      label={scope}
      hint={hint}
      className="wrap-anywhere"
      aria-invalid={Boolean(error)}
      checked={chosen.includes(scope)}
      onChange={({ target }) =>
        ticked.field.onChange(
          target.checked ? [...chosen, scope].sort() : chosen.filter((one) => one !== scope),
        )
      }
    />
  );
  const explained = (scope: string): ReactNode => checkbox(scope, wordsFor(scope));

  return (
    <fieldset className="grid min-w-0 gap-4">
      <legend className="mb-2 text-[13px] font-medium">Scopes, narrowest first</legend>
      {error && (
        <p role="alert" className="text-xs text-danger">
          {error}
        </p>
      )}
      {checkbox(NARROWEST, `${wordsFor(NARROWEST)}, without seeing their details`)}
      <div role="group" aria-label="Grant one role" className="rounded-lg border p-3">
        <p className="mb-3 text-xs text-muted">
          Each of these grants and removes one role, for as long as that role has no scopes. None of them
          opens the list of members.
        </p>
        <QueryView query={roles}>
          {() => (
            <div className="grid max-h-64 grid-cols-1 gap-2 overflow-y-auto sm:grid-cols-3">
              {grants.map((scope) => checkbox(scope))}
            </div>
          )}
        </QueryView>
      </div>
      <p className="text-xs text-muted">
        A write scope doesn’t include its read scope, so it opens no list. Its holder does see part of each
        record that they change, such as a member’s roles.
      </p>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
        {WIDER.map(explained)}
        {others.map(explained)}
        {withAdmin && explained("admin")}
      </div>
      <TextField
        label="Your own app’s scopes"
        hint="With spaces between. They open nothing here: your own routes ask for them."
        placeholder="app:reports"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        error={typed.fieldState.error?.message}
        {...typed.field}
      />
    </fieldset>
  );
}
