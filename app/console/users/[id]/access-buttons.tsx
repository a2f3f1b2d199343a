import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { ConfirmButton } from "@/components/ui/confirm";
import type { User } from "@/lib/client/openapi.gen";
import { useChange } from "../../data";
import { userName } from "../../links";
import { Actions } from "../../record-page";
import { useMay } from "../../may";
import { ACCOUNT_ACTIONS } from "../account-actions";

export function AccessButtons({ user }: { user: User }): ReactNode {
  const { api, did } = useApp();
  const change = useChange();
  const may = useMay();
  const name = userName(user);
  const you = user.id === did ? " This is your own account." : "";
  const path = { id: user.id };
  function button(action: keyof typeof ACCOUNT_ACTIONS, title: string): ReactNode {
    const { label, description, done } = ACCOUNT_ACTIONS[action];
    return (
      <ConfirmButton
        // An open dialog must not follow the state when it flips, or retrying a suspension would undo it.
        key={action}
        title={title}
        description={description + you}
        confirmLabel={label}
        onConfirm={() => change(api.post(`/admin/users/{id}/${action}`, { path }), done)}
      >
        {label}
      </ConfirmButton>
    );
  }
  if (!may(user.scopes.length > 0 ? "admin" : "users:suspend")) return null;
  return (
    <Actions>
      {user.has_passkey && may("admin") && (
        <ConfirmButton
          title={`Reset the passkeys of ${name}?`}
          description={`They are signed out, and whoever next signs in as them can add a new one. Make sure that it is they who asked.${you}`}
          confirmLabel="Reset passkeys"
          onConfirm={() => change(api.delete("/admin/users/{id}/passkeys", { path }), "Passkeys reset")}
        >
          Reset passkeys
        </ConfirmButton>
      )}
      {button("sign-out", `Sign ${name} out everywhere?`)}
      {user.suspended ? button("restore", `Restore ${name}?`) : button("suspend", `Suspend ${name}?`)}
    </Actions>
  );
}
