import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { LocationFields } from "@/lib/community/locations/schemas";
import { apiOf, expect, test } from "../../support/fast";

const IMPORT = "/admin/locations/import";
const download = async (stack, format) => {
  const headers = { "X-Admin-Key": stack.adminKey };
  const response = await fetch(`${stack.url}/admin/locations/export?format=${format}`, { headers });
  expect(response.headers.get("content-disposition")).toMatch(`.${format}"`);
  return Buffer.from(await response.arrayBuffer());
};

const piece = fc.constantFrom(
  ...[
    "=SUM(A1)",
    "+14155550100",
    "-122.41",
    "02134",
    "@a",
    "＝",
    "'",
    '"',
    ",",
    ";",
    "\t",
    "\n",
    "\r\n",
    "\r",
  ],
  ...["#N/A", "1.4E+10", "[", '["a"]', "name", "null", " ", "\ufeff", "\ufffd", "é", "e\u0301", "😀", "\\"],
);
const anyText = fc
  .array(fc.oneof({ weight: 4, arbitrary: piece }, fc.string({ unit: "binary", maxLength: 4 })), {
    maxLength: 4,
  })
  .map((pieces) => pieces.join("").replaceAll("\0", ""));
const filledText = anyText.filter((text) => text.trim() !== "");
const between = (min, max) => fc.double({ min, max, noNaN: true });
const anyLocation = fc
  .tuple(
    fc.record({
      ...Object.fromEntries(Object.keys(LocationFields.shape).map((field) => [field, anyText])),
      ...Object.fromEntries(
        ["website", "image_url", "maps_page"].map((field) => [
          field,
          fc.option(fc.webUrl({ withQueryParameters: true })),
        ]),
      ),
      name: fc.oneof(filledText, fc.constant("Twin")),
      street: fc.oneof(filledText, fc.constant("1 Main St")),
      city: fc.oneof(anyText, fc.constant("")),
      email: fc.option(fc.emailAddress()),
      admin_email: fc.constantFrom("", "=a@example.org"),
      rating: fc.option(between(0, 5)),
      service_stations: fc.option(fc.nat()),
      opening_hours: fc.array(anyText, { maxLength: 3 }),
    }),
    fc.option(fc.tuple(between(-90, 90), between(-180, 180))),
  )
  .map(([fields, point]) => ({ ...fields, lat: point?.[0] ?? null, lng: point?.[1] ?? null }));

test(
  "exporting and importing again changes nothing, in either format",
  { tags: ["bulk"] },
  async ({ ownStack }) => {
    const stack = await ownStack();
    const api = apiOf(stack);
    const owner = await api.member();
    const everything = () => stack.sql("SELECT * FROM locations ORDER BY id");

    const property = fc.asyncProperty(fc.array(anyLocation, { maxLength: 10 }), async (locations) => {
      await stack.sql("DELETE FROM locations");
      for (const [n, fields] of locations.entries()) {
        await api.location(owner, { ...fields, address: fields.street }, [null, true, false][n % 3]);
      }
      const before = await everything();
      for (const format of ["csv", "geojson"]) {
        const { body } = await api.key.post(IMPORT, await download(stack, format));
        const nothing = { created: 0, updated: 0, duplicates: 0, errors: [] };
        expect(body, format).toMatchObject({ ...nothing, unchanged: locations.length });
        expect(await everything()).toEqual(before);
      }
    });
    await fc.assert(property, { seed: 20_240_607, numRuns: 25, examples: [[[]]], endOnFailure: true });
  },
);

test(
  "an export holds no formula, keeps numbers as numbers, and restores what it held",
  { tags: ["bulk"] },
  async ({ ownStack }) => {
    const stack = await ownStack();
    const api = apiOf(stack);
    const row = {
      name: "=SUM(A1)",
      street: "a;=B2",
      phone: "+14155550100",
      zip: "02134",
      lat: 37.5,
      lng: -122.41,
    };
    const more = Array.from({ length: 999 }, (_, n) => ({ name: `Shop ${n}`, street: "1 Main St" }));
    await api.key.post(IMPORT, [{ ...row, opening_hours: ["Mon 9-5", "Tue 9-5"] }, ...more]);

    const files = [await download(stack, "csv"), await download(stack, "geojson")];
    expect(parse(files[0], { bom: true, columns: true })[0]).toMatchObject({
      ...{ name: "'=SUM(A1)", street: "a;'=B2", phone: "'+14155550100", zip: "02134", lng: "-122.41" },
      opening_hours: "Mon 9-5\nTue 9-5",
    });
    expect(JSON.parse(String(files[1])).features[0].geometry.coordinates).toEqual([-122.41, 37.5]);
    for (const file of files) {
      await stack.sql("DELETE FROM locations");
      expect((await api.key.post(`${IMPORT}?overwrite=true`, file)).body.created).toBe(1000);
      expect((await api.key.get("/admin/locations?count=1")).body.locations).toMatchObject([row]);
    }
  },
);
