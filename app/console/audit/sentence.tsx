import type { ReactNode } from "react";
import type { AuditAction } from "@/lib/auth/audit";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { KeyLink, UserLink } from "../links";
import { ACTIONS } from "./actions";

export function Sentence({ entry }: { entry: AuditEntry }): ReactNode {
  // A newer server may record an action that this page has no words for.
  const known = Object.hasOwn(ACTIONS, entry.action);
  return (
    <p className="min-w-0 wrap-anywhere text-muted">
      <Actor {...{ entry }} />{" "}
      {known ? ACTIONS[entry.action as AuditAction].did(entry) : `did ${entry.action} to ${entry.target}`}
      {entry.changes.erased && " (details erased)"}
    </p>
  );
}

/** A key alone acts as the first admin, who may know nothing of it, so the key is the one named. */
function Actor({ entry: { actor, key, key_name } }: { entry: AuditEntry }): ReactNode {
  if (key)
    return (
      <>
        The key <KeyLink id={key} known={key_name ?? key} />
      </>
    );
  return actor ? <UserLink id={actor} /> : "The server";
}
