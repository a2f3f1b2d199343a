"use client";

import { KeyRound, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ConfirmButton } from "@/components/ui/confirm";
import { useDialog } from "@/components/ui/dialog-host";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import { Time } from "@/components/ui/time";
import type { AdminKey, IssuedKey } from "@/lib/client/openapi.gen";
import { useChange, useList } from "../data";
import { DialogButton } from "@/components/ui/form-dialog";
import { KeyLink, UserLink } from "../links";
import { List } from "../list";
import { Actions } from "../record-page";
import { capitalized } from "../words";
import { NewKeyDialog, RotateDialog, SecretDialog } from "./key-dialogs";

export function KeysView(): ReactNode {
  const keys = useList("/admin/keys");
  // The secret lives here alone, never in the query cache, and is gone when its dialog closes.
  const showSecret = useDialog(
    (onClose, issued: IssuedKey) => <SecretDialog issued={issued} onClose={onClose} />,
    { outlivesPage: true },
  );
  const create = (
    <DialogButton
      variant="primary"
      icon={<Plus />}
      dialog={(onClose) => <NewKeyDialog onIssued={showSecret} onClose={onClose} />}
    >
      New key
    </DialogButton>
  );
  const empty = (
    <Empty icon={<KeyRound />} title="No keys yet">
      Give each script a key of its own, with only the scopes that it needs.
    </Empty>
  );
  return (
    <Page title="Keys" description="For scripts that call the admin API." action={create}>
      <Card flush>
        <List list={keys} empty={empty}>
          {(rows) => (
            <ul aria-label="Keys" className="divide-y">
              {rows.map((row) => (
                <KeyRow key={row.id} adminKey={row} onIssued={showSecret} />
              ))}
            </ul>
          )}
        </List>
      </Card>
    </Page>
  );
}

function KeyRow({
  adminKey: key,
  onIssued,
}: {
  adminKey: AdminKey;
  onIssued: (issued: IssuedKey) => void;
}): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const active = key.status === "active";
  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-3 px-4 py-4 sm:px-5">
      <div className="grid min-w-0 flex-1 basis-72 grid-cols-1 gap-1.5">
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <KeyLink id={key.id} known={key.name} />
          <Badge tone={active ? "success" : "neutral"}>{capitalized(key.status)}</Badge>
          {key.expires_soon && <Badge tone="warning">Expires soon</Badge>}
          {key.grace_ends_at && (
            <Badge tone="warning">
              Old secret works until <Time value={key.grace_ends_at} />
            </Badge>
          )}
          {key.creator_not_admin && (
            <Badge tone="danger">
              {key.rotated_by ? "Creator or rotator" : "Creator"} is no longer an admin
            </Badge>
          )}
        </p>
        <p className="flex flex-wrap items-center gap-1.5 font-mono text-xs text-muted">
          <span className="mr-1.5">{key.prefix}…</span>
          {key.scopes.map((scope) => (
            <span key={scope} className="rounded-md border px-1.5 py-0.5 wrap-anywhere">
              {scope}
            </span>
          ))}
        </p>
        <p className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
          <span>
            Made <Time value={key.created_at} dateOnly />
            {key.created_by_key ? (
              <>
                {" "}
                with the key <KeyLink id={key.created_by_key} />
              </>
            ) : (
              key.created_by && (
                <>
                  {" "}
                  by <UserLink id={key.created_by} />
                </>
              )
            )}
          </span>
          {key.rotated_by && (
            <span>
              Rotated by <UserLink id={key.rotated_by} />
            </span>
          )}
          <span>
            {active ? "Expires" : capitalized(key.status)}{" "}
            <Time value={key.revoked_at ?? key.expires_at} dateOnly />
          </span>
          <span>
            {key.last_used_at ? (
              <>
                Last used <Time value={key.last_used_at} />
              </>
            ) : (
              "Never used"
            )}
          </span>
        </p>
      </div>
      {active && (
        <Actions>
          <DialogButton
            size="sm"
            aria-label={`Rotate ${key.name}`}
            dialog={(onClose) => <RotateDialog adminKey={key} onIssued={onIssued} onClose={onClose} />}
          >
            Rotate
          </DialogButton>
          <ConfirmButton
            size="sm"
            aria-label={`Revoke ${key.name}`}
            title={`Revoke ${key.name}?`}
            description="Every secret of this key stops working at once. This can’t be undone."
            confirmLabel="Revoke key"
            onConfirm={() => change(api.delete("/admin/keys/{id}", { path: { id: key.id } }), "Key revoked")}
          >
            Revoke
          </ConfirmButton>
        </Actions>
      )}
    </li>
  );
}
