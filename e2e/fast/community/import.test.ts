import { randomUUID } from "node:crypto";
import { holdBack } from "../../support/access";
import { expect, faultyFields, outcome, test } from "../../support/fast";

const IMPORT = "/admin/locations/import";
const counts = ({ body }) => [body.created, body.updated, body.unchanged, body.duplicates];
const find = async (api, tag) => (await api.key.get(`/admin/locations?search=${tag}`)).body.locations;

test("an import is all or nothing, and a dry run reports what the real one then does", async ({ api }) => {
  const tag = randomUUID();
  const file = `Name,Address,Notes\n${tag} A,1 Main St,x\n${tag} B,,x\n${tag}  a,1 MAIN ST,x\n${tag} C,3 Main St,x`;
  const refused = await api.key.post(IMPORT, file);
  expect(outcome(refused)).toBe("422 import_invalid");
  expect(refused.body.errors).toEqual([{ row: 3, field: "street", message: "Is required." }]);
  expect(faultyFields(await api.key.post(`${IMPORT}?skip_invalid=true&dryrun=true`, file))).toEqual([
    "dryrun",
  ]);
  const preview = await api.key.post(`${IMPORT}?skip_invalid=true&dry_run=true`, file);
  expect(await find(api, tag)).toEqual([]);

  const done = await api.key.post(`${IMPORT}?skip_invalid=true`, file);
  expect(done.body).toEqual(preview.body);
  expect(counts(done)).toEqual([2, 0, 0, 1]);
  expect(done.body).toMatchObject({
    columns: { name: "Name", street: "Address" },
    ignored_columns: ["Notes"],
  });
  expect(await find(api, tag)).toMatchObject([
    { name: `${tag} A`, approval: null, owner_id: null, opening_hours: [] },
    { name: `${tag} C` },
  ]);
  expect(counts(await api.key.post(`${IMPORT}?skip_invalid=true`, file))).toEqual([0, 0, 2, 1]);
});

test("a space inside a word makes another name", async ({ api }) => {
  const tag = randomUUID();
  const file = `name,address\n${tag},75 1 st St\n${tag},75 1st St\n${tag},75  1ST st`;
  expect(counts(await api.key.post(IMPORT, file))).toEqual([2, 0, 0, 1]);
});

test("a row updates the location with its ID, Google ID or name, and only the fields it has", async ({
  api,
}) => {
  const [owner, tag] = [await api.member(), randomUUID()];
  const fields = { phone: "555 0100", description: "Kept", zip: "02134" };
  const made = [];
  for (const name of "ABC")
    made.push(await api.location(owner, { ...fields, name: `${tag} ${name}`, google_id: tag + name }));
  const file = `sfluv_id,google_id,name,address,phone,zip
    ${made[0].id},${tag}A,${tag} Renamed,1 Main St,555 0101,2134
    ,${tag}B,${tag} B,2 Moved St,,02134
    ,,${tag} C,1 Main St,555 0100,02134`;
  const done = await api.key.post(IMPORT, file);
  expect(counts(done)).toEqual([0, 2, 1, 0]);
  const kept = { ...fields, approval: true, owner_id: owner.did, revision: 3 };
  expect(await find(api, tag)).toMatchObject([
    { ...kept, name: `${tag} Renamed`, phone: "555 0101" },
    { ...kept, street: "2 Moved St" },
    { ...kept, google_id: `${tag}C`, revision: 2 },
  ]);
  expect(await find(api, `${tag} renamed`)).toHaveLength(1);

  const entries = (await api.key.get("/admin/audit?count=3")).body;
  expect(entries.map(({ request_id }) => request_id)).toEqual(
    Array(3).fill(done.headers.get("x-request-id")),
  );
  expect(entries[0]).toMatchObject({ action: "location.import", changes: { updated: { after: 2 } } });
  expect(entries.find(({ target }) => target === String(made[0].id)).changes).toEqual({
    name: { before: `${tag} A`, after: `${tag} Renamed` },
    phone: { before: "555 0100", after: "555 0101" },
  });
});

test("an ID from another deployment does not overwrite the location that has it here", async ({ api }) => {
  const owner = await api.member();
  const [one, other] = [await api.location(owner), await api.location(owner, { address: "2 Oak St" })];
  const answer = await api.key.post(IMPORT, [{ sfluv_id: one.id, name: other.name, address: other.street }]);
  expect(outcome(answer)).toBe("422 import_invalid");
  expect(answer.body.errors).toMatchObject([{ row: 1, field: "sfluv_id" }]);
});

test("approve publishes a member's location only by its ID, with all that a reviewer checks", async ({
  api,
}) => {
  const [member, tag] = [await api.member(), randomUUID()];
  const pending = await api.location(member, { name: `${tag} A`, website: "https://example.org" }, null);
  const rejected = await api.location(member, { name: `${tag} B` }, false);
  const approve = (...rows) =>
    api.key.post(
      `${IMPORT}?approve=true`,
      rows.map((row) => ({ address: "1 Main St", ...row })),
    );
  const approvals = async () => (await find(api, tag)).map(({ approval }) => approval);
  const isMerchant = async () => (await member.get("/users")).body.user.is_merchant;
  await api.key.post(IMPORT, [{ name: `${tag} C`, address: "1 Main St" }]);

  const { name, website, id } = pending;
  const first = await approve(
    { name, website },
    { sfluv_id: rejected.id },
    { name: `${tag} C` },
    { name: `${tag} D` },
  );
  expect(first.body.warnings).toMatchObject([
    { row: 1, field: "approval" },
    { row: 2, field: "approval" },
  ]);
  await approve({ sfluv_id: id, name });
  expect([await approvals(), await isMerchant()]).toEqual([[null, false, true, true], false]);
  await approve({ sfluv_id: id, name, website });
  expect([await approvals(), await isMerchant()]).toEqual([[true, false, true, true], true]);
});

test("a key that may only write can't read a private field, or test a guess at one", async ({ api }) => {
  const { id } = await api.location(await api.member(), { admin_phone: "555 0199", reference: "Secret" });
  const guess = (client, admin_phone) =>
    client.post(`${IMPORT}?dry_run=true`, [{ sfluv_id: id, admin_phone }]);
  const writer = await api.scoped("locations:write");
  const [right, wrong] = [await guess(writer, "555 0199"), await guess(writer, "555 0000")];
  // `plan` digests the guess itself. erased-stays-erased.test.ts shows that the stored value has no part in it.
  const [ofRight, ofWrong] = [right, wrong].map(({ body }) => JSON.stringify({ ...body, plan: null }));
  expect(ofRight.replace("0199", "0000")).toBe(ofWrong);
  expect(JSON.stringify(wrong.body)).not.toMatch(/0199|Secret/);
  expect(counts(await guess(api.key, "555 0199"))).toEqual([0, 0, 1, 0]);
});

test("a member who submits a shop's name first is not handed its private fields", async ({ api }) => {
  const member = await api.member();
  const { id, name, address } = await api.location(member, {}, null);
  const row = { name, address, phone: "555 0100", admin_email: "private@example.org" };
  const seen = async () => (await member.get(`/locations/${id}`)).body.location;

  const { body } = await api.key.post(IMPORT, [row]);
  expect(body.warnings).toMatchObject([{ row: 1, message: expect.stringContaining("private fields") }]);
  expect(await seen()).toMatchObject({ phone: "555 0100", admin_email: "" });
  await api.key.post(IMPORT, [{ ...row, sfluv_id: id }]);
  expect((await seen()).admin_email).toBe("private@example.org");
});

test("a member who gives another shop's Google ID is not handed its listing", async ({ api }) => {
  const [member, google_id] = [await api.member(), randomUUID()];
  const { id } = await api.location(member, { google_id });
  const row = {
    google_id,
    name: `Famous ${google_id}`,
    address: "9 Other St",
    admin_email: "private@example.org",
  };
  const { body } = await api.key.post(`${IMPORT}?approve=true`, [row]);
  expect(body.warnings).toContainEqual(expect.objectContaining({ row: 1, field: "google_id" }));
  await api.key.post(`${IMPORT}?approve=true`, [row]);
  expect((await member.get(`/locations/${id}`)).body.location).toMatchObject({
    name: row.name,
    approval: null,
    admin_email: "",
  });
});

test("a row with a Google ID and no name leaves a member's location listed, without its private fields", async ({
  api,
}) => {
  const [member, google_id] = [await api.member(), randomUUID()];
  const { id } = await api.location(member, { google_id });
  const file = `sfluv_id,google_id,phone,admin_email\n,${google_id},555 0100,private@example.org`;
  expect((await api.key.post(IMPORT, file)).body.warnings).toMatchObject([
    { message: expect.stringContaining("private fields") },
  ]);
  expect((await member.get(`/locations/${id}`)).body.location).toMatchObject({
    approval: true,
    phone: "555 0100",
    admin_email: "",
  });
});

test("each location that an import creates has its own audit entry", async ({ api }) => {
  const tag = randomUUID();
  await api.key.post(`${IMPORT}?approve=true`, `name,address\n${tag} A,1 Main St\n${tag} B,2 Main St`);
  const made = await find(api, tag);
  expect(made).toHaveLength(2);
  for (const { id, name } of made) {
    expect((await api.key.get(`/admin/audit?action=location.create&target=${id}`)).body).toMatchObject([
      { key: "ADMIN_KEY", changes: { name: { before: null, after: name }, approval: { after: true } } },
    ]);
  }
});

test("a file that is announced as too large is refused without waiting behind another import", async ({
  api,
  stack,
}) => {
  const finish = await holdBack(`${stack.url}${IMPORT}?dry_run=true`, api.key.headers, [
    { name: "Slow", address: "1 Main St" },
  ]);
  const oversized = await api.key.with({ "Content-Length": "30000000" }).post(IMPORT, "name,address");
  expect([oversized.status, (await finish()).status]).toEqual([413, 200]);
});

test("a huge cell where a number belongs costs only its own value", async ({ api }) => {
  const row = { name: "Wide cell", address: "1 Main St", lat: `1${" ".repeat(500_000)}1`, lng: 1 };
  const { body } = await api.key.post(`${IMPORT}?dry_run=true`, [row]);
  expect(body).toMatchObject({ created: 1, warnings: [{ field: "lat" }] });
});
