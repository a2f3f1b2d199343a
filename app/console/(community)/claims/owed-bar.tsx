import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DownloadButton } from "@/components/download-button";
import { useApp } from "@/components/session/app-provider";
import { Button } from "@/components/ui/button";
import type { Claim } from "@/lib/client/openapi.gen";
import { DATA_KEY } from "@/app/console/data";
import { May } from "@/app/console/may";
import { Actions } from "@/app/console/record-page";
import { counted } from "@/app/console/words";
import { totalOf } from "./payment-dialogs";

/** The most that the API lists in a page, or marks with one hash. */
const AT_ONCE = 1000;

interface OwedBarProps {
  event: string;
  paid: string;
  selected: Claim[];
  onSelect: (claims: Claim[]) => void;
  onPay: () => void;
}

/** The total of every unpaid claim, shown or not, and what can be done with many at once. */
export function OwedBar({ event, paid, selected, onSelect, onPay }: OwedBarProps): ReactNode {
  const { api } = useApp();
  const { data: unpaid, isError } = useQuery({
    queryKey: [...DATA_KEY, "list", "/admin/claims", "owed", event],
    queryFn: ({ signal }) =>
      api.list("/admin/claims", { query: { event, paid: false, count: AT_ONCE }, signal }),
  });
  const owed = unpaid?.length
    ? `${totalOf(unpaid)} owed on ${counted(unpaid.length, "claim")}`
    : "Nothing is owed";
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 border-b px-4 py-3 sm:px-5">
      <p className="font-medium tabular-nums">
        {isError ? "The total could not be read" : unpaid ? owed : "Adding up…"}
      </p>
      <Actions>
        <DownloadButton
          size="sm"
          from={`/admin/claims/export?${new URLSearchParams({ event, paid })}`}
          saveAs="claims.csv"
          aria-label="Export these claims as CSV"
        >
          CSV
        </DownloadButton>
        <May scope="events:write">
          {selected.length > 0 ? (
            <>
              <Button size="sm" onClick={() => onSelect([])}>
                Select none
              </Button>
              <Button size="sm" variant="primary" onClick={onPay}>
                Mark {selected.length.toLocaleString()} paid
              </Button>
            </>
          ) : (
            unpaid?.[0] &&
            paid !== "true" && (
              <Button size="sm" onClick={() => onSelect(unpaid.slice(0, AT_ONCE))}>
                {unpaid.length > AT_ONCE ? "Select the first 1,000 unpaid" : "Select all unpaid"}
              </Button>
            )
          )}
        </May>
      </Actions>
    </div>
  );
}
