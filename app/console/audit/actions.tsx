import type { ReactNode } from "react";
import type { AuditAction } from "@/lib/auth/audit";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { KeyLink, UserLink } from "../links";

/** What follows the actor's name. */
export type Sentences = Partial<Record<AuditAction, (entry: AuditEntry) => ReactNode>>;

/** A field's latest text in the entry: what it became, or else what it was. */
export function text({ changes }: AuditEntry, field: string): string | undefined {
  const value = changes[field]?.after ?? changes[field]?.before;
  return typeof value === "string" ? value : undefined;
}

const user = (entry: AuditEntry): ReactNode => <UserLink id={entry.target} />;
const key = (entry: AuditEntry): ReactNode => <KeyLink id={entry.target} known={text(entry, "name")} />;
export const gone = (name?: string): ReactNode => <bdi className="font-medium text-ink">{name}</bdi>;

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

function updatedAccount({ changes }: AuditEntry): ReactNode {
  if (changes.wallets || changes.smart_wallets) return "updated their verified wallets";
  return changes.verified ? "updated their verified email or phone" : "edited their profile";
}

export const SENTENCES: Sentences = {
  "session.start": (entry) =>
    text(entry, "device") ? `signed in with ${text(entry, "device")}` : "signed in",
  "session.end": endedSession,
  "session.end_all": () => "signed everyone out",
  "session.unlock": (entry) => <>unlocked with the passkey {gone(text(entry, "passkey"))}</>,
  "session.lock": () => "locked their session",
  "passkey.add": (entry) => <>added the passkey {gone(text(entry, "passkey"))}</>,
  "passkey.remove": (entry) => <>removed the passkey {gone(text(entry, "passkey"))}</>,
  "passkey.reset": (entry) => <>reset the passkeys of {user(entry)}</>,
  "user.update": updatedAccount,
  "user.import": (entry) => <>imported {user(entry)}</>,
  "user.role": changedRole,
  "user.suspend": (entry) => <>suspended {user(entry)}</>,
  "user.restore": (entry) => <>restored {user(entry)}</>,
  "user.sign_out": (entry) => <>signed {user(entry)} out everywhere</>,
  "user.erase": (entry) =>
    entry.actor === entry.target && !entry.key ? (
      "deleted their account"
    ) : (
      <>deleted the account of {user(entry)}</>
    ),
  "role.create": ({ target }) => <>created the role {gone(target)}</>,
  "role.update": ({ target }) => <>changed the role {gone(target)}</>,
  "role.delete": ({ target }) => <>deleted the role {gone(target)}</>,
  "key.create": (entry) => <>created the key {key(entry)}</>,
  "key.rotate": (entry) => <>rotated the key {key(entry)}</>,
  "key.revoke": (entry) => <>revoked the key {key(entry)}</>,
  "audit.prune": ({ changes }) =>
    `removed old entries from this log: ${Number(changes.removed?.after).toLocaleString()}`,
};
