// A workbook's cell has a value, a look and perhaps a link. Which of them is meant depends on the field.
import { unguard } from "@/lib/community/locations/export-cells";
import type { Source } from "../columns/source";
import type { ImportField } from "../schemas";
import type { CellDetail, Row } from "./table";

const EXACT: ImportField[] = ["lat", "lng", "rating", "service_stations", "sfluv_id", "approval", "revision"];
const EMAILS: ImportField[] = ["email", "admin_email"];
const URLS: ImportField[] = ["website", "image_url", "maps_page"];
/** Not a file on someone's disk, or a place in the workbook. */
const WEB_ADDRESS =
  /^(https?:\/\/|www\.|(?!.*\.(pdf|docx?|xlsx?|html?|jpe?g|png)$)[\w-]+\.[a-z.]+$|[\w-]+\.[\w.-]+\/)/i;
/** A zip or phone number in a column that was formatted for sums: `94,110` or `94110.00`. */
const AMOUNT = /^(\d{1,3}(,\d{3})+(\.0+)?|\d+\.0{1,2})$/;

function meantFor(field: ImportField, { shown, link = "" }: CellDetail): string | undefined {
  if (URLS.includes(field) && WEB_ADDRESS.test(link)) return link;
  const address = EMAILS.includes(field) && /^mailto:([^?]+)/i.exec(link)?.[1];
  if (address) return address.replace(/%([2-7][\dA-F])/gi, (escape) => decodeURIComponent(escape));
  const text = shown?.().trim();
  return text === undefined || (/phone|zip/.test(field) && AMOUNT.test(text)) ? undefined : unguard(text);
}

/** The row's cells, with those of the source as this field should see them. */
export function cellsFor(field: ImportField, source: Source, { cells, details }: Row): unknown[] {
  if (!details?.length || EXACT.includes(field)) return cells;
  let seen = cells;
  for (const { column } of source) {
    const detail = details[column];
    if (detail) seen = seen.with(column, meantFor(field, detail) ?? cells[column]);
  }
  return seen;
}
