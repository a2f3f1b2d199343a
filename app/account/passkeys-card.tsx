import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import { AddPasskeyButton } from "@/components/add-passkey";
import { useApp } from "@/components/session/app-provider";
import { usesConsole } from "@/components/session/uses-console";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { Empty, QueryView } from "@/components/ui/query-view";
import { type Column, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useToast } from "@/components/ui/toast";
import type { Passkey, User } from "@/lib/client/openapi.gen";
import { UnlockRow } from "./unlock-row";

export function PasskeysCard({ user }: { user: User }): ReactNode {
  const isStaff = user.scopes.length > 0;
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const passkeys = useQuery({ queryKey: ["passkeys"], queryFn: () => api.get("/users/passkeys") });

  async function remove({ id }: Passkey): Promise<void> {
    await api.delete("/users/passkeys/{id}", { path: { id } });
    await queries.invalidateQueries();
    toast("Passkey removed");
  }

  const columns: Column<Passkey>[] = [
    {
      header: "Name",
      cell: ({ name, host }) => (
        <>
          <bdi className="block font-medium wrap-anywhere">{name}</bdi>
          <span className="block text-xs wrap-anywhere text-muted">For {host}</span>
        </>
      ),
    },
    {
      header: "Last used",
      className: "text-muted max-sm:hidden",
      cell: ({ last_used_at }) => (last_used_at ? <Time value={last_used_at} /> : "Never"),
    },
    {
      header: "Actions",
      actions: true,
      cell: (passkey) => (
        <ConfirmButton
          size="sm"
          aria-label={`Remove ${passkey.name}`}
          title={`Remove the passkey ${passkey.name}?`}
          description={
            passkeys.data?.length === 1
              ? "It is your last, so no passkey will guard your roles, and your other browsers are signed out."
              : "It stops working at once, and your other browsers are locked."
          }
          confirmLabel="Remove passkey"
          onConfirm={() => remove(passkey)}
        >
          Remove
        </ConfirmButton>
      ),
    },
  ];

  return (
    <Card
      flush
      title="Passkeys"
      description={
        isStaff
          ? "They unlock what your roles allow. Keep two, in case you lose one."
          : "None of your roles needs one. If you get a role that does, it stays locked until you use one of these, so remove any that you have lost."
      }
      action={isStaff && <AddPasskeyButton size="sm" />}
    >
      {isStaff && user.has_passkey && !usesConsole(user) && <UnlockRow />}
      <QueryView query={passkeys} empty={<Empty icon={<Fingerprint />} title="No passkeys yet" />}>
        {(rows) => <Table label="Passkeys" columns={columns} rows={rows} rowKey={(row) => row.id} />}
      </QueryView>
    </Card>
  );
}
