import clsx from "clsx";
import type { ReactNode } from "react";
import { LABELS as OWNER_LABELS } from "@/components/community/locations/location-values";
import { webLink } from "@/components/community/locations/links";
import type { FullLocation } from "@/lib/client/openapi.gen";

const LABELS = { ...OWNER_LABELS, google_id: "Google place ID", rating: "Rating" };
type Field = keyof typeof LABELS;

const FIELDS = Object.keys(LABELS) as Field[];
const HEADING: Field[] = ["name", "street", "city", "state", "zip", "lat", "lng"];
const LINKS: Field[] = ["website", "image_url", "maps_page"];
const PUBLIC: Field[] = [
  "type",
  "phone",
  "email",
  ...LINKS,
  "google_id",
  "rating",
  "opening_hours",
  "description",
];
/** Whatever is not placed above, so that a new field can't escape review. */
const PRIVATE = FIELDS.filter((field) => !HEADING.includes(field) && !PUBLIC.includes(field));

function textOf(location: FullLocation, field: Field): string {
  return [location[field] ?? ""].flat().join("\n");
}

export function privateLabels(location: FullLocation): string[] {
  const filled = PRIVATE.filter((field) => textOf(location, field)).map((field) => LABELS[field]);
  return [...filled, ...(location.review_note ? ["The note to the owner"] : [])];
}

export function changedLabels(before: FullLocation, after: FullLocation): string[] {
  const changed = FIELDS.filter((field) => textOf(before, field) !== textOf(after, field));
  // An owner's edit also clears the verdict, which is no news.
  const reviewed = after.approval !== null && after.approval !== before.approval;
  return [
    ...changed.map((field) => LABELS[field]),
    ...(reviewed ? ["The verdict"] : []),
    ...(after.review_note !== before.review_note ? ["The note to the owner"] : []),
    ...(after.owner_id !== before.owner_id ? ["The owner"] : []),
  ];
}

/** Every field that has a value, in full: a link shows the very address that it opens. */
export function LocationDetails({ location }: { location: FullLocation }): ReactNode {
  const { lat, lng } = location;
  const facts = (fields: Field[]): ReactNode[] =>
    fields
      .map((field) => ({ field, text: textOf(location, field) }))
      .filter(({ text }) => text)
      .map(({ field, text }) => (
        <Fact key={field} label={LABELS[field]} wide={field === "description" || field === "opening_hours"}>
          {LINKS.includes(field) && webLink(text) ? <Outward href={text}>{text}</Outward> : text}
        </Fact>
      ));
  const answers = facts(PRIVATE);
  return (
    <div className="grid grid-cols-1 max-md:divide-y md:grid-cols-2 md:divide-x">
      <Group title="Shown in the directory">
        <Fact label="Position">
          {lat === null || lng === null ? (
            "None, so it has no marker"
          ) : (
            <Outward href={`https://www.openstreetmap.org/?mlat=${lat}&mlon=${lng}&zoom=18`}>
              {lat}, {lng}
            </Outward>
          )}
        </Fact>
        {facts(PUBLIC)}
      </Group>
      <Group title="Not public">
        {answers.length > 0 ? (
          answers
        ) : (
          <Fact wide label="Contact and business details">
            None given
          </Fact>
        )}
      </Group>
    </div>
  );
}

function Outward({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noopener noreferrer" className="link">
      {children}
    </a>
  );
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 p-4 sm:px-5">
      <p className="mb-3 text-[11px] font-semibold tracking-wider text-muted uppercase">{title}</p>
      <dl className="grid grid-cols-2 gap-x-5 gap-y-3">{children}</dl>
    </div>
  );
}

function Fact({ label, wide, children }: { label: string; wide?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={clsx(wide && "col-span-full")}>
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="mt-0.5 wrap-anywhere whitespace-pre-line">{children}</dd>
    </div>
  );
}
