import clsx from "clsx";
import { FileSpreadsheet } from "lucide-react";
import { type ReactNode, useState } from "react";

interface DropZoneProps {
  file: File | undefined;
  disabled: boolean;
  onFile: (file: File) => void;
}

/** The file input covers the whole area, unseen, so the browser itself handles a drop, a click and the keyboard. */
export function DropZone({ file, disabled, onFile }: DropZoneProps): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <label
      className={clsx(
        "relative flex items-center gap-3 rounded-xl border border-dashed px-5 outline-accent has-focus-visible:outline-2",
        file ? "py-4" : "flex-col py-16 text-center",
        over ? "border-accent bg-accent-soft" : "border-control bg-surface hover:border-accent",
      )}
    >
      <span className="grid size-10 shrink-0 place-items-center rounded-xl bg-accent-soft text-accent">
        <FileSpreadsheet className="size-5" />
      </span>
      <span className="min-w-0">
        <span className="block font-medium wrap-anywhere">
          {file?.name ?? "Drop a file here, or choose one"}
        </span>
        <span className="block text-[13px] text-muted">
          {file
            ? "Drop or choose another file"
            : "CSV, TSV, xlsx, GeoJSON or JSON, up to 25 MiB and 100,000 rows"}
        </span>
      </span>
      <input
        type="file"
        disabled={disabled}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) onFile(chosen);
          // Otherwise choosing the same file again, once corrected, would not count as a change.
          target.value = "";
        }}
      />
    </label>
  );
}
