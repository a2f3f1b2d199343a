"use client";

import { Plus, SearchX, Store } from "lucide-react";
import dynamic from "next/dynamic";
import Link from "next/link";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { setFilters, useFilters } from "@/app/console/filters";
import { remember } from "@/components/session/tab-storage";
import { Alert } from "@/components/ui/alert";
import { Button, buttonClass } from "@/components/ui/button";
import { PAGE_WIDTH } from "@/components/ui/page";
import { Empty, QueryView, RetryButton } from "@/components/ui/query-view";
import { FilterBar } from "./filter-bar";
import { MerchantList } from "./merchant-list";
import { countOf, matching, type Merchant, nearestFirst, typesOf } from "./merchants";
import { useMerchants } from "./use-merchants";
import { usePosition } from "./use-position";

const DirectoryMap = dynamic(() => import("./directory-map").then((module) => module.DirectoryMap), {
  ssr: false,
});

export function Directory(): ReactNode {
  const filters = useFilters("search", "type", "near");
  const { search, type } = filters;
  // "me" or blank. The position itself stays out of the URL, which people share.
  const near = filters.near === "me";
  // For the way back from a merchant's page.
  useEffect(() => {
    if (location.pathname === "/") remember("directory-filters", location.search);
  }, [search, type, near]);
  const query = useMerchants({ needsAll: Boolean(search || type || near) });
  const { all } = query;
  const types = useMemo(() => typesOf(all), [all]);
  const position = usePosition(near);
  const visitor = near ? position.data : undefined;
  const results = useMemo(() => {
    const found = matching(query.data ?? [], search, type);
    const key = JSON.stringify([search, type, visitor]);
    return { key, visitor, merchants: visitor ? nearestFirst(found, visitor) : found };
  }, [query.data, search, type, visitor]);
  const { key, merchants } = results;
  // The map chooses its opening view once, so it waits for them all.
  const mapped = useMemo(
    () => (query.isPartial ? { ...results, merchants: [] } : results),
    [query.isPartial, results],
  );

  const [selection, setSelection] = useState<{ merchants?: Merchant[]; among: string }>();
  const selected = selection?.among === key ? selection.merchants : undefined;
  const select = (picked?: Merchant[]): void => setSelection({ merchants: picked, among: key });

  const mapArea = useRef<HTMLDivElement>(null);
  function show(merchant: Merchant): void {
    select([merchant]);
    // On a phone the map is above the list, and may have been scrolled away.
    mapArea.current?.scrollIntoView({ block: "nearest" });
  }

  const locating = near && position.isFetching;
  const empty =
    all.length === 0 ? (
      <Empty icon={<Store />} title="No merchants yet">
        If your business takes SFLUV, be the first to add it.
      </Empty>
    ) : (
      <Empty
        icon={<SearchX />}
        title="No merchants match"
        action={<Button onClick={() => setFilters({ search: "", type: "" })}>Clear filters</Button>}
      >
        Try fewer words, or another type.
      </Empty>
    );

  return (
    <div className={`${PAGE_WIDTH} flex flex-1 flex-col py-5 sm:py-7`}>
      <div className="mb-5 flex items-end justify-between gap-4">
        <div>
          <h1 className="text-2xl font-bold tracking-tight sm:text-3xl">
            Spend <span className="text-accent">SFLUV</span> nearby
          </h1>
          <p className="mt-1 text-muted sm:text-[15px]">
            The cafés, shops and neighbours that take San Francisco’s community currency.{" "}
            <Link href="/claim" prefetch={false} className="link whitespace-nowrap">
              Claim a code
            </Link>
          </p>
        </div>
        <Link href="/account" prefetch={false} className={`${buttonClass()} max-sm:hidden`}>
          <Plus /> Add your business
        </Link>
      </div>
      <div className="grid flex-1 grid-cols-1 overflow-hidden rounded-2xl border bg-surface shadow-card md:min-h-112 md:grid-cols-[22rem_minmax(0,1fr)] md:grid-rows-[auto_minmax(0,1fr)] lg:grid-cols-[24rem_minmax(0,1fr)]">
        <div className="grid grid-cols-1 gap-3 px-4 pt-4 pb-3">
          <FilterBar filters={filters} types={types} locating={locating} />
          {near && position.error && (
            <Alert tone="warning" action={<RetryButton query={position} />}>
              {position.error.message}
            </Alert>
          )}
          <p className="flex min-h-4 justify-between text-xs text-muted">
            <span role="status">
              {query.data && countOf(merchants.length)}
              {query.data && query.isPartial && " so far"}
              {query.data && (locating ? " · finding where you are…" : visitor && ", nearest first")}
            </span>
            <a href="#map" className="link not-focus:sr-only">
              Skip to the map
            </a>
          </p>
        </div>
        <div className="flex max-h-[70dvh] flex-col max-md:order-last md:max-h-none md:contain-size">
          <QueryView query={query} empty={empty} isEmpty={() => merchants.length === 0}>
            {() => (
              <MerchantList
                key={key}
                scrollKey={key}
                label="Merchants"
                merchants={merchants}
                selected={selected}
                onShow={show}
              />
            )}
          </QueryView>
        </div>
        <div
          id="map"
          ref={mapArea}
          className="bg-sunken max-md:h-80 max-md:border-t md:col-start-2 md:row-span-2 md:row-start-1 md:border-l"
        >
          <DirectoryMap results={mapped} selected={selected} onSelect={select} />
        </div>
      </div>
    </div>
  );
}
