import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { Card } from "@/components/ui/card";
import { optionsOf, SelectField, TextField } from "@/components/ui/field";
import { type Closable, DialogButton, FormDialog } from "@/components/ui/form-dialog";
import { roleGrantedBy } from "@/lib/auth/scopes";
import { ApiError, fieldError } from "@/lib/client/api-error";
import { useChange } from "../data";
import { useMay } from "../may";
import { Actions } from "../record-page";
import { ACCOUNT_ACTIONS } from "../users/account-actions";

interface Action {
  label: string;
  description: string;
  done: string;
  /** The roles to choose from, or `any` for one that is typed. */
  roles?: string[] | "any";
  send: (user_id: string, role: string) => Promise<unknown>;
}

/** For staff who may change a member but not look one up. */
export function MemberCard(): ReactNode {
  const { api, user } = useApp();
  const may = useMay();
  const roles = may("users:write")
    ? "any"
    : (user?.scopes ?? []).flatMap((scope) => roleGrantedBy(scope) ?? []);

  const onAccount = (["suspend", "restore", "sign-out"] as const).map((name): Action => ({
    ...ACCOUNT_ACTIONS[name],
    send: (id) => api.post(`/admin/users/{id}/${name}`, { path: { id } }),
  }));
  const onRoles = [true, false].map((value): Action => ({
    label: value ? "Grant role" : "Remove role",
    description: "The change holds from their next request.",
    done: value ? "Role granted" : "Role removed",
    roles,
    send: (user_id, role) => api.put("/admin/users", { body: { user_id, role, value } }),
  }));
  const actions = [...(may("users:suspend") ? onAccount : []), ...(roles.length > 0 ? onRoles : [])];
  if (may("users:read") || actions.length === 0) return null;
  return (
    <Card
      title="Change a member"
      description="Your roles don’t let you look members up, so you need their user ID. It is on their account page. Only an admin can change staff or another admin."
    >
      <Actions>
        {actions.map((action) => (
          <DialogButton
            key={action.label}
            dialog={(onClose) => <MemberDialog action={action} onClose={onClose} />}
          >
            {action.label}
          </DialogButton>
        ))}
      </Actions>
    </Card>
  );
}

function MemberDialog({ action, onClose }: Closable & { action: Action }): ReactNode {
  const { label, description, done, roles, send } = action;
  const change = useChange();
  const form = useForm({
    defaultValues: { user_id: "", role: Array.isArray(roles) ? (roles[0] ?? "") : "" },
  });

  function explain(error: unknown): never {
    if (!(error instanceof ApiError && error.code === "not_found")) throw error;
    throw fieldError(error, "user_id", "No member has this ID. Check that you have all of it.");
  }

  const validate = (id: string): string | true =>
    /^did:\S+$/.test(id.trim()) || "Paste the whole ID, which starts with did:privy:.";
  return (
    <FormDialog
      title={label}
      description={description}
      submitLabel={label}
      danger
      form={form}
      onSubmit={({ user_id, role }) => change(send(user_id.trim(), role.trim()).catch(explain), done)}
      onClose={onClose}
    >
      {(field) => (
        <>
          <TextField
            label="User ID"
            className="[&_input]:font-mono"
            placeholder="did:privy:…"
            autoComplete="off"
            autoCapitalize="off"
            required
            {...field("user_id", { validate })}
          />
          {roles === "any" && (
            <TextField
              label="Role"
              hint="The name of a role that has no scopes."
              autoCapitalize="off"
              required
              {...field("role")}
            />
          )}
          {Array.isArray(roles) && (
            <SelectField label="Role" {...field("role")}>
              {optionsOf(roles.map((role) => [role, role]))}
            </SelectField>
          )}
        </>
      )}
    </FormDialog>
  );
}
