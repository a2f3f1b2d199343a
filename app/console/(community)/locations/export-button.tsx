import type { ReactNode } from "react";
import { DownloadButton } from "@/components/download-button";

export function ExportButton({ label }: { label: "CSV" | "GeoJSON" }): ReactNode {
  const format = label.toLowerCase();
  return (
    <DownloadButton
      from={`/admin/locations/export?format=${format}`}
      saveAs={`locations.${format}`}
      aria-label={`Export all as ${label}`}
    >
      {label}
    </DownloadButton>
  );
}
