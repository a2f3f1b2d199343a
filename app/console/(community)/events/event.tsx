import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { Event } from "@/lib/client/openapi.gen";
import { useGet } from "@/app/console/data";
import { RecordPage, useRecordId } from "@/app/console/record-page";

export function hasEnded({ expiration }: Pick<Event, "expiration">): boolean {
  return expiration !== 0 && expiration * 1000 <= Date.now();
}

export function EventStatus({ event }: { event: Event }): ReactNode {
  return hasEnded(event) ? <Badge>Ended</Badge> : <Badge tone="success">Open</Badge>;
}

export function EndTime({ event: { expiration } }: { event: Event }): ReactNode {
  return expiration ? <Time value={new Date(expiration * 1000).toISOString()} /> : "No end date";
}

/** Loads the event that the URL names. */
export function EventPage({ children }: { children: (event: Event) => ReactNode }): ReactNode {
  const query = useGet("/events", { query: { expired: true, id: useRecordId() } });
  return (
    <RecordPage kind="event" query={query} pick={(events) => events[0]}>
      {children}
    </RecordPage>
  );
}
