"use client";

import { useQuery } from "@tanstack/react-query";
import { Printer, Ticket } from "lucide-react";
import { memo, type ReactNode, useEffect, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Page, PAGE_WIDTH } from "@/components/ui/page";
import { Empty, QueryView } from "@/components/ui/query-view";
import type { Event } from "@/lib/client/openapi.gen";
import { isLoopback } from "@/lib/platform/secure-url";
import { DATA_KEY } from "@/app/console/data";
import { NameLink } from "@/app/console/links";
import { counted } from "@/app/console/words";
import { EventPage, hasEnded } from "@/app/console/(community)/events/event";
import { QrCode } from "./qr-code";

/** Thousands of QR codes at once would freeze the page, so they are drawn a batch at a time. */
const BATCH = 60;

const WITH_ZONE = new Intl.DateTimeFormat(undefined, {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
});

export function SheetView(): ReactNode {
  return <EventPage>{(event) => <Sheet event={event} />}</EventPage>;
}

function Sheet({ event }: { event: Event }): ReactNode {
  const { api, config } = useApp();
  const origin = config.publicUrl ?? location.origin;
  const codes = useQuery({
    queryKey: [...DATA_KEY, "sheet", event.id],
    async queryFn({ signal }) {
      const all = await api.list("/events/{id}", { path: { id: event.id }, query: { count: 1000 }, signal });
      return all.map((code, index) => ({ ...code, number: index + 1 })).filter((code) => !code.redeemed);
    },
    gcTime: 0,
  });
  const total = codes.data?.length ?? 0;
  const [drawn, setDrawn] = useState(BATCH);
  useEffect(() => {
    const timer = drawn < total ? setTimeout(() => setDrawn(drawn + BATCH)) : undefined;
    return () => clearTimeout(timer);
  }, [drawn, total]);

  const about = (
    <>
      {codes.data ? counted(total, "unclaimed code") : "Unclaimed codes"} for{" "}
      <NameLink href={`/console/events/${event.id}`}>{event.title}</NameLink>. Whoever scans one first gets
      its tokens.
    </>
  );
  const printButton = (
    <Button
      variant="primary"
      icon={<Printer />}
      disabled={total === 0}
      busy={drawn < total}
      onClick={() => print()}
    >
      {drawn < total ? `Drawing ${drawn} of ${total}` : "Print"}
    </Button>
  );
  return (
    <>
      <div className="-mb-6 sm:-mb-10 print:hidden">
        <Page title="QR codes" description={about} action={printButton}>
          {hasEnded(event) && (
            <Alert tone="warning" className="mb-5">
              This event has ended, so these codes can’t be claimed.
            </Alert>
          )}
          {isLoopback(new URL(origin).hostname) && (
            <Alert tone="warning" className="mb-5">
              These codes open {origin}, which a phone can’t reach. Set PUBLIC_URL to the site’s public
              address.
            </Alert>
          )}
        </Page>
      </div>
      <div className={`${PAGE_WIDTH} pb-10 print:p-0`}>
        <QueryView
          query={codes}
          empty={
            <Empty icon={<Ticket />} title="No unclaimed codes">
              Add more on the event’s page.
            </Empty>
          }
        >
          {(rows) => (
            <ul
              aria-label="Codes"
              className="grid grid-cols-2 gap-3 sm:grid-cols-3 lg:grid-cols-4 print:grid-cols-3 print:gap-0"
            >
              {rows.slice(0, drawn).map(({ id, number }) => (
                <Voucher key={id} origin={origin} code={id} number={number} event={event} />
              ))}
            </ul>
          )}
        </QueryView>
      </div>
    </>
  );
}

const Voucher = memo(function Voucher({
  origin,
  code,
  number,
  event,
}: {
  origin: string;
  code: string;
  number: number;
  event: Event;
}) {
  // In the fragment, the code reaches no server's log.
  const url = `${origin}/claim#${code}`;
  return (
    <li className="flex break-inside-avoid flex-col items-center gap-1 rounded-xl border border-dashed border-control bg-surface p-3 text-center print:rounded-none">
      <p className="line-clamp-2 font-semibold wrap-anywhere">{event.title}</p>
      <p className="text-xs text-muted">Scan to claim {counted(event.amount, "token")}</p>
      <a href={url} className="mt-1 w-full max-w-40">
        <QrCode text={url} label={`Code ${number}`} />
      </a>
      <p className="text-[11px] wrap-anywhere text-muted">Or type this at {new URL(origin).host}/claim</p>
      <code className="text-[10px] wrap-anywhere">{code}</code>
      <p className="text-[11px] text-muted">
        No. {number}
        {event.expiration > 0 && ` · Until ${WITH_ZONE.format(event.expiration * 1000)}`}
      </p>
    </li>
  );
});
