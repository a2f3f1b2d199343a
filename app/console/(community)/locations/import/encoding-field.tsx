import type { ReactNode } from "react";
import { optionsOf, SelectField } from "@/components/ui/field";

const ENCODINGS = {
  "": "Automatic",
  "windows-1252": "Western (Windows)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

export function EncodingField({
  value,
  onChange,
}: {
  value: string;
  onChange: (encoding: string) => void;
}): ReactNode {
  return (
    <SelectField
      label="Text encoding"
      hint="Change this if accented letters look wrong."
      className="max-w-xs"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {optionsOf(Object.entries(ENCODINGS))}
    </SelectField>
  );
}
