// What kind of file the columns belong to, which changes what a bare "Name" or "Email" means.
import type { Column } from "./column";

const FORM_HEADER =
  /^(submitted at|submission (date|time|id)|completion time|respondent id|entry date)$|(^|of )your |^(what|where|who) (is|s|are) /;
const FORM_FIRST_HEADER = /^(timestamp|horodateur|zeitstempel|marca temporal)$/;
const DATE_AND_TIME = /^\d{1,4}[/.-]\d\d?[/.-]\d{1,4}[ T]\d\d?:\d\d/;

/** Our own export says what each column is, whatever has been typed into it. */
export const isExport = (columns: Column[]): boolean =>
  ["sfluv_id", "review_note"].every((name) => columns.some(({ header }) => header === name));

/** OpenStreetMap's tags are all public, and most are on only a few rows. */
export const isMap = (columns: Column[]): boolean => columns.some(({ header }) => /\baddr:/.test(header));

export const isForm = (columns: Column[]): boolean =>
  !isMap(columns) &&
  (FORM_FIRST_HEADER.test(columns[0]?.words ?? "") || columns.some(({ words }) => FORM_HEADER.test(words)));

/** Weaker signs of a form: enough to keep an email private, but not to refuse a name. */
export const mayBeForm = (columns: Column[]): boolean =>
  !isMap(columns) &&
  columns.some(
    (column) => /\bsubmi(t|ssion)/.test(column.words) || (column.index < 2 && column.mostly(DATE_AND_TIME)),
  );
