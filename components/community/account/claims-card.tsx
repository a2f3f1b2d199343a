import { useQuery } from "@tanstack/react-query";
import { Ticket } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useRef } from "react";
import { useApp } from "@/components/session/app-provider";
import { PayoutAddress } from "@/components/community/payout-address";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ShortId } from "@/components/ui/copy";
import { Empty, QueryView } from "@/components/ui/query-view";
import { Time } from "@/components/ui/time";
import type { Claim } from "@/lib/client/openapi.gen";

export function ClaimsCard(): ReactNode {
  const { api } = useApp();
  const claims = useQuery({
    queryKey: ["own claims"],
    queryFn: async ({ signal }) => (await api.list("/claims", { signal })).reverse(),
  });
  // The browser looked for #claims before the account had loaded, when it was not there.
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!claims.isPending && location.hash === "#claims") card.current?.scrollIntoView();
  }, [claims.isPending]);

  const claimOne = (
    <Link href="/claim" prefetch={false} className={buttonClass()}>
      Claim a code
    </Link>
  );
  const empty = (
    <Empty icon={<Ticket />} title="No claims yet">
      Scan the QR code that you are given at an event to claim its SFLUV.
    </Empty>
  );
  return (
    <div id="claims" ref={card} className="scroll-mt-4">
      <Card
        flush
        title="Claims"
        description="What you have claimed at events, newest first."
        action={claimOne}
      >
        <QueryView query={claims} empty={empty}>
          {(rows) => (
            <ul className="divide-y">
              {rows.map(({ id, title, amount, address, paid, tx_hash, created_at }) => (
                <li key={id} className="flex items-start gap-3 px-4 py-3.5 sm:px-5">
                  <div className="min-w-0 flex-1">
                    <h3 className="font-medium">{title}</h3>
                    <p className="mt-1 flex flex-wrap gap-x-3 gap-y-1.5 text-[13px] text-muted">
                      <Time value={created_at} dateOnly />
                      <span>
                        To <PayoutAddress value={address} />
                      </span>
                      {tx_hash && (
                        <span>
                          Transaction <ShortId value={tx_hash} what="transaction hash" />
                        </span>
                      )}
                    </p>
                  </div>
                  <div className="shrink-0 text-right">
                    <p className="mb-0.5 font-semibold tabular-nums">{amount.toLocaleString("en")} SFLUV</p>
                    <Badge tone={paid ? "success" : "warning"}>{paid ? "Paid" : "Not yet paid"}</Badge>
                  </div>
                </li>
              ))}
            </ul>
          )}
        </QueryView>
      </Card>
    </div>
  );
}

export function UnpaidClaims({ id }: { id?: string }): ReactNode {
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
    <QueryView query={unpaid} empty={<p>No claim is waiting to be paid.</p>}>
      {(claims) => (
        <Alert tone="warning">
          Not yet paid:{" "}
          {claims.map(({ amount, title }) => `${amount.toLocaleString("en")} SFLUV from ${title}`).join(", ")}
          . The organizers can still pay it, to the same address.
        </Alert>
      )}
    </QueryView>
  );
}
