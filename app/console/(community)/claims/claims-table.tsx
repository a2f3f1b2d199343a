import { Coins } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PayoutAddress } from "@/components/community/payout-address";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ShortId } from "@/components/ui/copy";
import { useDialog } from "@/components/ui/dialog-host";
import { Empty } from "@/components/ui/query-view";
import type { Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Claim } from "@/lib/client/openapi.gen";
import { useList } from "@/app/console/data";
import { SegmentFilter, useFilters } from "@/app/console/filters";
import { NameLink, UserLink } from "@/app/console/links";
import { ListTable } from "@/app/console/list";
import { useMay } from "@/app/console/may";
import { counted } from "@/app/console/words";
import { OwedBar } from "./owed-bar";
import { MarkPaid, TakeBackButton } from "./payment-dialogs";

export function PaidFilter(): ReactNode {
  return (
    <SegmentFilter
      name="paid"
      label="Payment"
      choices={[
        ["", "All"],
        ["false", "Unpaid"],
        ["true", "Paid"],
      ]}
    />
  );
}

/** The claims of one event, or of all. */
export function ClaimsTable({ event = "" }: { event?: string }): ReactNode {
  const { paid } = useFilters("paid");
  const claims = useList("/admin/claims", { query: { event, paid } });
  const mayPay = useMay()("events:write");
  // A claim that someone else pays stays selected, so that a second payment of it is refused and not overlooked.
  const [selected, setSelected] = useState<Claim[]>([]);
  const unselect = (gone: Claim[]): void =>
    setSelected((all) => all.filter(({ id }) => !gone.some((one) => one.id === id)));
  const pay = useDialog((onClose, chosen: Claim[]) => (
    <MarkPaid claims={chosen} onPaid={() => unselect(chosen)} onClose={onClose} />
  ));

  const selection: Column<Claim> = {
    header: "Select",
    actions: true,
    className: "w-0 pr-0",
    cell(claim) {
      const checked = selected.some(({ id }) => id === claim.id);
      return (
        (checked || !claim.paid) && (
          <input
            type="checkbox"
            aria-label={`Select claim ${claim.id}`}
            checked={checked}
            onChange={() => (checked ? unselect([claim]) : setSelected([...selected, claim]))}
            className="block size-4 accent-accent"
          />
        )
      );
    },
  };
  const columns: Column<Claim>[] = [
    ...(mayPay ? [selection] : []),
    {
      header: "Member",
      cell: (claim) => (
        <>
          <UserLink id={claim.user_id} />
          <p className="text-xs text-muted">
            No. {claim.id} · {counted(claim.amount, "token")}
            {!event && (
              <>
                {" "}
                from <NameLink href={`/console/events/${claim.event}`}>{claim.title}</NameLink>
              </>
            )}
          </p>
        </>
      ),
    },
    {
      header: "Pay to",
      className: "max-sm:hidden",
      cell: ({ address }) => <PayoutAddress value={address} />,
    },
    {
      header: "Claimed",
      className: "text-muted max-md:hidden",
      cell: (claim) => <Time value={claim.created_at} />,
    },
    {
      header: "Payment",
      className: "w-2/5 sm:w-72",
      cell: (claim) => (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <Badge tone={claim.paid ? "success" : "warning"}>{claim.paid ? "Paid" : "Unpaid"}</Badge>
          {claim.tx_hash ? (
            <span className="flex items-center">
              <ShortId value={claim.tx_hash} what="transaction hash" />
              {mayPay && <TakeBackButton claim={claim} hash={claim.tx_hash} key={claim.tx_hash} />}
            </span>
          ) : (
            mayPay && (
              <Button size="sm" onClick={() => pay([claim])}>
                Mark paid
              </Button>
            )
          )}
        </div>
      ),
    },
  ];
  const empty = (
    <Empty icon={<Coins />} title={paid ? "No claims match" : "No claims yet"}>
      A claim appears when a member scans one of an event’s codes.
    </Empty>
  );
  return (
    <>
      <OwedBar {...{ event, paid, selected }} onSelect={setSelected} onPay={() => pay(selected)} />
      <ListTable label="List of claims" list={claims} columns={columns} empty={empty} />
    </>
  );
}
