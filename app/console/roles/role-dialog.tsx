import type { ReactNode } from "react";
import { FormProvider, useForm, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { oneLine } from "@/components/ui/changed-values";
import { TextField } from "@/components/ui/field";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import { isRoleName } from "@/lib/auth/roles";
import { ApiError, fieldError } from "@/lib/client/api-error";
import type { Role } from "@/lib/client/openapi.gen";
import { useChange, useList } from "../data";
import { userContact, userName } from "../links";
import { List } from "../list";
import { ScopePicker } from "../scope-picker";
import { MERGE_SCOPES, toScopes, toValues } from "../scopes";

const CHANGED_MEANWHILE =
  "Nothing was saved, because someone changed or deleted this role after you opened it. " +
  "If it still exists, the form shows their change and keeps yours. Check it, and save again.";

function checkName(name: unknown): string | true {
  if (!name) return "Is required.";
  return isRoleName(name as string) || "Use up to 40 of a-z, 0-9, _ and -, starting with a letter.";
}

function explain(cause: unknown): never {
  if (!(cause instanceof ApiError)) throw cause;
  if (cause.code === "role_exists")
    throw fieldError(cause, "name", "A role has this name. Edit that one instead.");
  throw cause.code === "role_changed" ? new Error(CHANGED_MEANWHILE, { cause }) : cause;
}

/** Changes `role`, or creates one. */
export function RoleDialog({ role, onClose }: Closable & { role?: Role }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const record = {
    name: role?.name ?? "",
    description: oneLine(role?.description ?? ""),
    ...toValues(role?.scopes ?? []),
  };
  const form = useForm({ defaultValues: record });
  const [ticked, typed] = useWatch({ control: form.control, name: ["scopes", "app_scopes"] });
  const gained = toScopes({ scopes: ticked, app_scopes: typed }).filter(
    (scope) => !role?.scopes.includes(scope),
  );

  function save(values: typeof record, changed: Partial<typeof record>): Promise<unknown> {
    const scopes = toScopes(values);
    const body = role
      ? {
          if_revision: role.revision,
          description: changed.description,
          ...(("scopes" in changed || "app_scopes" in changed) && { scopes }),
        }
      : { if_absent: true, description: values.description, scopes };
    const saving = api.put("/admin/roles/{name}", { path: { name: values.name }, body });
    return change(saving, "Role saved").catch(explain);
  }

  return (
    <FormDialog
      wide
      title={role ? `Edit the ${role.name} role` : "New role"}
      draft={role ? `role ${role.name}` : "new role"}
      description="Its holders may do what its scopes allow, from their next request."
      submitLabel={role ? "Save role" : "Create role"}
      form={form}
      record={record}
      merge={MERGE_SCOPES}
      onSubmit={save}
      onClose={onClose}
    >
      {(field) => (
        <>
          {!role && (
            <TextField
              label="Name"
              hint="Lower-case letters, digits, _ and -. It can’t be changed."
              placeholder="editor"
              autoComplete="off"
              autoCapitalize="off"
              required
              {...field("name", { validate: checkName })}
            />
          )}
          <TextField label="Description" autoComplete="off" {...field("description")} />
          {role?.name === "merchant" ? (
            <p className="text-muted">It can have no scopes, since approving a location grants it.</p>
          ) : (
            <FormProvider {...form}>
              <ScopePicker role={role} />
            </FormProvider>
          )}
          {role && gained.length > 0 && <WhoGains role={role.name} scopes={gained} />}
        </>
      )}
    </FormDialog>
  );
}

function WhoGains({ role, scopes }: { role: string; scopes: string[] }): ReactNode {
  const holders = useList("/admin/users", { query: { role, count: 10 } });
  return (
    <section
      aria-label="Who gains"
      aria-live="polite"
      className="min-w-0 rounded-lg bg-warning-soft p-3 text-[13px]"
    >
      <List list={holders} empty="Nobody holds this role yet, so nobody gains anything now.">
        {(users) => (
          <>
            <p className="font-medium">They hold this role, and will gain {scopes.join(", ")}:</p>
            <ul className="mt-1">
              {users.map((user) => (
                <li key={user.id} className="truncate">
                  <bdi>{userName(user)}</bdi> <bdi>{userContact(user)}</bdi> {user.suspended && "(suspended)"}
                </li>
              ))}
            </ul>
          </>
        )}
      </List>
    </section>
  );
}
