import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { TextField } from "@/components/ui/field";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import type { Scope } from "@/lib/auth/permissions";
import type { Role } from "@/lib/client/openapi.gen";
import { useChange, useList } from "../data";
import { userContact, userName } from "../links";
import { List } from "../list";
import { ScopePicker } from "../scope-picker";

/** Changes `role`, or creates one that is not among `roles`. */
export function RoleDialog({ role, roles, onClose }: Closable & { role?: Role; roles?: Role[] }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const record = {
    name: role?.name ?? "",
    description: role?.description ?? "",
    scopes: (role?.scopes ?? []) as Scope[],
  };
  const form = useForm({ defaultValues: record });
  const gained = useWatch({ control: form.control, name: "scopes" }).filter(
    (scope) => !role?.scopes.includes(scope),
  );
  // The API would change that role, and give its holders these scopes unannounced.
  const validate = (name: unknown): string | true =>
    !roles?.some((one) => one.name === name) || "A role has this name. Edit that one instead.";
  return (
    <FormDialog
      title={role ? `Edit the ${role.name} role` : "New role"}
      draft={role ? `role ${role.name}` : "new role"}
      description="Its holders may do what its scopes allow, from their next request. Writing does not include reading."
      submitLabel={role ? "Save role" : "Create role"}
      form={form}
      record={record}
      onSubmit={({ name, ...body }) =>
        change(api.put("/admin/roles/{name}", { path: { name }, body }), "Role saved")
      }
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
              {...field("name", { validate })}
            />
          )}
          <TextField label="Description" autoComplete="off" {...field("description")} />
          {role?.name === "merchant" ? (
            <p className="text-muted">It can have no scopes, since approving a location grants it.</p>
          ) : (
            <ScopePicker {...field("scopes")} />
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
