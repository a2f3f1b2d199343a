import { Navigation, X } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { addressOf, directionsTo } from "@/components/community/locations/links";
import { Button, buttonClass } from "@/components/ui/button";
import { MerchantList } from "./merchant-list";
import { countOf, type Merchant } from "./merchants";

/** The merchant that was picked, or all of those that share a spot. */
export function MapPopup({ merchants, onClose }: { merchants: Merchant[]; onClose: () => void }): ReactNode {
  const popup = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const only = merchants.length === 1 ? merchants[0] : undefined;
  const title = only?.name ?? `${countOf(merchants.length)} here`;

  useEffect(() => popup.current?.focus(), []);

  function close(): void {
    onClose();
    opener?.focus();
  }

  return (
    <div
      ref={popup}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={(event) => event.key === "Escape" && close()}
      className="absolute bottom-7 left-3 z-2 flex max-h-[55%] w-88 max-w-[calc(100%-1.5rem)] flex-col overflow-hidden rounded-xl border bg-surface shadow-float outline-none"
    >
      <div className="flex items-center gap-2 py-2 pr-2 pl-4">
        <h2 className="min-w-0 flex-1 truncate text-[15px] font-semibold tracking-tight">{title}</h2>
        <Button variant="ghost" size="icon" aria-label="Close" icon={<X />} onClick={close} />
      </div>
      {only ? <Summary merchant={only} /> : <MerchantList label={title} merchants={merchants} />}
    </div>
  );
}

function Summary({ merchant }: { merchant: Merchant }): ReactNode {
  return (
    <div className="-mt-2 px-4 pb-4">
      <p className="truncate text-[13px] text-muted">
        {[merchant.type, addressOf(merchant)].filter(Boolean).join(" · ")}
      </p>
      {merchant.description && <p className="mt-2 line-clamp-2 max-md:hidden">{merchant.description}</p>}
      <div className="mt-3 flex gap-2">
        <Link
          href={`/merchants/${merchant.id}`}
          prefetch={false}
          className={buttonClass({ variant: "primary", size: "sm" })}
        >
          Hours and details
        </Link>
        <a
          href={directionsTo(merchant)}
          target="_blank"
          rel="noreferrer"
          className={buttonClass({ size: "sm" })}
        >
          <Navigation /> Directions
        </a>
      </div>
    </div>
  );
}
