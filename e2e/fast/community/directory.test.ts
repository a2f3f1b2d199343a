import { randomUUID } from "node:crypto";
import { distanceFrom } from "@/lib/community/locations/geo";
import { apiOf, expect, faultyFields, test } from "../../support/fast";

/** Approves the places under a type of their own, and lists their names by any query. */
async function directoryOf(api, places) {
  const [owner, type] = [await api.member(), `Type ${randomUUID()}`];
  for (const [name, lat, lng] of places) await api.location(owner, { name, lat, lng, type });
  return async (query) =>
    (await api.anonymous.pages(`/locations?type=${type.toUpperCase()}&${query}`)).flatMap(({ locations }) =>
      locations.map(({ name }) => name),
    );
}

test("a search ignores case and accents, and has no wildcards", async ({ api }) => {
  const names = await directoryOf(api, [
    ["TAQUERÍA SUEÑO"],
    ["100% Straße"],
    ["a_b (c\\d)"],
    ["Sam’s 100 ab"],
  ]);
  const found = (search) => names(`search=${encodeURIComponent(search)}`);
  expect(await found("taqueria  sueno")).toEqual(["TAQUERÍA SUEÑO"]);
  expect(await found("STRASSE")).toEqual(["100% Straße"]);
  expect(await found("sam's")).toEqual(["Sam’s 100 ab"]);
  for (const sign of ["%", "％"]) expect(await found(sign)).toEqual(["100% Straße"]);
  for (const sign of ["_", "(", "\\"]) expect(await found(sign)).toEqual(["a_b (c\\d)"]);
});

test("bbox keeps what is inside it, across the 180th meridian too", async ({ api }) => {
  const names = await directoryOf(api, [
    ["SF", 37.77, -122.42],
    ["Suva", -18.1, 178.4],
    ["Apia", -13.8, -171.8],
    ["None"],
  ]);
  expect(await names("bbox=-122.52,37.70,-122.35,37.83")).toEqual(["SF"]);
  expect(await names("bbox=170,-20,-170,-10")).toEqual(["Suva", "Apia"]);
  expect(await names("bbox=-180,-90,180,90&count=1")).toEqual(["SF", "Suva", "Apia"]);
});

test("near orders by distance on the globe, and its pages skip and repeat nothing", async ({ api }) => {
  // At 60° north a degree of longitude is half as long as one of latitude.
  const places = [
    ["None 1"],
    ["North", 61, 179.9],
    ["East", 60, -178.6],
    ["Twin 1", 60, 179.8],
    ["Twin 2", 60, 179.8],
  ];
  const names = await directoryOf(api, [...places, ["None 2"]]);
  for (const count of [1, 2, 100]) {
    expect(await names(`near=60,179.9&count=${count}`)).toEqual([
      "Twin 1",
      "Twin 2",
      "East",
      "North",
      "None 1",
      "None 2",
    ]);
  }
});

test.for([
  ["along a meridian", "37 + n / 1e4", "-122"],
  ["along a parallel", "37", "-122 + n / 1e4"],
  ["along a diagonal", "37 + n / 1e4", "-122 - n / 1e4"],
  ["at one point", "37", "-122"],
  ["at a few points on a line", "37 + n / 200 / 1e3", "-122 + n / 200 / 1e3"],
])("locations stored in order %s keep the map's indexes small", async ([, lat, lng], { stack }) => {
  // A copy, so that each case starts with empty indexes.
  await stack.sql(`DROP TABLE IF EXISTS copied; CREATE TABLE copied (LIKE locations INCLUDING ALL);
    INSERT INTO copied (name, street, search_text, match_key, approval, lat, lng)
    SELECT '', '', '', '', true, ${lat}, ${lng} FROM generate_series(1, 600) n`);
  const sizes = await stack.sql(`SELECT pg_relation_size(indexrelid)::int / 8192 AS pages FROM pg_index
    WHERE indrelid = 'copied'::regclass AND pg_get_indexdef(indexrelid) LIKE '%USING gist%'`);
  expect(sizes).toHaveLength(2);
  for (const { pages } of sizes) expect(pages).toBeLessThan(20);
});

test("near reads only the nearest locations, through its index", async ({ ownStack }) => {
  const stack = await ownStack();
  await stack.sql(`INSERT INTO locations (name, street, search_text, match_key, approval, lat, lng)
    SELECT n, '', '', '', true, 37 + n / 1e4, -122 FROM generate_series(1, 2000) n; ANALYZE locations`);
  const { body } = await apiOf(stack).anonymous.get("/locations?near=37.10002,-122&count=3");
  expect(body.locations.map(({ name }) => name)).toEqual(["1000", "1001", "999"]);

  const { text, values } = distanceFrom({ lat: 37.1, lng: -122 });
  const plan = await stack.sql(
    `EXPLAIN SELECT * FROM locations WHERE approval ORDER BY ${text}, id LIMIT 4`,
    values,
  );
  expect(JSON.stringify(plan)).toContain("Index Scan using locations_on_globe_idx");
});

test("a bad bbox or near is refused by name", async ({ api }) => {
  for (const query of [
    "bbox=1,2,3",
    "bbox=1,4,3,2",
    "bbox=a,b,c,d",
    "bbox=,,,",
    "near=37",
    "near=-122,37",
    "near=,",
  ]) {
    expect(faultyFields(await api.anonymous.get(`/locations?${query}`)), query).toEqual([query.slice(0, 4)]);
  }
});

test("a Link header repeats the filters and nothing else", async ({ api }) => {
  await directoryOf(api, [["One"], ["Two"]]);
  const { headers } = await api.anonymous.get("/locations?count=1&page=0&token=oops");
  expect(headers.get("link")).toMatch(/^<(\/api)?\/locations\?count=1&cursor=[\w-]+>; rel="next"$/);
});

test("admins filter every location by status", async ({ api }) => {
  const [owner, tag] = [await api.member(), randomUUID()];
  for (const approval of [null, true, false])
    await api.location(owner, { name: `${tag} ${approval}` }, approval);
  const approvals = async (status) =>
    (await api.key.get(`/admin/locations?search=${tag}&status=${status}`)).body.locations.map(
      (one) => one.approval,
    );
  expect(await Promise.all(["pending", "approved", "rejected", ""].map(approvals))).toEqual([
    [null],
    [true],
    [false],
    [null, true, false],
  ]);
});
