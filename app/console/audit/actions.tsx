import type { ReactNode } from "react";
import type { AuditAction } from "@/lib/auth/audit";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { EventLink, KeyLink, LocationLink, UserLink } from "../links";
import { counted } from "../words";

interface Wording {
  /** For the filter. */
  label: string;
  /** What follows the actor's name. */
  did: (entry: AuditEntry) => ReactNode;
}

/** A field's latest text in the entry: what it became, or else what it was. */
function text({ changes }: AuditEntry, field: string): string | undefined {
  const value = changes[field]?.after ?? changes[field]?.before;
  return typeof value === "string" ? value : undefined;
}

const user = (entry: AuditEntry): ReactNode => <UserLink id={entry.target} />;
const key = (entry: AuditEntry): ReactNode => <KeyLink id={entry.target} known={text(entry, "name")} />;
const place = (entry: AuditEntry): ReactNode => (
  <LocationLink id={entry.target} known={text(entry, "name")} />
);
const event = (entry: AuditEntry): ReactNode => <EventLink id={entry.target} known={text(entry, "title")} />;
const gone = (name?: string): ReactNode => <bdi className="font-medium text-ink">{name}</bdi>;

function endedSession(entry: AuditEntry): ReactNode {
  const owner = text(entry, "user_id");
  if (!owner || owner === entry.actor) return "ended a session of their own";
  return (
    <>
      ended a session of <UserLink id={owner} />
    </>
  );
}

function changedRole(entry: AuditEntry): ReactNode {
  const [flag = "", value] = Object.entries(entry.changes)[0] ?? [];
  const role = flag.replace(/^is_/, "");
  return value?.after ? (
    <>
      gave the {role} role to {user(entry)}
    </>
  ) : (
    <>
      took the {role} role from {user(entry)}
    </>
  );
}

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

function updatedAccount({ changes }: AuditEntry): ReactNode {
  if (changes.wallets || changes.smart_wallets) return "updated their verified wallets";
  return changes.verified ? "updated their verified email or phone" : "edited their profile";
}

export const ACTIONS: Record<AuditAction, Wording> = {
  "session.start": {
    label: "Signed in",
    did: (entry) => (text(entry, "device") ? `signed in with ${text(entry, "device")}` : "signed in"),
  },
  "session.end": { label: "Session ended", did: endedSession },
  "session.end_all": { label: "Everyone signed out", did: () => "signed everyone out" },
  "session.unlock": {
    label: "Unlocked",
    did: (entry) => <>unlocked with the passkey {gone(text(entry, "passkey"))}</>,
  },
  "session.lock": { label: "Locked", did: () => "locked their session" },
  "passkey.add": {
    label: "Passkey added",
    did: (entry) => <>added the passkey {gone(text(entry, "passkey"))}</>,
  },
  "passkey.remove": {
    label: "Passkey removed",
    did: (entry) => <>removed the passkey {gone(text(entry, "passkey"))}</>,
  },
  "passkey.reset": { label: "Passkeys reset", did: (entry) => <>reset the passkeys of {user(entry)}</> },
  "user.update": {
    label: "Profile edited",
    did: updatedAccount,
  },
  "user.import": { label: "User imported", did: (entry) => <>imported {user(entry)}</> },
  "user.role": { label: "Role changed", did: changedRole },
  "user.suspend": { label: "User suspended", did: (entry) => <>suspended {user(entry)}</> },
  "user.restore": { label: "User restored", did: (entry) => <>restored {user(entry)}</> },
  "user.sign_out": {
    label: "Signed out everywhere",
    did: (entry) => <>signed {user(entry)} out everywhere</>,
  },
  "user.erase": {
    label: "Account deleted",
    did: (entry) =>
      entry.actor === entry.target && !entry.key ? (
        "deleted their account"
      ) : (
        <>deleted the account of {user(entry)}</>
      ),
  },
  "key.create": { label: "Key created", did: (entry) => <>created the key {key(entry)}</> },
  "key.rotate": { label: "Key rotated", did: (entry) => <>rotated the key {key(entry)}</> },
  "key.revoke": { label: "Key revoked", did: (entry) => <>revoked the key {key(entry)}</> },
  "location.create": { label: "Location added", did: (entry) => <>added the location {place(entry)}</> },
  "location.update": { label: "Location edited", did: (entry) => <>edited the location {place(entry)}</> },
  "location.review": { label: "Location reviewed", did: reviewed },
  "location.delete": {
    label: "Location deleted",
    did: (entry) => <>deleted the location {gone(text(entry, "name"))}</>,
  },
  "location.import": { label: "Locations imported", did: imported },
  "event.create": { label: "Event created", did: (entry) => <>created the event {event(entry)}</> },
  "event.update": { label: "Event edited", did: (entry) => <>edited the event {event(entry)}</> },
  "event.add_codes": { label: "Codes added", did: addedCodes },
  "event.delete": {
    label: "Event deleted",
    did: (entry) => <>deleted the event {gone(text(entry, "title"))}</>,
  },
  "claim.create": {
    label: "Code claimed",
    did: (entry) => (
      <>
        claimed a code from <EventLink id={text(entry, "event") ?? ""} />
      </>
    ),
  },
  "claim.pay": { label: "Claim paid", did: (entry) => `marked claim ${entry.target} paid` },
  "audit.prune": {
    label: "Old entries removed",
    did: ({ changes }) =>
      `removed old entries from this log: ${Number(changes.removed?.after).toLocaleString()}`,
  },
};
