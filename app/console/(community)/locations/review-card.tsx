import { Check, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { addressOf } from "@/components/community/locations/links";
import { ReviewBadge } from "@/components/community/locations/review-badge";
import { hasPosition } from "@/components/community/map/position";
import { useApp } from "@/components/session/app-provider";
import { Alert, ErrorAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { ConfirmButton } from "@/components/ui/confirm";
import { TextAreaField } from "@/components/ui/field";
import { Time } from "@/components/ui/time";
import { isUnconfirmed, useWrite } from "@/components/ui/use-write";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { useChange } from "@/app/console/data";
import { type Closable, DialogButton, FormDialog } from "@/components/ui/form-dialog";
import { NameLink, UserLink } from "@/app/console/links";
import { changedLabels, LocationDetails } from "./details";
import { OwnerDialog } from "./owner-dialog";
import { StrayWarning } from "./stray-warning";
import { May } from "@/app/console/may";

export function ReviewCard({
  location,
  afterDelete,
}: {
  location: FullLocation;
  afterDelete?: string;
}): ReactNode {
  const { id, name, approval, owner_id, review_note } = location;
  const { api } = useApp();
  const change = useChange();
  // A refresh can bring an edit in unnoticed, so a decision carries the revision that the reviewer accepted.
  const [seen, setSeen] = useState(location);
  const edited = location.revision > seen.revision;
  const decide = (approval: boolean, review_note?: string): Promise<unknown> =>
    change(
      api
        .put("/admin/locations", { body: { id, revision: seen.revision, approval, review_note } })
        .then((answer) => setSeen(answer.location as FullLocation)),
      `${approval ? "Approved" : "Rejected"} ${name}`,
    );
  const approve = useWrite(() => decide(true, ""));

  function acceptEdit(): void {
    setSeen(location);
    approve.reset();
  }

  return (
    <article aria-label={name} className="min-w-0 divide-y rounded-xl border bg-surface shadow-card">
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-1 px-4 py-3.5 sm:px-5">
        <div className="min-w-0">
          <h2 className="text-[15px] tracking-tight">
            <NameLink href={`/console/locations/${id}`}>{name}</NameLink> <ReviewBadge approval={approval} />
          </h2>
          <p className="mt-0.5 text-muted">{addressOf(location)}</p>
        </div>
        <p className="min-w-0 text-[13px] text-muted">
          {owner_id ? (
            <>
              Owned by <UserLink id={owner_id} />
            </>
          ) : (
            "No owner"
          )}{" "}
          · Added <Time value={location.created_at} dateOnly />
        </p>
      </div>
      <LocationDetails location={location} />
      {review_note && (
        <p className="px-4 py-3 whitespace-pre-line sm:px-5">
          <span className="text-muted">Last note to the owner:</span> {review_note}
        </p>
      )}
      <div className="grid grid-cols-1 gap-3 px-4 py-3 empty:hidden sm:px-5">
        {hasPosition(location) && <StrayWarning position={location} />}
        {approve.error && (!edited || isUnconfirmed(approve.error)) && <ErrorAlert error={approve.error} />}
        {edited && (
          <Alert
            tone="warning"
            action={
              <Button size="sm" onClick={acceptEdit}>
                I have read it
              </Button>
            }
          >
            This location was edited after you opened it. Changed:{" "}
            {changedLabels(seen, location).join(", ") || "nothing, in the end"}.
          </Alert>
        )}
        <May scope="locations:write">
          <div className="flex flex-wrap items-center gap-2">
            {approval !== true && (
              <Button
                variant="primary"
                size="sm"
                icon={<Check />}
                disabled={edited}
                busy={approve.isPending}
                // The next card slides under the pointer, so the second half of a double click would approve it.
                onClick={({ detail: clicks }) => clicks < 2 && approve.mutate()}
              >
                Approve
              </Button>
            )}
            <DialogButton
              size="sm"
              disabled={edited}
              dialog={(onClose) => (
                <RejectDialog
                  location={location}
                  onReject={(note) => decide(false, note)}
                  onClose={onClose}
                />
              )}
            >
              {approval === false ? "Edit note" : "Reject"}
            </DialogButton>
            <May scope="users:read">
              <DialogButton
                size="sm"
                dialog={(onClose) => <OwnerDialog location={location} onClose={onClose} />}
              >
                Set owner
              </DialogButton>
            </May>
            <ConfirmButton
              variant="ghost"
              size="icon"
              aria-label="Delete"
              icon={<Trash2 />}
              className="ml-auto"
              title={`Delete ${name}?`}
              description="It leaves the directory and its owner’s account. This can’t be undone."
              confirmLabel="Delete location"
              onConfirm={() =>
                change(api.delete("/locations/{id}", { path: { id } }), `Deleted ${name}`, afterDelete)
              }
            />
          </div>
        </May>
      </div>
    </article>
  );
}

interface RejectProps extends Closable {
  location: FullLocation;
  /** The note is left out if it was not changed. */
  onReject: (note?: string) => Promise<unknown>;
}

function RejectDialog({ location, onReject, onClose }: RejectProps): ReactNode {
  const form = useForm({ defaultValues: { review_note: location.review_note } });
  return (
    <FormDialog
      danger
      title={`Reject ${location.name}?`}
      description="It is kept out of the directory. Its owner can edit it to ask for another review."
      submitLabel="Reject location"
      form={form}
      onSubmit={(_, changed) => onReject(changed.review_note)}
      onClose={onClose}
    >
      {(field) => (
        <TextAreaField label="Note to the owner" hint="Say what to change." {...field("review_note")} />
      )}
    </FormDialog>
  );
}
