import clsx from "clsx";
import { MapPin } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useCallback, useState } from "react";
import { TypeIcon } from "@/components/community/locations/type-icon";
import { hasPosition } from "@/components/community/map/position";
import { Button } from "@/components/ui/button";
import type { Merchant } from "./merchants";

const ROW_HEIGHT = 68;
const ROWS_ABOVE = 10;
/** Enough to fill the tallest screen. */
const ROWS_DRAWN = 50;

/** Outlives the page, so that coming back from a merchant finds the list as it was left. */
const scrollTops = new Map<string, number>();

interface MerchantListProps {
  /** Lists with the same key share a scroll position. */
  scrollKey?: string;
  label: string;
  merchants: Merchant[];
  selected?: Merchant[];
  /** Gives each row a button that shows it on the map. */
  onShow?: (merchant: Merchant) => void;
}

/** Draws only the rows in view, and the one with the focus, which would be lost with it. */
export function MerchantList({
  scrollKey,
  label,
  merchants,
  selected,
  onShow,
}: MerchantListProps): ReactNode {
  const [first, setFirst] = useState(0);
  const [focused, setFocused] = useState(0);
  const inView = Array.from({ length: ROWS_DRAWN }, (_, row) => first - ROWS_ABOVE + row);
  const drawn = [...new Set([...inView, focused])].sort((a, b) => a - b);
  const restore = useCallback(
    (scroller: HTMLDivElement | null) => {
      if (!scroller || !scrollKey) return undefined;
      scroller.scrollTop = scrollTops.get(scrollKey) ?? 0;
      return () => {
        scrollTops.clear();
        scrollTops.set(scrollKey, scroller.scrollTop);
      };
    },
    [scrollKey],
  );

  return (
    <div
      ref={restore}
      className="min-h-0 flex-1 overflow-y-auto"
      onScroll={(event) => setFirst(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <ul aria-label={label} className="relative" style={{ height: merchants.length * ROW_HEIGHT }}>
        {drawn.map((index) => {
          const merchant = merchants[index];
          return (
            merchant && (
              <li
                key={merchant.id}
                aria-posinset={index + 1}
                aria-setsize={merchants.length}
                onFocus={() => setFocused(index)}
                style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
                className={clsx(
                  "absolute inset-x-0 flex items-center gap-3 border-t pr-2 pl-4 hover:bg-sunken",
                  selected?.some(({ id }) => id === merchant.id) && "bg-sunken",
                )}
              >
                <Row merchant={merchant} onShow={onShow} />
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}

function Row({ merchant, onShow }: { merchant: Merchant } & Pick<MerchantListProps, "onShow">): ReactNode {
  const { id, name, type, street, miles } = merchant;
  return (
    <>
      <span className="grid size-10 shrink-0 place-items-center rounded-xl bg-accent-soft text-accent [&_svg]:size-4.5">
        <TypeIcon type={type} />
      </span>
      <div className="min-w-0 flex-1">
        <Link
          href={`/merchants/${id}`}
          prefetch={false}
          className="block truncate font-semibold outline-none after:absolute after:inset-0 after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
        >
          {name}
        </Link>
        <p className="truncate text-[13px] text-muted">{[type, street].filter(Boolean).join(" · ")}</p>
      </div>
      {miles !== undefined && (
        <span className="text-xs font-medium text-muted tabular-nums">
          {miles.toLocaleString("en", { maximumFractionDigits: miles < 10 ? 1 : 0 })} mi
        </span>
      )}
      {!hasPosition(merchant) ? (
        <span className="pr-2 text-xs text-muted">Not on map</span>
      ) : (
        onShow && (
          <Button
            variant="ghost"
            size="icon"
            icon={<MapPin />}
            aria-label={`Show ${name} on the map`}
            title="Show on the map"
            onClick={() => onShow(merchant)}
            className="relative -ml-1 size-10 hover:bg-line!"
          />
        )
      )}
    </>
  );
}
