import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readEntries } from "../read";
import { newReport } from "../report";
import { ImportOptions } from "../schemas";

async function read(file: Buffer, options: object = {}) {
  const report = newReport();
  const entries = await readEntries(file, ImportOptions.parse(options), report);
  return { ...report, rows: entries.map(({ fields }) => fields) };
}

const file = (name: string, encoding: string): Buffer =>
  iconv.encode(`name,address\n${name},1 Main St\n`, encoding);

test.each([
  ["gbk", "老北京饭店"],
  ["gbk", "北京"],
  ["gbk", "KTV 茶"],
  ["big5", "台北小吃"],
  ["big5", "大同"],
  ["euc-kr", "서울식당"],
  ["euc-kr", "김밥"],
  ["shift_jis", "日本"],
  ["shift_jis", "ラーメン"],
  ["euc-jp", "寿司"],
  ["koi8-r", "Мир"],
  ["windows-1251", "Дом 5"],
  ["cp866", "Хлеб"],
  ["windows-1253", "Ζωή"],
  ["windows-1255", "קפה"],
  ["windows-1256", "مطعم"],
  ["windows-874", "ร้าน"],
  ["windows-1250", "Łódź"],
  ["windows-1250", "Dvořák"],
  ["cp850", "Café"],
  ["windows-1254", "Işık Fırını"],
])("%s text like %s is refused until its encoding is named", async (encoding, name) => {
  await expect(read(file(name, encoding))).rejects.toMatchObject({
    code: "import_unreadable",
    message: expect.stringContaining("encoding="),
  });
  expect((await read(file(name, encoding), { encoding })).rows[0]?.name).toBe(name);
});

test.each([
  "Crêperie à l’Œuf",
  "«\u00a0Été\u00a0» n°5",
  "Société créée",
  "Bäckerei „Süße Größe“",
  "GROßE STRAßE",
  "¡Olé! ¿Qué? Peña 2º 1ª",
  "Nº 5",
  "Joe’s “Café”…",
  "Pão e Ação",
  "AÇAÍ",
  "Smørrebrød på Ærø",
  "Jäätelö",
  "Þórður",
  "Acme® – Soda™ ©2020",
  "€€€€ • £5 · 20 m² ½",
  "Joe´s",
  "CaféBar",
  "Col·legi",
  "20°C",
])("Windows-1252 text like %s is read, with a warning", async (name) => {
  const { rows, warnings } = await read(file(name, "windows-1252"));
  expect(rows[0]?.name).toBe(name);
  expect(warnings[0]?.message).toContain("Windows-1252");
});
