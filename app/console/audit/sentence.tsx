import type { ReactNode } from "react";
import { FEATURES } from "@/app/features";
import type { AuditEntry } from "@/lib/client/openapi.gen";
import { AUDIT_LABELS } from "@/lib/platform/catalogue.gen";
import { KeyLink, UserLink } from "../links";
import { SENTENCES } from "./actions";

const ALL = [SENTENCES, ...FEATURES.map(({ sentences }) => sentences)];
const WORDED = new Map(ALL.flatMap((sentences = {}) => Object.entries(sentences)));
const LABELS = new Map(Object.entries(AUDIT_LABELS));

export function Sentence({ entry }: { entry: AuditEntry }): ReactNode {
  // A newer server may record an action that this page has no label for.
  const plain = `recorded “${LABELS.get(entry.action) ?? entry.action}” for ${entry.target}`;
  return (
    <p className="min-w-0 wrap-anywhere text-muted">
      <Actor {...{ entry }} /> {WORDED.get(entry.action)?.(entry) ?? plain}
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
