"use client";

import { useQuery } from "@tanstack/react-query";
import { ArrowLeft, Link2, MapPinOff, Navigation, Star } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { addressOf, directionsTo } from "@/components/locations/links";
import { TypeIcon } from "@/components/locations/type-icon";
import { LazyPinMap } from "@/components/map/lazy-pin-map";
import { hasPosition } from "@/components/map/position";
import { useApp } from "@/components/session/app-provider";
import { buttonClass } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { MessagePage, PAGE_WIDTH } from "@/components/ui/page";
import { Empty, QueryView } from "@/components/ui/query-view";
import { ApiError } from "@/lib/client/api-error";
import type { PublicLocation } from "@/lib/locations/schemas";
import { ContactCard, HoursCard } from "./detail-cards";

export function MerchantView({ id }: { id: string }): ReactNode {
  const { publicApi } = useApp();
  const query = useQuery({
    queryKey: ["merchant", id],
    queryFn: ({ signal }) => publicApi.get<{ location: PublicLocation }>(`/locations/${id}`, { signal }),
  });

  if (query.error instanceof ApiError && [400, 404].includes(query.error.status)) {
    const home = (
      <Link href="/" className={buttonClass()}>
        Go to the directory
      </Link>
    );
    return (
      <MessagePage icon={<MapPinOff />} title="Merchant not found" action={home}>
        <title>Merchant not found · SFLUV</title>
        It may have left the directory, or be waiting for review.
      </MessagePage>
    );
  }
  return (
    <div className={`${PAGE_WIDTH} py-5 sm:py-7`}>
      <Link
        href="/"
        prefetch={false}
        className="mb-5 inline-flex items-center gap-1.5 font-medium text-muted hover:text-ink"
      >
        <ArrowLeft className="size-4" /> All merchants
      </Link>
      <title>{`${query.data?.location.name ?? "Merchant"} · SFLUV`}</title>
      {!query.data && <h1 className="sr-only">Merchant</h1>}
      <QueryView query={query}>{({ location }) => <Merchant merchant={location} />}</QueryView>
    </div>
  );
}

function Merchant({ merchant }: { merchant: PublicLocation }): ReactNode {
  const { name, type, description, rating } = merchant;

  return (
    <>
      <div className="mb-6 flex flex-wrap items-center gap-4">
        <Portrait merchant={merchant} />
        <div className="min-w-0 flex-1 basis-48">
          <h1 className="text-2xl font-bold tracking-tight sm:text-3xl">{name}</h1>
          <p className="mt-1 text-muted">
            {[type, addressOf(merchant)].filter(Boolean).join(" · ")}
            {rating !== null && (
              <span className="whitespace-nowrap">
                {" · "}
                <Star className="inline size-3.5 fill-current align-[-2px] text-warning" /> {rating} out of 5
              </span>
            )}
          </p>
        </div>
        <div className="flex gap-2">
          <a
            href={directionsTo(merchant)}
            target="_blank"
            rel="noreferrer"
            className={buttonClass({ variant: "primary" })}
          >
            <Navigation /> Directions
          </a>
          <CopyButton what="link" icon={<Link2 />} text={() => Promise.resolve(location.href)}>
            Copy link
          </CopyButton>
        </div>
      </div>
      {description && <p className="mb-6 max-w-prose text-[15px] whitespace-pre-line">{description}</p>}
      <div className="grid grid-cols-1 gap-5 md:grid-cols-[24rem_minmax(0,1fr)]">
        <div className="grid grid-cols-1 content-start gap-5">
          <HoursCard hours={merchant.opening_hours} />
          <ContactCard merchant={merchant} />
        </div>
        <div className="grid h-72 overflow-hidden rounded-xl border bg-surface shadow-card md:h-auto md:min-h-96">
          {hasPosition(merchant) ? (
            <LazyPinMap label={`Map of ${name}`} position={merchant} icon={<TypeIcon type={type} />} />
          ) : (
            <div className="m-auto">
              <Empty icon={<MapPinOff />} title="Not on the map yet">
                Directions use the street address.
              </Empty>
            </div>
          )}
        </div>
      </div>
    </>
  );
}

function Portrait({ merchant: { image_url, type } }: { merchant: PublicLocation }): ReactNode {
  const [broken, setBroken] = useState(false);
  return (
    <span className="grid size-16 shrink-0 place-items-center overflow-hidden rounded-2xl bg-accent-soft text-accent [&_svg]:size-7">
      {/* The Content-Security-Policy allows pictures over HTTPS only. */}
      {/^https:\/\//i.test(image_url) && !broken ? (
        <img
          src={image_url}
          alt=""
          referrerPolicy="no-referrer"
          onError={() => setBroken(true)}
          className="size-16 object-cover"
        />
      ) : (
        <TypeIcon type={type} />
      )}
    </span>
  );
}
