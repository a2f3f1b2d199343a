import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { useGet } from "@/app/console/data";
import { NameLink } from "@/app/console/links";

const houseNumber = ({ street }: FullLocation): string | undefined => /\d+/.exec(street)?.[0];

/** The search forgives spelling as a reviewer would, but it also finds "1" in "12 Main St". */
export function TwinWarning({ location }: { location: FullLocation }): ReactNode {
  const search = [...`${location.name} ${location.street}`].slice(0, 500).join("");
  const found = useGet("/admin/locations", { query: { search, count: 20 } }).data?.locations ?? [];
  const twins = found.filter(
    (other) =>
      other.id !== location.id && other.approval !== false && houseNumber(other) === houseNumber(location),
  );
  const twin = twins.find(({ approval }) => approval) ?? twins[0];
  if (!twin) return null;
  return (
    <Alert tone="warning">
      This may be the same place as <NameLink href={`/console/locations/${twin.id}`}>{twin.name}</NameLink> at{" "}
      <bdi className="wrap-anywhere">{twin.street}</bdi>, which is{" "}
      {twin.approval ? "already in the directory" : "also waiting for review"}.
    </Alert>
  );
}
