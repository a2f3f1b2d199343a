import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { ErrorAlert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm";
import { CheckboxField } from "@/components/ui/field";
import { useWrite } from "@/components/ui/use-write";
import { type BuiltInRole, BUILT_IN_ROLES } from "@/lib/auth/roles";
import type { User } from "@/lib/client/openapi.gen";
import { useChange } from "../../data";
import { userName } from "../../links";
import { capitalized } from "../../words";

interface Wish {
  role: BuiltInRole;
  value: boolean;
}

export function RolesCard({ user }: { user: User }): ReactNode {
  const { api, did } = useApp();
  const change = useChange();
  const [asking, setAsking] = useState<Wish | null>(null);
  const save = ({ role, value }: Wish): Promise<unknown> =>
    change(
      api.put("/admin/users", { body: { user_id: user.id, role, value } }),
      `${capitalized(role)} role ${value ? "granted" : "removed"}`,
    );
  const grant = useWrite(save);
  const name = userName(user);

  return (
    <Card
      title="Roles"
      description="A change holds from their next request. Reviewing a location sets Merchant."
    >
      {grant.error && <ErrorAlert error={grant.error} className="mb-4" />}
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-3">
        {BUILT_IN_ROLES.map((role) => (
          <CheckboxField
            key={role}
            label={capitalized(role)}
            checked={user[`is_${role}`] || (grant.isPending && grant.variables.role === role)}
            onChange={({ target: { checked: value } }) =>
              value && role !== "admin" ? grant.mutate({ role, value }) : setAsking({ role, value })
            }
          />
        ))}
      </div>
      {asking && (
        <ConfirmDialog
          {...(asking.value
            ? {
                title: `Make ${name} an admin?`,
                description: `The user ${user.id} will be able to do everything that you can, and to remove your own role.`,
                confirmLabel: "Make admin",
              }
            : {
                title: `Remove the ${asking.role} role from ${name}?`,
                description: `${user.id === did ? "This is your own account. You" : "They"} lose what it allows at once.`,
                confirmLabel: "Remove role",
              })}
          onConfirm={() => save(asking)}
          onClose={() => setAsking(null)}
        />
      )}
    </Card>
  );
}
