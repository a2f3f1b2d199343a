import type { ReactNode } from "react";
import { shorten } from "@/components/ui/copy";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { gone, type Sentences, text } from "../audit/actions";
import { path } from "../data";
import { NameLink, useNamed, UserLink } from "../links";
import { counted } from "../words";

function LocationLink({ id, known }: { id: string; known?: string }): ReactNode {
  const found = useNamed(`location ${id}`, "locations:read", (api) =>
    api.get("/locations/{id}", { path: { id } }),
  );
  const name = found?.location.name;
  return <NameLink href={path`/console/locations/${id}`}>{known ?? name ?? `location ${id}`}</NameLink>;
}

function EventLink({ id, known }: { id: string; known?: string }): ReactNode {
  const found = useNamed(`event ${id}`, "events:read", (api) =>
    api.get("/events", { query: { expired: true, id } }),
  );
  const title = found?.[0]?.title;
  return <NameLink href={path`/console/events/${id}`}>{known ?? title ?? shorten(id)}</NameLink>;
}

const place = (entry: AuditEntry): ReactNode => (
  <LocationLink id={entry.target} known={text(entry, "name")} />
);
const event = (entry: AuditEntry): ReactNode => <EventLink id={entry.target} known={text(entry, "title")} />;

function reviewed(entry: AuditEntry): ReactNode {
  const { approval, owner_id } = entry.changes;
  if (approval?.after === null) return <>sent {place(entry)} back to review</>;
  if (approval)
    return (
      <>
        {approval.after ? "approved" : "rejected"} {place(entry)}
      </>
    );
  if (typeof owner_id?.after === "string")
    return (
      <>
        made <UserLink id={owner_id.after} /> the owner of {place(entry)}
      </>
    );
  return (
    <>
      {owner_id ? "removed the owner of" : entry.changes.erased ? "reviewed" : "changed the note on"}{" "}
      {place(entry)}
    </>
  );
}

function imported({ changes }: AuditEntry): ReactNode {
  const count = (field: string): string => Number(changes[field]?.after ?? 0).toLocaleString();
  return `imported a file of locations: ${count("created")} new, ${count("updated")} updated`;
}

function addedCodes(entry: AuditEntry): ReactNode {
  const { codes } = entry.changes;
  return (
    <>
      added {counted(Number(codes?.after) - Number(codes?.before), "code")} to {event(entry)}
    </>
  );
}

export const sentences: Sentences = {
  "location.create": (entry) => <>added the location {place(entry)}</>,
  "location.update": (entry) => <>edited the location {place(entry)}</>,
  "location.review": reviewed,
  "location.delete": (entry) => <>deleted the location {gone(text(entry, "name"))}</>,
  "location.import": imported,
  "event.create": (entry) => <>created the event {event(entry)}</>,
  "event.update": (entry) => <>edited the event {event(entry)}</>,
  "event.add_codes": addedCodes,
  "event.delete": (entry) => <>deleted the event {gone(text(entry, "title"))}</>,
  "claim.create": (entry) => (
    <>
      claimed a code from <EventLink id={text(entry, "event") ?? ""} />
    </>
  ),
  "claim.pay": (entry) => `marked claim ${entry.target} paid`,
  "claim.unpay": (entry) => `took back the payment of claim ${entry.target}`,
};
