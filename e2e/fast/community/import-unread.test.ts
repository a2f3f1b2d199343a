// All of the places and people in these files are fictional.
import { expect, ok, test } from "../../support/fast";

const preview = (api, file, query = "") =>
  ok(api.key.post(`/admin/locations/import?dry_run=true${query}`, file));
const PLACE = { name: "Made-up Deli", street: "7 Test St" };

test("hours that have a column for each day are named as unread, and a blank column is not", async ({
  api,
}) => {
  const report = await preview(api, "name,address,mon,tue,wed\nMade-up Deli,7 Test St,closed,9 - 5, ");
  expect(report).toMatchObject({ ignored: ["mon", "tue"], ignored_columns: ["mon", "tue", "wed"] });
  expect(report.sample[0].values).toEqual(PLACE);
});

test("a form's long questions are named as unread, until one is chosen", async ({ api }) => {
  const [phone, about] = ["Shop phone to print on the poster", "A few words of description for the poster:"];
  const file = `Timestamp,Business name,Business address,${phone},${about}\n3/4/2030 8:15:00,Made-up Deli,7 Test St,555 0142,Soup`;
  expect((await preview(api, file)).ignored).toEqual(["Timestamp", phone, about]);
  expect((await preview(api, file, `&column=phone:${phone}`)).ignored).toEqual(["Timestamp", about]);
});

test("a column's only value counts, however far down it is", async ({ api }) => {
  const rows = Array.from({ length: 300 }, (_, n) => ({
    ...PLACE,
    name: `Shop ${n}`,
    tags: [],
    seats: null,
  }));
  expect((await preview(api, [...rows, { ...PLACE, seats: 0 }])).ignored).toEqual(["seats"]);
});

test("a second spelling is unread only where an item has both", async ({ api }) => {
  const items = [PLACE, { name: "Other", address: "8 Test St" }];
  expect((await preview(api, items)).ignored).toEqual([]);
  expect((await preview(api, [...items, { ...PLACE, address: "9 Test St" }])).ignored).toEqual(["address"]);
});

test("a restore does not name the owner or the note, which it reads", async ({ api }) => {
  const file = [
    { ...PLACE, owner_id: "did:privy:cm0fictional0member0000001", review_note: "Fine.", seats: 4 },
  ];
  expect((await preview(api, file, "&restore=true")).ignored).toEqual(["seats"]);
});

test.for([
  [
    { "addr:housenumber": "7", "addr:postcode": "1000" },
    { "contact:housenumber": "9", "addr:zip": "2000" },
    { street: "7 Test St", zip: "1000" },
  ],
  [{ town: "Testville" }, { city: "Elsewhere" }, { city: "Testville" }],
  [
    { homepage: "https://example.org" },
    { website: "https://example.com" },
    { website: "https://example.org" },
  ],
  [
    { "gps lat": 37.5, "gps lng": -122.5 },
    { lat: 38.5, lng: -121.5 },
    { lat: 37.5, lng: -122.5 },
  ],
  [{ tel: "555 0100" }, { telephone: "555 0199" }, { phone: "555 0100" }],
])(
  "of rival columns the fuller is read, and the other is named: %j",
  async ([usual, rare, values], { api }) => {
    const items = [usual, usual, rare].map((tags, n) => ({ name: `Shop ${n}`, street: "Test St", ...tags }));
    const report = await preview(api, items);
    expect(report.sample[0].values).toMatchObject(values);
    expect(report.ignored).toEqual(Object.keys(rare));
  },
);

test("a fuller column that may be a person's does not displace the business's own email", async ({ api }) => {
  const file =
    "name,address,Email,Business email\nA,1 Test St,a@example.org,shop@example.org\nB,2 Test St,b@example.org,";
  expect((await preview(api, file)).columns.email).toBe("Business email");
});
