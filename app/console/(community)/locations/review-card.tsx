import { Check, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { addressOf } from "@/components/community/locations/links";
import { LocationForm } from "@/components/community/locations/location-form";
import type { LocationChanges } from "@/components/community/locations/location-values";
import { ReviewBadge } from "@/components/community/locations/review-badge";
import { hasPosition } from "@/components/community/map/position";
import { useApp } from "@/components/session/app-provider";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { ConfirmButton } from "@/components/ui/confirm";
import { useDialog } from "@/components/ui/dialog-host";
import { DialogButton } from "@/components/ui/form-dialog";
import { Time } from "@/components/ui/time";
import { useWrite } from "@/components/ui/use-write";
import type { FullLocation, Review } from "@/lib/client/openapi.gen";
import { useChange } from "@/app/console/data";
import { NameLink, UserLink } from "@/app/console/links";
import { May } from "@/app/console/may";
import { changedLabels, LocationDetails } from "./details";
import { OwnerDialog } from "./owner-dialog";
import { StrayWarning } from "./stray-warning";
import { TwinWarning } from "./twin-warning";
import { NotApproved, RejectDialog } from "./verdict-dialogs";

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

  /** The reviewer has seen their own change, if it was made to the revision that they had seen. */
  async function store(
    request: Promise<{ location: unknown }>,
    revision: number | undefined,
    done: string,
  ): Promise<void> {
    const noted = request.then(({ location: now }) =>
      setSeen((old) => (old.revision === revision ? (now as FullLocation) : old)),
    );
    await change(noted, done);
  }
  const review = (fields: Omit<Review, "id">, revision: number, done: string): Promise<void> =>
    store(api.put("/admin/locations", { body: { id, revision, ...fields } }), revision, done);
  const edit = (fields: LocationChanges, revision?: number): Promise<void> =>
    store(
      api.put("/admin/locations/{id}", { path: { id }, body: { ...fields, revision } }),
      revision,
      "Location saved",
    );

  const sayWhy = useDialog((onClose, error: Error) => <NotApproved {...{ name, error, onClose }} />);
  const approve = useWrite(
    () => review({ approval: true, review_note: "" }, seen.revision, `Approved ${name}`),
    {
      onError: sayWhy,
    },
  );

  const editNotice = edited && (
    <Alert
      tone="warning"
      action={
        <Button size="sm" onClick={() => setSeen(location)}>
          I have read it
        </Button>
      }
    >
      This location was edited after you opened it. Changed:{" "}
      {changedLabels(seen, location).join(", ") || "nothing, in the end"}.
    </Alert>
  );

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
        {approval === null && <TwinWarning location={location} />}
        {editNotice}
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
                  notice={editNotice}
                  onReject={(review_note) =>
                    review({ approval: false, review_note }, seen.revision, `Rejected ${name}`)
                  }
                  onClose={onClose}
                />
              )}
            >
              {approval === false ? "Edit note" : "Reject"}
            </DialogButton>
            <DialogButton
              size="sm"
              dialog={(onClose) => <LocationForm asAdmin location={location} save={edit} onClose={onClose} />}
            >
              Edit
            </DialogButton>
            <May scope="users:read">
              <DialogButton
                size="sm"
                dialog={(onClose) => (
                  <OwnerDialog
                    location={location}
                    save={(fields, revision) => review(fields, revision, "Owner changed")}
                    onClose={onClose}
                  />
                )}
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
