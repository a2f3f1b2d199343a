import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { ConfirmButton } from "@/components/ui/confirm";
import type { User } from "@/lib/client/openapi.gen";
import { useChange } from "../../data";
import { userName } from "../../links";
import { Actions } from "../../record-page";
import { useMay } from "../../may";

export function AccessButtons({ user }: { user: User }): ReactNode {
  const { api, did } = useApp();
  const change = useChange();
  const may = useMay();
  const name = userName(user);
  const you = user.id === did ? " This is your own account." : "";
  const path = { id: user.id };
  const post = (action: "sign-out" | "suspend" | "restore", done: string) => () =>
    change(api.post(`/admin/users/{id}/${action}`, { path }), done);
  if (!may(user.scopes.length > 0 ? "admin" : "users:write")) return null;
  return (
    <Actions>
      {user.has_passkey && (
        <ConfirmButton
          title={`Reset the passkeys of ${name}?`}
          description={`They are signed out, and whoever next signs in as them can add a new one. Make sure that it is they who asked.${you}`}
          confirmLabel="Reset passkeys"
          onConfirm={() => change(api.delete("/admin/users/{id}/passkeys", { path }), "Passkeys reset")}
        >
          Reset passkeys
        </ConfirmButton>
      )}
      <ConfirmButton
        title={`Sign ${name} out everywhere?`}
        description={`Every session ends, and every token issued so far is refused. They can sign in again.${you}`}
        confirmLabel="Sign out everywhere"
        onConfirm={post("sign-out", "Signed out everywhere")}
      >
        Sign out everywhere
      </ConfirmButton>
      <ConfirmButton
        // An open dialog must not follow the state when it flips, or retrying a suspension would undo it.
        key={String(user.suspended)}
        {...(user.suspended
          ? {
              title: `Restore ${name}?`,
              description: "They get back their account and every role that it has.",
              confirmLabel: "Restore",
              onConfirm: post("restore", "Account restored"),
            }
          : {
              title: `Suspend ${name}?`,
              description: `They are signed out, told why, and refused until an admin restores them.${you}`,
              confirmLabel: "Suspend",
              onConfirm: post("suspend", "Account suspended"),
            })}
      >
        {user.suspended ? "Restore" : "Suspend"}
      </ConfirmButton>
    </Actions>
  );
}
