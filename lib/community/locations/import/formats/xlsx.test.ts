import { expect, test } from "vitest";
import { workbook } from "@/e2e/support/workbook";
import { readEntries } from "../read";
import { newReport } from "../report";
import { ImportOptions } from "../schemas";

async function read(file: Buffer, options: object = {}) {
  const report = newReport();
  const entries = await readEntries(file, ImportOptions.parse(options), report);
  return { ...report, rows: entries.map(({ fields }) => fields) };
}

const HEADER = ["Name", "Address"];
const SHOP = ["Bakery", "1 Main St"];
const styled = (value: number) => ({ xml: `s="4"><v>${value}</v>` });
const formula = (text: string, result: string) => ({
  xml: `t="str"><f>${text.replaceAll("&", "&amp;")}</f><v>${result}</v>`,
});

async function valueOf(
  field: string,
  cell: string | { xml: string },
  extras: Parameters<typeof workbook>[2] = {},
) {
  const { rows } = await read(
    workbook(
      {
        Shops: [
          [...HEADER, field],
          [...SHOP, cell],
        ],
      },
      {},
      extras,
    ),
  );
  return (rows[0] as Record<string, unknown>)[field];
}

test.each([
  ["phone", '0#" "##" "##" "##" "##', 199001234, "01 99 00 12 34"],
  ["phone", "[<=9999999]###-####;(###) ###-####", 4155550100, "(415) 555-0100"],
  ["phone", "000\\.000\\.0000", 4155550100, "415.555.0100"],
  ["phone", "\\+#", 33199001234, "+33199001234"],
  ["phone", "0.00E+00", 4155550100, "4155550100"],
  ["phone", "@", 441632960123, "441632960123"],
  ["zip", "0####", 2134, "02134"],
  ["zip", "#,##0.00", 94110, "94110"],
  ["tipping_policy", "0%", 0.18, "18%"],
  ["tipping_policy", '_("$"* #,##0.00_)', 5, "$5.00"],
  ["reference", "dd.mm.yyyy", 45000, "15.03.2023"],
  ["rating", "0", 4.5, 4.5],
  ["service_stations", '0" tills"', 3, 3],
])("a %s in the format %s reads %d as %s", async (field, code, value, expected) => {
  expect(await valueOf(field, styled(value), { formats: [code] })).toBe(expected);
});

test.each(["0", "0.00", '0.0"°"', "0%", "yyyy"])(
  "a position keeps every digit in the format %s",
  async (code) => {
    for (const pair of [
      ["Lat", "Lng"],
      ["Y", "X"],
    ]) {
      const Shops = [
        [...HEADER, ...pair],
        [...SHOP, styled(37.774912), styled(-122.419415)],
      ];
      expect((await read(workbook({ Shops }, {}, { formats: [code] }))).rows).toMatchObject([
        { lat: 37.774912, lng: -122.419415 },
      ]);
    }
  },
);

test("dates may count from 1904, which changes no duration and no date that is written out", async () => {
  const extras = { formats: ["yyyy-mm-dd"], date1904: true };
  expect(await valueOf("reference", styled(42736), extras)).toBe("2021-01-02");
  expect(await valueOf("reference", { xml: 's="4" t="d"><v>2021-01-02T00:00:00</v>' }, extras)).toBe(
    "2021-01-02",
  );
  expect(await valueOf("reference", styled(1.5), { ...extras, formats: ["[h]:mm"] })).toBe("36:00");
});

test.each(['t="inlineStr"', 't="str"', ""])(
  "a cell %s that holds its value twice gives it once",
  async (type) => {
    expect(await valueOf("reference", { xml: `${type}><v>12</v><is><t>12</t></is>` })).toBe("12");
  },
);

test("a merged value belongs to each of its rows, with its format, and to no other", async () => {
  const Shops = [
    ["City", "Zip", ...HEADER],
    ["Boston", { xml: 's="1"><v>2134</v>' }, ...SHOP],
    [null, null, "Books", "2 Oak St"],
    [null, null, "Deli", "3 Elm St"],
  ];
  const { rows } = await read(workbook({ Shops }, {}, { merges: ["B2:B3", "A2:A3"] }));
  expect(rows.map(({ city, zip }) => `${city}|${zip}`)).toEqual(["Boston|02134", "Boston|02134", "|"]);
});

test("neither a heading across the table nor a header of two rows becomes a location", async () => {
  const Shops = [[...HEADER, "Open"], [null, null, "Mon"], ["North side"], SHOP];
  const { rows } = await read(workbook({ Shops }, {}, { merges: ["A1:A2", "B1:B2", "A3:C3"] }));
  expect(rows).toEqual([{ name: "Bakery", street: "1 Main St" }]);
});

test("a range as large as the sheet adds no rows, and too many ranges are refused", async () => {
  const Shops = [
    ["Notes", ...HEADER],
    [null, ...SHOP],
  ];
  const all = "A1:XFD1048576";
  expect(
    (await read(workbook({ Shops }, {}, { merges: [all], links: { [all]: "https://example.org" } }))).rows,
  ).toEqual([{ name: "Bakery", street: "1 Main St" }]);
  const links = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [`A${n + 1}:XFD1048576`, "https://example.org"]),
  );
  await expect(read(workbook({ Shops }, {}, { links }))).rejects.toMatchObject({ code: "import_too_large" });
});

test("ranges are found below a long sheet", async () => {
  const Shops = [[...HEADER, "City"], [...SHOP, "Boston"], ...Array.from({ length: 1000 }, () => SHOP)];
  expect((await read(workbook({ Shops }, {}, { merges: ["C2:C1002"] }))).rows.at(-1)?.city).toBe("Boston");
});

test.each([
  ["website", "Menu", "https://example.org/menu?a=1&b=2", "https://example.org/menu?a=1&b=2"],
  ["website", "example.org", "https://example.org/shop", "https://example.org/shop"],
  ["website", "example.org", "file:///C:/menu.pdf", "https://example.org"],
  ["email", "Write to us", "mailto:shop%40example.org?subject=Hi", "shop@example.org"],
  ["email", "shop@example.org", "https://example.org", "shop@example.org"],
  ["description", "Our menu", "https://example.org/menu", "Our menu"],
])("a %s labelled %s and linked to %s is %s", async (field, label, target, expected) => {
  expect(await valueOf(field, label, { links: { C2: target } })).toBe(expected);
  expect(await valueOf(field, formula(`HYPERLINK("${target}","${label}")`, label))).toBe(expected);
});

test("a linked name keeps its label, even in a formula that was never worked out", async () => {
  const Shops = [HEADER, SHOP, [{ xml: '><f>HYPERLINK("https://example.org","Books")</f><v/>' }, "2 Oak St"]];
  const { rows } = await read(workbook({ Shops }, {}, { links: { A2: "https://example.org" } }));
  expect(rows.map(({ name }) => name)).toEqual(["Bakery", "Books"]);
});

test("a link's formula may be built from its row, and filled down", async () => {
  const first = '<f t="shared" si="0" ref="C2:C3">HYPERLINK("https://example.org/"&amp;A2,"Visit")</f>';
  const Shops = [
    [...HEADER, "Website"],
    [...SHOP, { xml: `t="str">${first}<v>Visit</v>` }],
    ["Books", "2 Oak St", { xml: 't="str"><f t="shared" si="0"/><v>Visit</v>' }],
  ];
  expect((await read(workbook({ Shops }))).rows.map(({ website }) => website)).toEqual([
    "https://example.org/Bakery",
    "https://example.org/Books",
  ]);
});

test("the sheet with names and addresses is read, and not a cover or an empty template", async () => {
  const Cover = [
    ["Name", "Type", "Description"],
    ["Address", "text", "The street address"],
  ];
  const { rows, warnings } = await read(workbook({ Cover, Template: [HEADER], Shops: [HEADER, SHOP] }));
  expect(rows).toEqual([{ name: "Bakery", street: "1 Main St" }]);
  expect(warnings[0]?.message).toContain('Only "Shops" was read');
});
