import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { QueryView } from "@/components/ui/query-view";
import { type Column, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useToast } from "@/components/ui/toast";
import type { Session } from "@/lib/client/openapi.gen";

export function SessionsCard(): ReactNode {
  const { api } = useApp();
  const toast = useToast();
  const sessions = useQuery({
    queryKey: ["sessions"],
    queryFn: ({ signal }) => api.list("/users/sessions", { signal }),
  });

  async function end({ id }: Session): Promise<void> {
    await api.delete("/users/sessions/{id}", { path: { id } });
    await sessions.refetch();
    toast("Session ended");
  }

  const columns: Column<Session>[] = [
    {
      header: "Device",
      cell: ({ device, address, last_used_at }) => (
        <>
          <span className="block font-medium">{device}</span>
          <span className="block text-xs wrap-anywhere text-muted">{address}</span>
          <span className="block text-xs text-muted sm:hidden">
            Last used <Time value={last_used_at} />
          </span>
        </>
      ),
    },
    {
      header: "Signed in",
      className: "text-muted max-sm:hidden",
      cell: (session) => <Time value={session.created_at} />,
    },
    {
      header: "Last used",
      className: "text-muted max-sm:hidden",
      cell: (session) => <Time value={session.last_used_at} />,
    },
    {
      header: "Actions",
      actions: true,
      cell: (session) =>
        session.current ? (
          <Badge tone="success">This browser</Badge>
        ) : (
          <ConfirmButton
            size="sm"
            aria-label={`End session on ${session.device}`}
            title={`End the session on ${session.device}?`}
            description={`That device, last seen at ${session.address}, is signed out at its next request.`}
            confirmLabel="End session"
            onConfirm={() => end(session)}
          >
            End
          </ConfirmButton>
        ),
    },
  ];

  return (
    <Card flush title="Sessions" description="End any sign-in that you don’t recognise.">
      <QueryView query={sessions}>
        {(rows) => <Table label="Sessions" columns={columns} rows={rows} rowKey={(row) => row.id} />}
      </QueryView>
    </Card>
  );
}
