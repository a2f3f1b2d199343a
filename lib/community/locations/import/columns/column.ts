import { positionIn } from "../position";
import { isPrivate, type Meaning, meaningOf, wordsOf } from "./headers";

/** A number, a tick, a tag like `ice_cream`, a link or an email. */
const NOT_A_NAME =
  /^([\d\s()+.-]+|Y|N|Yes|No|YES|NO|True|False|TRUE|FALSE|[a-z_;]+|(https?:|www\.)\S+|[^\s@]+@\S+)$/;

/** A column as the guessing sees it: what its header says, and what its first rows hold. */
export class Column {
  readonly words: string;
  readonly meaning: Meaning | undefined;
  /** One for each of the first rows. */
  readonly cells: string[];
  readonly values: string[];

  constructor(
    readonly index: number,
    readonly header: string,
    rows: unknown[][],
  ) {
    this.words = wordsOf(header);
    this.meaning = meaningOf(header);
    this.cells = rows.map((cells) => textOf(cells[index]).slice(0, 600));
    this.values = this.cells.filter(Boolean);
  }

  /** False for a column that is blank. */
  mostly(test: RegExp | ((value: string) => unknown)): boolean {
    const passes = this.values.filter((value) => (test instanceof RegExp ? test.test(value) : test(value)));
    return passes.length > this.values.length / 2;
  }

  /** Unless its header says that it is a person's, or where the post goes. */
  get isPublic(): boolean {
    return !isPrivate(this.words);
  }

  get holdsNames(): boolean {
    return this.values.length > 0 && !this.mostly(NOT_A_NAME);
  }

  get holdsOnlyPositions(): boolean {
    return this.holdsPositions && this.mostly((value) => positionIn(value)?.address === "");
  }

  /** Two short decimals are as likely to be hours or prices, unless the header says otherwise. */
  get holdsPositions(): boolean {
    const isSaid = /location|position|coord|geo|gps|point|lat/.test(this.words);
    return this.mostly((value) => positionIn(value) && (isSaid || /[.,]\d{3}|°|^POINT/i.test(value)));
  }

  get hasLongitudeFirst(): boolean {
    return /\b(lon|lng|long|longitude|x) ?(lat|latitude|y)\b/.test(this.words);
  }
}

export const fullerFirst = (a: Column, b: Column): number => b.values.length - a.values.length;

export function textOf(cell: unknown): string {
  if (cell === undefined || cell === null) return "";
  return (typeof cell === "string" ? cell : JSON.stringify(cell)).trim();
}
