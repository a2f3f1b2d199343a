import { advised, quoted } from "../report";
import type { ImportField, RowNote } from "../schemas";
import { type Column, fullerFirst } from "./column";
import type { Meaning, Topic } from "./headers";
import { isExport, isForm, isMap } from "./kind-of-file";
import { type Join, single, type Source } from "./source";

/** A header says which name or which part of an address a column holds, and a fuller one is no substitute. */
const TOLD_BY_HEADER: Topic[] = ["trading_name", "legal_name", "street", "unit"];

/** The guesses so far, and the columns that are still free. */
export class Guesses {
  readonly sources: Map<ImportField, Source>;
  readonly warnings: RowNote[] = [];
  /** Fields for which two columns have the same header. */
  readonly ties: RowNote[] = [];
  readonly free: Set<Column>;
  readonly isExport: boolean;
  readonly isMap: boolean;
  readonly isForm: boolean;

  constructor(
    readonly columns: Column[],
    chosen: Map<ImportField, Source>,
  ) {
    this.sources = new Map(chosen);
    const taken = [...chosen.values()].flat().map(({ column }) => column);
    this.free = new Set(columns.filter(({ index }) => !taken.includes(index)));
    this.isExport = isExport(columns);
    this.isMap = isMap(columns);
    this.isForm = isForm(columns);
  }

  /** The free columns on a topic, likeliest first. A position is never anything else, whatever it is called. */
  about(topic: Topic, ...owners: Meaning["owner"][]): Column[] {
    const order = ({ meaning }: Column): number =>
      meaning ? owners.indexOf(meaning.owner) * 100 + meaning.rank : 0;
    return [...this.free]
      .filter(({ meaning }) => meaning?.topic === topic && owners.includes(meaning.owner))
      .filter((column) => this.isExport || !column.holdsOnlyPositions)
      .sort((a, b) => order(a) - order(b));
  }

  /** The fullest first. Once "Prem Addr" is taken for the street, "Prem City" counts as the business's too. */
  ofBusiness(topic: Topic): Column[] {
    const qualifiers = this.columnsOf("street").map(({ meaning }) => meaning?.qualifier);
    const alike = this.about(topic, "unknown").filter(
      (column) => column.isPublic && qualifiers.includes(column.meaning?.qualifier),
    );
    const groups = [this.about(topic, "business"), this.about(topic, "unstated"), alike];
    if (this.isExport || TOLD_BY_HEADER.includes(topic)) return groups.flat();
    // A bare "Email" may be a person's, so it never displaces "Business email".
    if (topic === "email" || topic === "phone") return groups.flatMap((group) => group.sort(fullerFirst));
    return groups.flat().sort(fullerFirst);
  }

  columnsOf(field: ImportField): Column[] {
    return this.sources.get(field)?.flatMap(({ column }) => this.columns[column] ?? []) ?? [];
  }

  /** Gives a field the first of these columns, unless it has one already. */
  take(field: ImportField, [best, next]: Column[]): Column | undefined {
    if (!best || this.sources.has(field)) return undefined;
    this.sources.set(field, single(best.index));
    this.free.delete(best);
    if (!next) return best;
    // Mappers use `phone` and `contact:phone` alike.
    if (this.isMap && ["phone", "email", "website"].includes(field)) {
      this.add(field, next, "|");
      return best;
    }
    const both = `Both ${quoted(best.header)} and ${quoted(next.header)} could be the ${field}.`;
    const tie = advised("column_needed", both, `Choose one with column=${field}:Header.`);
    if (best.words === next.words) this.ties.push({ row: null, field, ...tie });
    else if (best.cells.join() !== next.cells.join()) this.warn(field, `${both} The first was used.`);
    return best;
  }

  add(field: ImportField, column: Column | undefined, join: Join, place: "first" | "last" = "last"): void {
    if (!column) return;
    this.sources.get(field)?.splice(place === "first" ? 0 : Infinity, 0, { column: column.index, join });
    this.free.delete(column);
  }

  warn(field: string, note: string | { message: string }): void {
    this.warnings.push({ row: null, field, ...(typeof note === "string" ? { message: note } : note) });
  }
}
