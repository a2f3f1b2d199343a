import type { ReactNode } from "react";
import { FEATURES } from "@/app/features";
import { DownloadButton } from "@/components/download-button";
import { useApp } from "@/components/session/app-provider";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { DeleteOwnAccount } from "./delete-own-account";

const ERASURES = FEATURES.flatMap(({ erasure }) => erasure ?? []);

interface DataCardProps {
  /** Set when an admin acts for a member who has written in. */
  member?: { name: string; id: string; onDeleted: (deleting: Promise<void>) => Promise<unknown> };
}

export function DataCard({ member }: DataCardProps): ReactNode {
  const { api } = useApp();
  const exportPath = member ? `/admin/users/${encodeURIComponent(member.id)}/export` : "/users/export";
  const whose = member ? "their" : "your";

  const consequences = (
    <div className="mb-5 grid gap-3 text-[13px]">
      <p>
        <strong>What goes:</strong> {whose} contact details, roles and passkeys, our record of {whose}{" "}
        wallets, the devices and addresses of {whose} sign-ins{ERASURES.map(({ goes }) => goes)}.
      </p>
      <p>
        <strong>What stays:</strong> {whose} user ID, any suspension{ERASURES.map(({ stays }) => stays)}.
      </p>
      <p>
        <strong>Not touched:</strong> {whose} wallet and its funds, and {whose} sign-in at Privy, which opens
        that wallet.
      </p>
      {ERASURES.map(({ Warning }, n) => (
        <Warning key={n} id={member?.id} />
      ))}
    </div>
  );
  return (
    <Card
      title={member ? "Their data" : "Your data"}
      description={`Everything that this site holds about ${member ? "them" : "you"}.`}
    >
      <div className="flex flex-wrap gap-2">
        <DownloadButton from={exportPath} saveAs="sfluv-data.json">
          Download {member ? "their" : "my"} data
        </DownloadButton>
        {member ? (
          <ConfirmButton
            title={`Delete the account of ${member.name}?`}
            description="This can’t be undone."
            details={consequences}
            confirmLabel="Delete account"
            onConfirm={() => member.onDeleted(api.delete("/admin/users/{id}", { path: { id: member.id } }))}
          >
            Delete their account
          </ConfirmButton>
        ) : (
          <DeleteOwnAccount consequences={consequences} />
        )}
      </div>
    </Card>
  );
}
