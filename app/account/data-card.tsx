import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/download-button";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { QueryView } from "@/components/ui/query-view";
import type { Claim } from "@/lib/client/openapi.gen";

interface DataCardProps {
  /** Set when an admin acts for a member who has written in. */
  member?: { name: string; id: string; onDeleted: (deleting: Promise<void>) => Promise<unknown> };
}

export function DataCard({ member }: DataCardProps): ReactNode {
  const { api, signOut } = useApp();
  const exportPath = member ? `/admin/users/${encodeURIComponent(member.id)}/export` : "/users/export";
  const whose = member ? "their" : "your";

  async function erase(): Promise<unknown> {
    if (member) return member.onDeleted(api.delete("/admin/users/{id}", { path: { id: member.id } }));
    await api.delete("/users");
    return signOut("Your account has been deleted. Signing in again starts an empty one.");
  }

  return (
    <Card
      title={member ? "Their data" : "Your data"}
      description={`Everything that this site holds about ${member ? "them" : "you"}.`}
    >
      <div className="flex flex-wrap gap-2">
        <DownloadButton from={exportPath} saveAs="sfluv-data.json">
          Download {member ? "their" : "my"} data
        </DownloadButton>
        <ConfirmButton
          title={member ? `Delete the account of ${member.name}?` : "Delete your account?"}
          description="This can’t be undone."
          details={<Consequences whose={whose} id={member?.id} />}
          confirmLabel="Delete account"
          onConfirm={erase}
        >
          Delete {member ? "their" : "my"} account
        </ConfirmButton>
      </div>
    </Card>
  );
}

function Consequences({ whose, id }: { whose: string; id?: string }): ReactNode {
  const { api } = useApp();
  const unpaid = useQuery({
    queryKey: ["unpaid claims", id],
    async queryFn() {
      const data = await (id
        ? api.get("/admin/users/{id}/export", { path: { id } })
        : api.get("/users/export"));
      return (data.claims as Pick<Claim, "amount" | "title" | "paid_at">[]).filter((claim) => !claim.paid_at);
    },
    gcTime: 0,
  });
  return (
    <div className="mb-5 grid gap-3 text-[13px]">
      <p>
        <strong>What goes:</strong> {whose} contact details, roles and passkeys, our record of {whose}{" "}
        wallets, the devices and addresses of {whose} sign-ins, and any location that is not approved.
      </p>
      <p>
        <strong>What stays:</strong> {whose} user ID, any suspension, and each claim with the address that it
        is paid to. An approved location stays in the directory, with no owner and no private details.
      </p>
      <p>
        <strong>Not touched:</strong> {whose} wallet and its funds, and {whose} sign-in at Privy, which opens
        that wallet.
      </p>
      <QueryView query={unpaid} empty={<p>No claim is waiting to be paid.</p>}>
        {(claims) => (
          <Alert tone="warning">
            Not yet paid:{" "}
            {claims
              .map(({ amount, title }) => `${amount.toLocaleString("en")} SFLUV from ${title}`)
              .join(", ")}
            . The organizers can still pay it, to the same address.
          </Alert>
        )}
      </QueryView>
    </div>
  );
}
