import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { declaring, workbook } from "@/e2e/support/workbook";
import { readEntries } from "./read";
import { inRowOrder, newReport } from "./report";
import { ImportOptions } from "./schemas";

async function read(file, options = {}) {
  const report = newReport();
  const entries = await readEntries(Buffer.from(file), ImportOptions.parse(options), report);
  const rows = entries.map(({ fields }) => fields);
  return { ...inRowOrder(report), rows, numbers: entries.map(({ row }) => row) };
}

const notes = (list) => list.map(({ row, field }) => `${row} ${field}`);
const refused = (code, words) => ({ code, message: expect.stringContaining(words) });

const ROWS = [
  { name: "Café Niño", street: "1 Main St, Unit 2", zip: "02134", lat: 37.7749, lng: -122.4194 },
  { name: "Joe’s", street: "2 Oak St", zip: "", lat: null, lng: null },
];
const CSV =
  'name,address,zip,lat,lng\nCafé Niño,"1 Main St, Unit 2",02134,37.7749,-122.4194\nJoe’s,2 Oak St,,,\n';
const SEMICOLONS =
  "name;address;zip;lat;lng\nCafé Niño;1 Main St, Unit 2;02134;37,7749;-122,4194\nJoe’s;2 Oak St;;0;0";
const HEADER = ["name", "address", "zip", "lat", "lng"];
const SECOND = ["Joe’s", "2 Oak St"];

test("items may mix the two spellings, and a feature with no geometry keeps its properties' position", async () => {
  const place = { street: "1 Main St", lat: 37.7, lng: -122.4 };
  const spelledOut = { address: "1 Main St", latitude: 37.7, longitude: -122.4 };
  const point = { type: "Point", coordinates: [-122.4, 37.7] };
  const features = [
    { geometry: null, properties: { name: "A", ...spelledOut } },
    { geometry: point, properties: { name: "B", street: "1 Main St" } },
  ];
  for (const file of [
    { features },
    [
      { name: "A", ...spelledOut },
      { name: "B", ...place },
    ],
  ]) {
    expect((await read(JSON.stringify(file))).rows).toEqual([
      { name: "A", ...place },
      { name: "B", ...place },
    ]);
  }
});

describe("the same rows come from", () => {
  test.each(
    Object.entries({
      "UTF-8": CSV,
      "UTF-8 with a mark": `\ufeff${CSV}`,
      "UTF-16 with a mark": iconv.encode(CSV, "utf-16le", { addBOM: true }),
      "big-endian UTF-16 with no mark": iconv.encode(CSV, "utf-16be"),
      "Windows-1252": iconv.encode(CSV, "windows-1252"),
      CRLF: CSV.replaceAll("\n", "\r\n"),
      "bare CR": CSV.replaceAll("\n", "\r"),
      "semicolons and decimal commas": SEMICOLONS,
      tabs: SEMICOLONS.replaceAll(";", "\t"),
      "Excel's sep= line": `sep=;\r\n${SEMICOLONS}`,
      "a title and blank rows": `Merchants, 2030\n\n,,,,\n${CSV.replace("\nJoe", "\n\n,,,,\nJoe")}`,
      "other headers": CSV.replace(/.*/, " Business Name ,STREET_ADDRESS,Postal Code,Latitude,Lon"),
      "degrees and hemispheres": CSV.replace("37.7749,-122.4194", "37.7749° N,122.4194° W"),
      "full-width digits": CSV.replace("37.7749", "３７．７７４９"),
      "a JSON array": JSON.stringify(ROWS),
      "the API's own list": JSON.stringify({ locations: ROWS }),
      "a list under any key": JSON.stringify({ updated: "2030-01-05", tags: ["a"], stores: ROWS }),
      "a list two keys down": JSON.stringify({ ok: true, result: { total: 2, records: ROWS } }),
      "points that hold their address": JSON.stringify(
        ROWS.map(({ name, lat, lng, ...address }) => ({
          name,
          location: { ...address, type: "Point", coordinates: [lng ?? 0, lat ?? 0] },
        })),
      ),
      "cells that were wrapped": CSV.replace("Café Niño", '"Café\r\nNiño"').replace("St, Unit", "St, \nUnit"),
      GeoJSON: JSON.stringify({
        features: ROWS.map(({ lat, lng, ...properties }) => ({
          type: "Feature",
          properties,
          geometry: lat && { type: "Point", coordinates: [lng, lat, 12] },
        })),
      }),
      "a workbook": workbook({
        Shops: [HEADER, ["Café Niño", "1 Main St, Unit 2", "02134", 37.7749, -122.4194], SECOND],
      }),
      "a workbook with a cover sheet, formats, rich text and formulas": workbook({
        Cover: [["Our merchants"]],
        Shops: [
          ["As of May"],
          [],
          HEADER,
          [
            { xml: 't="inlineStr"><is><r><t>Café </t></r><r><t>Ni_x00F1_o</t></r><rPh><t>x</t></rPh></is>' },
            { xml: 't="str"><f>A9</f><v>1 Main St, Unit 2</v>' },
            { xml: 's="1"><v>2134</v>' },
            { xml: 's="3"><v>37.774900000000002</v>' },
            -122.4194,
          ],
          SECOND,
        ],
      }),
    }),
  )("%s", async (_, file) => {
    expect(await read(file)).toMatchObject({ rows: ROWS, errors: [] });
  });
});

test("a guess at the encoding is reported, and a doubtful one is refused until it is named", async () => {
  const code = "encoding_unknown";
  const { warnings } = await read(iconv.encode(CSV, "windows-1252"));
  expect(warnings[0]).toMatchObject({ code, message: expect.stringContaining("Café Niño") });
  for (const [name, encoding] of [
    ["Пекарня", "windows-1251"],
    ["Café", "macintosh"],
    ["喫茶店さくら", "shift_jis"],
  ]) {
    const file = iconv.encode(`name,address\n${name},1 Main St`, encoding);
    await expect(read(file)).rejects.toMatchObject(refused("import_unreadable", "encoding="));
    await expect(read(file)).rejects.toMatchObject({ options: { members: { errors: [{ code }] } } });
    expect((await read(file, { encoding })).rows[0].name).toBe(name);
  }
});

test.each([
  ["is empty", " \n\n", "empty"],
  ["mixes encodings", Buffer.concat([Buffer.from(CSV), Buffer.from("Caf\xe9,3 Elm", "latin1")]), "mixes"],
  ["never closes a quote", 'name,address\nA,1 Main\n"B,2 Main\nC,3 Main', "Row 3"],
  ["closes a quote rows later", 'name,address\n"B,2 Main\nC,3 Main\n"D",4 Main', "Row 2"],
  ["is one endless row", ",".repeat(3_000_000), "over 1 MiB"],
  ["is JSON that is cut off", JSON.stringify(ROWS).slice(0, -9), "cut off"],
  ["is JSON on separate lines", ROWS.map((row) => JSON.stringify(row)).join("\n"), "not valid"],
  ["is JSON that nests without end", "[".repeat(3_000_000), "32 levels"],
  ["is JSON under a comment", `// Shops\n${JSON.stringify(ROWS)}`, "comment"],
  ["is JSON with no list", '{"name":"A"}', "no locations"],
  ["is JSON with two lists", JSON.stringify({ open: ROWS, closed: ROWS }), '"open", "closed"'],
  [
    "is JSON with its rows apart from its columns",
    '{"meta":{},"data":[["A","1 Main"]]}',
    "Download it as CSV",
  ],
  ["is a script", `// Shops\nvar shops = {"features":[]};`, "JavaScript"],
  ["is a callback", `show(${JSON.stringify(ROWS)})`, "JavaScript"],
  ["is an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), ".xls"],
  ["is half a workbook", workbook({ Shops: [HEADER] }).subarray(0, 500), "damaged"],
  ["is a picture", Buffer.from("89504e470d0a1a0a0000000d", "hex"), "not CSV"],
  ["is a form", '--x\r\nContent-Disposition: form-data; name="file"\r\n\r\nname,address', "--data-binary"],
])("a file that %s is refused, with the cause", async (_, file, words) => {
  await expect(read(file)).rejects.toMatchObject(refused("import_unreadable", words));
});

test("with no column for the name, the error lists the headers, and a choice settles it", async () => {
  const file = "Who,Where,Phone\nAda's,1 Main St,555";
  await expect(read(file)).rejects.toMatchObject(
    refused("import_invalid", '"Who", "Where", "Phone". Choose one with column=name:Header'),
  );
  const chosen = await read(file, { column: ["name:who", "address:Where", "phone:"] });
  expect(chosen.rows).toEqual([{ name: "Ada's", street: "1 Main St" }]);
  expect(chosen).toMatchObject({ columns: { name: "Who", street: "Where" }, ignored_columns: ["Phone"] });
});

test("two columns with one header are not chosen between silently", async () => {
  const file = "Name,Address,Name\nAda,1 Main St,Ada's Bakery";
  await expect(read(file)).rejects.toMatchObject(refused("import_invalid", "Both"));
  expect((await read(file, { column: "name:Name (column 3)" })).rows[0].name).toBe("Ada's Bakery");
});

test("a bad optional value costs only itself, and a bad name, address or row width costs the row", async () => {
  const result = await read(
    [
      "name,address,website,phone,lat,lng",
      "A,1 Main,javascript:alert(1),1.41556E+10,-122.4,37.7",
      "",
      "B, ,,,,",
      "#N/A,3 Main,,,,",
      "D,4 Main, Unit 5,,,37.7,-122.4",
      'E 12" Pizza,5 Main,example.org,ask,37.7,west',
    ].join("\n"),
  );
  expect(result.rows).toEqual([
    { name: "A", street: "1 Main" },
    { name: 'E 12" Pizza', street: "5 Main", website: "https://example.org", phone: "ask" },
  ]);
  expect(notes(result.errors)).toEqual(["4 street", "5 name", "6 row"]);
  expect(notes(result.warnings)).toEqual(["2 phone", "2 website", "2 lat", "7 lng"]);
  expect(result.warnings[2].message).toContain("swapped");
});

test("a range of hours that was wrapped is one line, and a list or a description keeps its lines", async () => {
  const file =
    'name,address,description,hours\nA,1 Main,"One\nTwo","Mon 9am -\n2pm\nTue 9\n- 5\n- Wed 9 to\n5"';
  expect((await read(file)).rows).toMatchObject([
    { description: "One\nTwo", opening_hours: ["Mon 9am - 2pm", "Tue 9 - 5", "- Wed 9 to 5"] },
  ]);
});

test("a NUL costs its own row, not the file", async () => {
  const result = await read("name,address\nA\0,1 Main\nB,2 Main");
  expect([result.numbers, notes(result.errors)]).toEqual([[3], ["2 name"]]);
});

test("a workbook's date reads as a date, and a formula with no result is not taken for a blank", async () => {
  const row = ["A", "1 Main", { xml: 's="2"><v>45540</v>' }, { xml: "><f>B9</f>" }];
  const result = await read(workbook({ Shops: [["name", "address", "hours", "phone"], row] }));
  expect(result.rows).toEqual([{ name: "A", street: "1 Main", opening_hours: ["9/5/24"] }]);
  expect(notes(result.warnings)).toEqual(["2 phone"]);
});

test("100,000 rows are read, and one more is refused", { tags: ["bulk"] }, async () => {
  const file = `name,address\n${"A,1\n".repeat(100_000)}`;
  expect((await read(file)).numbers.at(-1)).toBe(100_001);
  for (const larger of [`${file}A,1`, `[${"{},".repeat(100_000)}{}]`]) {
    await expect(read(larger)).rejects.toMatchObject(refused("import_too_large", "100,000 rows"));
  }
});

test("a workbook is held to its limits, whatever size it declares", async () => {
  const sheet = "xl/sheet0.xml";
  const padded = workbook({ Shops: [] }, { [sheet]: `<a>${"<b/>".repeat(100_000)}</a>` });
  await expect(read(declaring(padded, sheet, 2 ** 30))).rejects.toMatchObject(
    refused("import_too_large", "250 MiB"),
  );
  await expect(read(declaring(padded, sheet, 1000))).rejects.toMatchObject(
    refused("import_unreadable", "damaged"),
  );

  const endless = workbook({ Shops: [] }, { [sheet]: `<a><t>${"x".repeat(3_000_000)}</t></a>` });
  await expect(read(endless)).rejects.toMatchObject(refused("import_too_large", "1 MiB"));

  const again = ["A", "1 Main", { xml: 't="s"><v>2</v>' }];
  const repeated = workbook({ Shops: [["name", "address", "x".repeat(30_000)], ...Array(3000).fill(again)] });
  await expect(read(repeated)).rejects.toMatchObject(refused("import_too_large", "64 MiB"));
});
