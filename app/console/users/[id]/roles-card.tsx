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
import { ApiError } from "@/lib/client/api-error";
import type { Role, User } from "@/lib/client/openapi.gen";
import { useChange, useGet } from "../../data";
import { userName } from "../../links";
import { capitalized } from "../../words";
import { useMay } from "../../may";
import { wordsFor } from "../../scopes";

interface Wish {
  role: Role;
  value: boolean;
}

const ROLE_CHANGED =
  "Nothing was granted, because someone has just changed or deleted this role. Check what it allows, and try again.";

export function RolesCard({ user }: { user: User }): ReactNode {
  const { api, did } = useApp();
  const [change, may, roles] = [useChange(), useMay(), useGet("/admin/roles")];

  function mayChange({ name, scopes }: Role): boolean {
    // They would find the role waiting if they signed in again.
    if (user.erased_at && !user.roles.includes(name)) return false;
    if (user.scopes.length > 0 || scopes.length > 0) return may("admin");
    return may("users:write") || may(`grant:${name}`);
  }

  function save({ role, value }: Wish): Promise<unknown> {
    const body = {
      user_id: user.id,
      role: role.name,
      value,
      ...(value && { if_role_revision: role.revision }),
    };
    return change(
      api.put("/admin/users", { body }),
      `${capitalized(role.name)} role ${value ? "granted" : "removed"}`,
    );
  }

  const ask = useDialog((onClose, { role, value }: Wish) => {
    const wish = { role: roles.data?.find(({ name }) => name === role.name) ?? role, value };
    const confirm = (): Promise<unknown> =>
      save(wish).catch((cause: unknown) => {
        throw isRoleChanged(cause) ? new Error(ROLE_CHANGED, { cause }) : cause;
      });
    return <ConfirmDialog {...question(wish, user, user.id === did)} onConfirm={confirm} onClose={onClose} />;
  });

  // A role with no scopes is granted at once. If it has gained some meanwhile, the usual question is asked.
  const grant = useWrite((role: Role) =>
    save({ role, value: true }).catch(async (cause: unknown) => {
      if (!isRoleChanged(cause)) throw cause;
      const latest = (await roles.refetch()).data?.find(({ name }) => name === role.name);
      if (!latest?.scopes.length || !mayChange(latest)) throw new Error(ROLE_CHANGED, { cause });
      ask({ role: latest, value: true });
    }),
  );

  const checkbox = (role: Role): ReactNode => (
    <CheckboxField
      key={role.name}
      label={capitalized(role.name)}
      className="wrap-anywhere"
      checked={user.roles.includes(role.name) || (grant.isPending && grant.variables === role)}
      onChange={({ target: { checked: value } }) =>
        value && role.scopes.length === 0 ? grant.mutate(role) : ask({ role, value })
      }
    />
  );

  function note(): string | undefined {
    if (user.erased_at) return "A deleted account can’t be given a role.";
    if (!may("admin") && user.scopes.length > 0)
      return "Only an admin can change the roles of staff or admins.";
    if (roles.data?.some(mayChange))
      return "A change holds from their next request. Reviewing a location sets Merchant.";
  }
  return (
    <Card title="Roles" description={note()}>
      <div className="grid grid-cols-1 gap-4">
        {grant.error && <ErrorAlert error={grant.error} />}
        {(!may("admin") || user.erased_at) && <RoleBadges user={user} />}
        <QueryView query={roles}>
          {(all) =>
            all.some(mayChange) && (
              <div className="grid grid-cols-2 gap-4 sm:grid-cols-3">
                {all.filter(mayChange).map(checkbox)}
              </div>
            )
          }
        </QueryView>
      </div>
    </Card>
  );
}

const isRoleChanged = (error: unknown): boolean => error instanceof ApiError && error.code === "role_changed";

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
  const description =
    role.scopes.length > 0
      ? `The user ${user.id} will be able to: ${role.scopes.map(wordsFor).join("; ")}.`
      : "It has no scopes.";
  return { title: `Give ${name} the ${role.name} role?`, description, confirmLabel: "Grant role" };
}
