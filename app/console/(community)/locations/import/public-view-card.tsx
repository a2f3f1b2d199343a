import { Lock } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Listing } from "@/components/community/locations/links";
import { MerchantProfile } from "@/components/community/locations/merchant-profile";
import { Card } from "@/components/ui/card";
import { CONTROL, optionsOf } from "@/components/ui/field";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { PRIVATE_LABELS } from "./labels";

const BLANK: Listing = {
  name: "",
  description: "",
  type: "",
  street: "",
  city: "",
  state: "",
  zip: "",
  lat: null,
  lng: null,
  phone: "",
  email: "",
  website: "",
  image_url: "",
  maps_page: "",
  rating: null,
  opening_hours: [],
};

/** One of the first rows, drawn by the directory's own page. */
export function PublicViewCard({ sample }: Pick<ImportReport, "sample">): ReactNode {
  const [picked, setPicked] = useState<number>();
  const shown = sample.find(({ row }) => row === picked) ?? sample[0];
  if (!shown) return null;
  const values: Record<string, unknown> = shown.values;
  const given = Object.entries(PRIVATE_LABELS).filter(([field]) => (values[field] ?? "") !== "");
  // A row that edits a location by its ID need not give the name, but the heading needs text.
  const merchant = { ...BLANK, ...shown.values, name: String(values.name || `Row ${shown.row}`) };
  const picker = (
    <select
      aria-label="Row to show"
      className={`${CONTROL} sm:max-w-64`}
      value={shown.row}
      onChange={({ target }) => setPicked(Number(target.value))}
    >
      {optionsOf(
        sample.map(({ row, values }) => [row, [`Row ${row}`, values.name].filter(Boolean).join(": ")]),
      )}
    </select>
  );
  return (
    <Card
      flush
      title="As the public will see it"
      description={
        shown.outcome === "created"
          ? "Its page in the directory, once it is approved."
          : "Only what this row gives. A stored location keeps its other fields."
      }
      action={picker}
    >
      <div role="group" aria-label="Public page" className="p-4 sm:p-5">
        <MerchantProfile key={shown.row} merchant={merchant} heading="h3" />
      </div>
      <div role="group" aria-label="Private fields" className="rounded-b-xl border-t bg-sunken p-4 sm:p-5">
        <h3 className="flex items-center gap-2 font-semibold">
          <Lock className="size-4 shrink-0" /> Private: only the owner, admins and staff see these
        </h3>
        {given.length === 0 ? (
          <p className="mt-2 text-muted">This row has none.</p>
        ) : (
          <dl className="mt-3 grid grid-cols-1 gap-x-5 gap-y-3 sm:grid-cols-3">
            {given.map(([field, label]) => (
              <div key={field}>
                <dt className="text-xs text-muted">{label}</dt>
                <dd className="mt-0.5 wrap-anywhere">{String(values[field])}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
    </Card>
  );
}
