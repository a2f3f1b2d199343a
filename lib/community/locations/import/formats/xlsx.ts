// SheetJS parses a workbook whole while the server waits, and ExcelJS's stream unpacks a value of any size and gives
// no merged cells. Neither holds the import's limits, so this reads the XML itself.
import { posix } from "node:path";
import { getFormatFromId } from "numfmt";
import { givesLocations } from "../columns/map";
import { unreadable } from "./limits";
import { quoted, warn } from "../report";
import { gridTable, type Reading, type Table } from "./table";
import { append, type Book, isText, sheetRows, unescaped } from "./xlsx-sheet";
import { type Archive, damaged, openArchive, textMeter, type XmlElement } from "./zipped-xml";

const WORKBOOK = "xl/workbook.xml";
const MAX_LISTED = 70_000;
const SHEETS_TRIED = 20;

async function listed(archive: Archive, path: string, names: string[]): Promise<XmlElement[]> {
  const found: XmlElement[] = [];
  const meter = textMeter();
  for await (const elements of archive.elements(path)) {
    for (const element of elements.filter(({ name }) => names.includes(name))) {
      const attributes = JSON.parse(meter(JSON.stringify(element.attributes))) as XmlElement["attributes"];
      if (found.push({ ...element, attributes }) > MAX_LISTED) throw damaged();
    }
  }
  return found;
}

async function sharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const meter = textMeter();
  let text = "";
  for await (const elements of archive.elements(path)) {
    for (const element of elements) {
      if (isText(element)) text = append(text, element.text);
      if (element.name !== "si") continue;
      strings.push(meter(unescaped(text)));
      text = "";
    }
  }
  return strings;
}

async function numberFormats(archive: Archive, path: string): Promise<Book["formats"]> {
  const elements = await listed(archive, path, ["numFmt", "xf"]);
  // Excel shows its short date in the reader's own order, which the file does not give.
  const codes: Record<number, string | undefined> = { 14: "m/d/yy", 22: "m/d/yy h:mm" };
  for (const { name, attributes } of elements) {
    if (name === "numFmt") codes[Number(attributes.numFmtId)] = attributes.formatCode?.slice(0, 255);
  }
  return elements
    .filter(({ parent }) => parent?.name === "cellXfs")
    .map(({ attributes }) => Number(attributes.numFmtId ?? 0))
    .map((id) => codes[id] ?? getFormatFromId(id) ?? "")
    .map((code) => (/^(General|@|)$/i.test(code) ? undefined : code));
}

/** Reads the first visible sheet that lists names and addresses, or else the one whose header comes closest. */
export async function readXlsx(bytes: Buffer, reading: Reading): Promise<Table | undefined> {
  const archive = await openArchive(bytes).catch((error: unknown) => Promise.reject(damaged(error)));
  if (!archive.has(WORKBOOK))
    throw unreadable("The file is a zip, but not an xlsx workbook. Save it as xlsx or CSV.");

  const links = (await listed(archive, "xl/_rels/workbook.xml.rels", ["Relationship"])).map(
    (link) => link.attributes,
  );
  const pathOf = (link?: XmlElement["attributes"]): string =>
    posix.resolve("/xl", link?.Target ?? "").slice(1);
  const partOfType = (type: string): string => pathOf(links.find(({ Type }) => Type?.endsWith(type)));
  const contents = await listed(archive, WORKBOOK, ["sheet", "workbookPr"]);
  const book: Book = {
    date1904: contents.some(({ attributes }) => /^(1|true)$/.test(attributes.date1904 ?? "")),
    archive,
    strings: await sharedStrings(archive, partOfType("/sharedStrings")),
    formats: await numberFormats(archive, partOfType("/styles")),
  };
  const sheets = contents
    .filter(({ name }) => name === "sheet")
    .map(({ attributes }) => attributes)
    .filter(({ state = "visible" }) => state === "visible");

  let best: { table: Table; name: string; score: number } | undefined;
  for (const { id, name = "" } of sheets.slice(0, SHEETS_TRIED)) {
    const table = await gridTable(sheetRows(book, pathOf(links.find(({ Id }) => Id === id))), reading, false);
    if (!table) continue;
    const { headers, firstRows, fields } = table;
    const isList =
      sheets.length > 1 && firstRows.length > 0 && givesLocations(headers, firstRows, reading.choices);
    if (!best || isList || fields > best.score) best = { table, name, score: fields };
    if (isList) break;
  }
  if (best && sheets.length > 1) {
    const message = `The workbook has ${sheets.length} sheets. Only ${quoted(best.name)} was read.`;
    warn(reading.report, { row: null, field: "file", message });
  }
  return best?.table;
}
