import type { ReactNode } from "react";
import { RoleBadges } from "@/components/role-badges";
import { useApp } from "@/components/session/app-provider";
import { ErrorAlert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm";
import { useDialog } from "@/components/ui/dialog-host";
import { CheckboxField } from "@/components/ui/field";
import { QueryView } from "@/components/ui/query-view";
import { useWrite } from "@/components/ui/use-write";
import type { Role, User } from "@/lib/client/openapi.gen";
import { useChange, useGet } from "../../data";
import { userName } from "../../links";
import { capitalized } from "../../words";
import { useMay } from "../../may";
import { wordsFor } from "../../scope-picker";

interface Wish {
  role: Role;
  value: boolean;
}

export function RolesCard({ user }: { user: User }): ReactNode {
  const { api, did } = useApp();
  const [change, may, roles] = [useChange(), useMay(), useGet("/admin/roles")];
  const save = ({ role, value }: Wish): Promise<unknown> =>
    change(
      api.put("/admin/users", { body: { user_id: user.id, role: role.name, value } }),
      `${capitalized(role.name)} role ${value ? "granted" : "removed"}`,
    );
  const grant = useWrite(save);
  const ask = useDialog((onClose, wish: Wish) => (
    <ConfirmDialog
      {...question(wish, user, user.id === did)}
      onConfirm={() => save(wish)}
      onClose={onClose}
    />
  ));
  if (!may("users:write"))
    return (
      <Card title="Roles">
        <RoleBadges user={user} />
      </Card>
    );

  const checkbox = (role: Role): ReactNode => (
    <CheckboxField
      key={role.name}
      label={capitalized(role.name)}
      className="wrap-anywhere"
      checked={user.roles.includes(role.name) || (grant.isPending && grant.variables.role === role)}
      onChange={({ target: { checked: value } }) =>
        value && role.scopes.length === 0 ? grant.mutate({ role, value }) : ask({ role, value })
      }
    />
  );
  return (
    <Card
      title="Roles"
      description="A change holds from their next request. Reviewing a location sets Merchant."
    >
      {grant.error && <ErrorAlert error={grant.error} className="mb-4" />}
      {!may("admin") && (
        <p className="mb-4">
          <RoleBadges user={user} />
        </p>
      )}
      <QueryView query={roles}>
        {(all) => (
          <div className="grid grid-cols-2 gap-4 sm:grid-cols-3">
            {all.filter(({ scopes }) => may("admin") || scopes.length === 0).map(checkbox)}
          </div>
        )}
      </QueryView>
    </Card>
  );
}

function question(
  { role, value }: Wish,
  user: User,
  isYou: boolean,
): Record<"title" | "description" | "confirmLabel", string> {
  const name = userName(user);
  if (!value) {
    const description = `${isYou ? "This is your own account. You" : "They"} lose what it allows at once.`;
    return { title: `Remove the ${role.name} role from ${name}?`, description, confirmLabel: "Remove role" };
  }
  if (role.name === "admin") {
    const description = `The user ${user.id} will be able to do everything that you can, and to remove your own role.`;
    return { title: `Make ${name} an admin?`, description, confirmLabel: "Make admin" };
  }
  const description = `The user ${user.id} will be able to: ${role.scopes.map(wordsFor).join("; ")}.`;
  return { title: `Give ${name} the ${role.name} role?`, description, confirmLabel: "Grant role" };
}
