import { Coins } from "lucide-react";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { PayoutAddress } from "@/components/community/payout-address";
import { Badge } from "@/components/ui/badge";
import { ShortId } from "@/components/ui/copy";
import { TextField } from "@/components/ui/field";
import { Empty } from "@/components/ui/query-view";
import type { Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Claim } from "@/lib/client/openapi.gen";
import { useChange, useList } from "@/app/console/data";
import { SegmentFilter, useFilters } from "@/app/console/filters";
import { type Closable, DialogButton, FormDialog } from "@/components/ui/form-dialog";
import { NameLink, UserLink } from "@/app/console/links";
import { ListTable } from "@/app/console/list";
import { counted } from "@/app/console/words";
import { May } from "@/app/console/may";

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
  const columns: Column<Claim>[] = [
    {
      header: "Member",
      cell: (claim) => (
        <>
          <UserLink id={claim.user_id} />
          <p className="text-xs text-muted">
            {counted(claim.amount, "token")}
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
      className: "w-2/5 sm:w-64",
      cell: (claim) => (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <Badge tone={claim.paid ? "success" : "warning"}>{claim.paid ? "Paid" : "Unpaid"}</Badge>
          {claim.tx_hash ? (
            <ShortId value={claim.tx_hash} what="transaction hash" />
          ) : (
            <May scope="events:write">
              <DialogButton size="sm" dialog={(onClose) => <MarkPaid claim={claim} onClose={onClose} />}>
                Mark paid
              </DialogButton>
            </May>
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
  return <ListTable label="List of claims" list={claims} columns={columns} empty={empty} />;
}

function MarkPaid({ claim, onClose }: Closable & { claim: Claim }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const form = useForm({ defaultValues: { tx_hash: "" } });
  return (
    <FormDialog
      title={`Mark claim ${claim.id} paid?`}
      description={
        <>
          This sends nothing. It records, for good, that you sent {counted(claim.amount, "token")} to{" "}
          <code className="text-[13px] wrap-anywhere text-ink select-all">{claim.address}</code>.
        </>
      }
      submitLabel="Mark paid"
      form={form}
      onSubmit={(typed) =>
        change(api.put("/admin/claims", { body: { id: claim.id, ...typed } }), "Marked paid")
      }
      onClose={onClose}
    >
      {(field) => (
        <TextField
          label="Transaction hash"
          className="[&_input]:font-mono"
          placeholder="0x…"
          autoComplete="off"
          required
          {...field("tx_hash")}
        />
      )}
    </FormDialog>
  );
}
