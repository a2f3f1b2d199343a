// A file never undoes newer work without saying so. All data is fictional.
import { randomUUID } from "node:crypto";
import iconv from "iconv-lite";
import { apiOf, expect, testWith } from "../../support/fast";

const test = testWith({});

const IMPORT = "/admin/locations/import";
const exported = async (api, format = "csv") =>
  (await api.key.get(`/admin/locations/export?format=${format}`)).body;
const send = async (api, file, query = "") => (await api.key.post(`${IMPORT}?${query}`, file)).body;
const stored = async (api, { id }) => (await api.key.get(`/locations/${id}`)).body.location;

test.for(["csv", "geojson"])(
  "a %s export leaves alone what was edited or deleted since, until it is told to overwrite",
  async (format, { api }) => {
    const owner = await api.member();
    const [mine, theirs, gone] = [randomUUID(), randomUUID(), randomUUID()];
    const made = [];
    for (const phone of [mine, theirs, gone]) made.push(await api.location(owner, { phone }));
    const text = await exported(api, format);
    const file = (format === "csv" ? text : JSON.stringify(text)).replace(mine, "555 0101");
    await owner.put("/locations", { id: made[1].id, phone: "555 0102" });
    await owner.delete(`/locations/${made[2].id}`);

    const report = await send(api, file);
    expect(report).toMatchObject({ created: 0, updated: 1, conflicts: 2 });
    expect(report.changes).toMatchObject([
      { outcome: "updated", id: made[0].id, fields: [{ field: "phone", before: mine, after: "555 0101" }] },
      {
        outcome: "conflicts",
        id: made[1].id,
        fields: [{ field: "phone", before: "555 0102", after: theirs }],
      },
      { outcome: "conflicts", id: null, name: made[2].name },
    ]);
    expect(report.warnings).toMatchObject([
      { code: "conflict", message: expect.stringMatching(/changed.*overwrite=true/) },
      { code: "conflict", summary: expect.stringContaining("deleted") },
    ]);
    expect(await stored(api, made[1])).toMatchObject({ phone: "555 0102" });

    expect(await send(api, file), "its own edit is no conflict").toMatchObject({ updated: 0, conflicts: 2 });
    const restore = await send(api, file, "restore=true&dry_run=true");
    expect(restore).toMatchObject({ created: 1, updated: 1, conflicts: 0 });
    expect(await send(api, file, "overwrite=true")).toMatchObject({ created: 1, updated: 1, conflicts: 0 });
    expect(await stored(api, made[1])).toMatchObject({ phone: theirs });
  },
);

test("the revision is an export's last column, and is no conflict in a new deployment", async ({
  api,
  ownStack,
}) => {
  await api.location(await api.member());
  const file = await exported(api);
  expect(file).toMatch(/^.*,owner_id,revision\r\n/);
  const { created, conflicts, changes } = await send(apiOf(await ownStack()), file);
  expect([conflicts, created > 0, changes.length]).toEqual([0, true, created]);
});

test("a revision that can't be read costs its row, and a blank one is not compared", async ({ api }) => {
  const { id } = await api.location(await api.member());
  const file = (revision) => `sfluv_id,phone,revision\n${id},555 0100,${revision}`;
  expect(await send(api, file("two"))).toMatchObject({ errors: [{ row: 2, field: "revision" }] });
  expect(await send(api, file(""))).toMatchObject({ updated: 1 });
});

test("a conflict tells a key that may only write nothing of a private field", async ({ api }) => {
  const { id } = await api.location(await api.member(), { admin_phone: "555 0199" });
  const writer = await api.scoped("locations:write");
  for (const admin_phone of ["555 0199", "555 0000"]) {
    const { body } = await writer.post(IMPORT, [{ sfluv_id: id, revision: 1, admin_phone }]);
    expect(body).toMatchObject({ conflicts: 1, changes: [{ fields: [] }] });
  }
});

test("without its ID, a blank clears nothing on a member's location", async ({ api }) => {
  const added = { lat: 37.7, lng: -122.4, phone: "555 0100", opening_hours: ["Mon 9-5"] };
  const place = await api.location(await api.member(), added);
  const file = (id) => `sfluv_id,name,address,lat,lng,phone,hours\n${id},${place.name},${place.street},,,,`;
  expect(await send(api, file(""))).toMatchObject({ unchanged: 1 });
  expect(await send(api, file(place.id))).toMatchObject({ updated: 1 });
  expect(await stored(api, place)).toMatchObject({ lat: null, phone: "", opening_hours: [] });
});

test("a new row with a stored location's name and position is warned of", async ({ api }) => {
  const name = `Shop ${randomUUID()}`;
  await send(api, [{ name, street: "7 Test St", lat: 37.7, lng: -122.4 }]);
  const { created, warnings } = await send(api, [
    { name: name.toUpperCase(), street: "Test St", lat: 37.70001, lng: -122.4 },
    { name, street: "9 Other St", lat: 37.7, lng: -122.5 },
  ]);
  expect(created).toBe(2);
  expect(warnings).toMatchObject([{ row: 1, message: expect.stringContaining("same name and position") }]);
});

test("an edited approval is warned of, and the preview names what approving would publish", async ({
  api,
}) => {
  const owner = await api.member();
  const [listed, waiting, other] = [
    await api.location(owner),
    await api.location(owner, {}, null),
    await api.location(owner, {}, null),
  ];
  const rowOf = ({ id, name, street, revision }, approval) => ({
    sfluv_id: id,
    name,
    street,
    approval,
    revision,
  });
  const file = [rowOf(listed, false), rowOf(waiting, true), rowOf(other, null)];
  expect(await send(api, file)).toMatchObject({
    unchanged: 3,
    warnings: [1, 2].map((row) => ({ row, field: "approval", code: "approval_ignored" })),
  });
  expect(await send(api, file, "approve=true")).toMatchObject({
    published: 2,
    changes: [waiting, other].map(({ name }) => ({
      name,
      fields: [{ field: "approval", before: null, after: true }],
    })),
  });
  expect(await send(api, file, "approve=true")).toMatchObject({ unchanged: 3, conflicts: 0 });
});

test("a letter that Windows-1252 lacks is no edit, and another phone number is one", async ({ api }) => {
  const place = await api.location(await api.member(), { name: "Phở Café", phone: "415-555-0110" });
  const saved = (await exported(api)).replace("\ufeff", "").replace("415-555-0110", "510.555.0115");
  const { changes } = await send(api, iconv.encode(saved, "windows-1252"));
  expect(changes).toMatchObject([{ id: place.id, fields: [{ field: "phone" }] }]);
});

test("notes on the whole file come first, and count the rows with no position", async ({ api }) => {
  const file = `name,address,lat,lng\nPlaced,1 Elm St,37.7,-122.4${"\nUnplaced,1 Elm St,,".repeat(1002)}`;
  const { warnings, warning_count } = await send(api, file, "dry_run=true");
  expect([warnings.length, warning_count]).toEqual([1000, 1002]);
  expect(warnings[0]).toMatchObject({
    row: null,
    message: expect.stringContaining("1 of the 2 new locations"),
  });
});

test("a handover and a note each raise the revision, so an older verdict or row is refused", async ({
  api,
}) => {
  const [first, next] = [await api.member(), await api.member()];
  const { id } = await api.location(first);
  const review = (fields) => api.key.put("/admin/locations", { id, ...fields });
  const { revision } = (await review({ review_note: "" })).body.location;
  expect((await review({ review_note: "Call first" })).body.location.revision).toBe(revision + 1);
  expect((await review({ owner_id: next.did })).body.location.revision).toBe(revision + 2);
  expect((await review({ review_note: "For the first", revision: revision + 1 })).status).toBe(409);
  const row = { sfluv_id: id, revision: revision + 1, owner_id: first.did, reference: "For the first" };
  expect(await send(api, [row])).toMatchObject({ conflicts: 1 });
});

test("an ID that a failed import used up is not taken for a deleted location", async ({ api }) => {
  const [{ id }] = await api.stack.sql("SELECT nextval('locations_id_seq')::int AS id");
  const row = { sfluv_id: id, revision: 1, name: randomUUID(), street: "1 Elm St" };
  expect(await send(api, [row])).toMatchObject({ created: 1, conflicts: 0 });
});

test("an edit by ID is warned of when no revision was read", async ({ api }) => {
  const { id } = await api.location(await api.member());
  const warned = { updated: 1, warnings: [{ row: null, field: "revision" }] };
  expect(await send(api, `sfluv_id,phone\n${id},555 0100`)).toMatchObject(warned);
  expect(await send(api, `sfluv_id,phone,revision\n${id},555 0101,1`, "column=revision:")).toMatchObject(
    warned,
  );
});

test("a renamed shop's old row is warned of, but not a neighbour in a file that lists both", async ({
  api,
}) => {
  const shop = { name: "Renamed", street: `1 ${randomUUID()} St`, lat: 37.7, lng: -122.4, phone: "555 0100" };
  await send(api, [shop]);
  const warningsOf = async (...rows) => (await send(api, rows, "dry_run=true")).warnings;
  const warned = [{ row: 1, message: expect.stringContaining("same address") }];
  expect(await warningsOf({ ...shop, name: "Old", phone: "" })).toMatchObject(warned);
  expect(await warningsOf({ ...shop, name: "Old", lat: 37.8 })).toMatchObject(warned);
  expect(await warningsOf({ ...shop, name: "Old", lat: 37.8, phone: "" })).toEqual([]);
  expect(await warningsOf({ ...shop, name: "Next door" }, shop)).toEqual([]);
});

test("an edited owner_id and a copied ID each say what happened and what to do", async ({ api }) => {
  const [owner, other] = [await api.member(), await api.member()];
  const { id, name, street } = await api.location(owner);
  const row = { sfluv_id: id, name, street, owner_id: other.did, reference: "Flyer" };
  expect(await send(api, [row, { ...row, name: "Copied" }])).toMatchObject({
    unchanged: 1,
    duplicates: 1,
    warnings: [
      { row: 1, field: "owner_id", message: expect.stringMatching(/not applied, nor were reference\. Hand/) },
      { row: 2, message: expect.stringContaining("clear its sfluv_id") },
    ],
  });
});

test("a coordinate whose 15th digit was rounded the other way is no edit", async ({ api }) => {
  const { id } = await api.location(await api.member(), { lat: 37.77492950000005, lng: -122.4194155000005 });
  for (const last of ["0", "1"]) {
    const file = `sfluv_id,lat,lng\n${id},37.774929500000${last},-122.41941550000${last}`;
    expect(await send(api, file)).toMatchObject({ unchanged: 1 });
  }
});
