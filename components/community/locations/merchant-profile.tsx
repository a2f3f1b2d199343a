import { MapPinOff, Navigation, Star } from "lucide-react";
import { type ReactNode, useState } from "react";
import { LazyPinMap } from "@/components/community/map/lazy-pin-map";
import { hasPosition } from "@/components/community/map/position";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/query-view";
import { ContactCard, HoursCard } from "./detail-cards";
import { addressOf, directionsTo, type Listing } from "./links";
import { TypeIcon } from "./type-icon";

interface MerchantProfileProps {
  merchant: Listing;
  heading?: "h1" | "h3";
  /** Beside the Directions button. */
  action?: ReactNode;
}

/** A merchant as the public sees it. */
export function MerchantProfile({
  merchant,
  heading: Heading = "h1",
  action,
}: MerchantProfileProps): ReactNode {
  const { name, type, description, rating } = merchant;

  return (
    <>
      <div className="mb-6 flex flex-wrap items-center gap-4">
        <Portrait merchant={merchant} />
        <div className="min-w-0 flex-1 basis-48">
          <Heading className="text-2xl font-bold tracking-tight sm:text-3xl">{name}</Heading>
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
          {action}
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

function Portrait({ merchant: { image_url, type } }: { merchant: Listing }): ReactNode {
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
