"use client";

import { type ReactNode, useState } from "react";
import { Page } from "@/components/ui/page";
import { DropZone } from "./drop-zone";
import { FileImport } from "./file-import";

export function ImportView(): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; key: number }>();
  const [importing, setImporting] = useState(false);
  return (
    <Page title="Import locations" description="Nothing is stored until you have seen the preview.">
      <div className="grid grid-cols-1 gap-5">
        <DropZone
          file={chosen?.file}
          disabled={importing}
          onFile={(file) => setChosen({ file, key: Date.now() })}
        />
        {chosen && (
          <FileImport key={chosen.key} id={chosen.key} file={chosen.file} onImporting={setImporting} />
        )}
      </div>
    </Page>
  );
}
