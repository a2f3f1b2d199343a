import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { LocationFields, PublicLocation } from "@/lib/community/locations/schemas";
import { auditOf, codeOf, signIn } from "../../support/access";
import { type Api, apiOf, expect, newDid, testWith } from "../../support/fast";
import { dump, newDatabase, sql } from "../../support/run";

const test = testWith({});

const IMPORTS = ["/admin/locations/import?overwrite=true", "/admin/locations/import?restore=true"];
const mark = () => `${newDid().slice(-12)}@example.org`;
const shop = (fields = {}) => ({ name: `Shop ${newDid()}`, street: "1 Main St", ...fields });
const review = (api: Api, fields) => api.key.put("/admin/locations", fields);
const erase = async (api: Api, { did }) =>
  expect(await codeOf(api.key.delete(`/admin/users/${did}`))).toBe(204);
const download = async (api: Api, { did }) =>
  JSON.stringify((await api.key.get(`/admin/users/${did}/export`)).body);
const stored = async (api: Api, id) =>
  (await api.stack.sql("SELECT * FROM locations WHERE id = $1", [id]))[0];

const exports = (api: Api) =>
  Promise.all(
    ["csv", "geojson"].map(async (as) => (await api.key.get(`/admin/locations/export?format=${as}`)).body),
  );

async function importAll(api: Api, files) {
  for (const file of files)
    for (const path of IMPORTS) expect(await codeOf(api.key.post(path, file))).toBe(200);
  return dump(api.stack.databaseUrl);
}

test("an export from before a member was given a location brings nothing back, even once it is deleted", async ({
  api,
}) => {
  const [member, admin_email] = [await api.member(), mark()];
  await api.key.post(`${IMPORTS[0]}&approve=true`, [shop({ admin_email })]);
  const [{ id }] = await api.stack.sql("SELECT max(id) AS id FROM locations");
  const files = await exports(api);
  await review(api, { id, owner_id: member.did });
  await erase(api, member);
  expect(await importAll(api, files)).not.toContain(admin_email);

  await api.key.post(IMPORTS[0], [{ sfluv_id: id, admin_email: "new@example.org" }]);
  expect(await stored(api, id)).toMatchObject({ admin_email: "new@example.org" });
  await api.key.delete(`/locations/${id}`);
  expect(await importAll(api, files)).not.toContain(admin_email);
});

test("a value that a file gave to a member is erased from a copy that was made while it was nobody's", async ({
  api,
}) => {
  const [member, place, contact_phone] = [await api.member(), shop(), mark()];
  const file = [{ ...place, contact_phone }];
  await api.key.post(IMPORTS[0], file);
  const { id } = await api.location(member, { name: place.name });
  await api.key.post(IMPORTS[0], file);
  expect(await stored(api, id)).toMatchObject({ contact_phone });
  await erase(api, member);
  expect(await importAll(api, [file])).not.toContain(contact_phone);
});

test("a value is followed through renamings and copies, but not to another business that has the same", async ({
  api,
}) => {
  const [member, first, second, other, reference] = [await api.member(), shop(), shop(), shop(), mark()];
  const holders = async () =>
    await api.stack.sql("SELECT id, name FROM locations WHERE reference = $1 ORDER BY id", [reference]);
  await api.key.post(
    IMPORTS[0],
    [first, other].map((place) => ({ ...place, reference })),
  );
  const [{ id }, unrelated] = await holders();
  await api.key.post(IMPORTS[0], [{ sfluv_id: id, name: second.name }]);
  await api.key.delete(`/locations/${id}`);
  const file = [first, second].map((place) => ({ ...place, reference }));
  await api.key.post(IMPORTS[0], file);
  const [, ...copies] = await holders();
  expect(copies).toHaveLength(2);
  await review(api, { id: copies[0].id, owner_id: member.did });
  await erase(api, member);
  await importAll(api, [file]);
  expect(await holders()).toEqual([unrelated]);
});

test("an older export does not replace the details of a member who erased and applied again", async ({
  api,
  stack,
}) => {
  const [member, place, old, fresh] = [await api.member(), shop(), mark(), mark()];
  await api.location(member, { name: place.name, admin_email: old, description: old }, null);
  const files = await exports(api);
  await erase(api, member);
  const back = await signIn(api, stack, { did: member.did, iat: Math.floor(Date.now() / 1000) + 2 });
  const { id } = await api.location(back, { name: place.name, admin_email: fresh }, null);
  expect(await importAll(api, files)).not.toContain(old);
  expect(await stored(api, id)).toMatchObject({ owner_id: member.did, admin_email: fresh });
});

test("details that were replaced while a location was nobody's are not its next owner's", async ({ api }) => {
  const [first, next, old, fresh] = [await api.member(), await api.member(), mark(), mark()];
  const { id } = await api.location(first, { admin_email: old });
  await review(api, { id, owner_id: null });
  await api.key.post(IMPORTS[0], [{ sfluv_id: id, admin_email: fresh }]);
  await review(api, { id, owner_id: next.did });
  expect(await download(api, next)).not.toContain(old);
  expect(await download(api, first)).not.toContain(fresh);
  expect(await auditOf(api, { action: "location.update", target: id })).toMatchObject([
    { changes: { admin_email: { before: "(private)", after: "(private)" } } },
  ]);
  await erase(api, first);
  expect(await dump(api.stack.databaseUrl)).not.toContain(old);
  expect(await download(api, next)).toContain(fresh);
});

test("a note that is sent with a handover is the new owner's", async ({ api }) => {
  const [first, next, review_note] = [await api.member(), await api.member(), mark()];
  const { id } = await api.location(first);
  await review(api, { id, owner_id: next.did, review_note });
  expect(await download(api, first)).not.toContain(review_note);
  expect(JSON.parse(await download(api, first)).former_locations).toEqual([{ id }]);
  await erase(api, next);
  expect(await dump(api.stack.databaseUrl)).not.toContain(review_note);
});

test("a row with no owner is known by any one private field, or as a deleted application", async ({
  api,
}) => {
  const fields = Object.keys(LocationFields.shape).filter((field) => !(field in PublicLocation.shape));
  const values = fields.map((field) => [field, field === "service_stations" ? 7 : mark()]);
  const [member, { name, street }] = [await api.member(), shop()];
  const { id } = await api.location(member, { name, ...Object.fromEntries(values) }, null);
  await erase(api, member);
  for (const cell of [...values, ["sfluv_id", id]]) {
    const { body } = await api.key.post(IMPORTS[0], [{ name, street, ...Object.fromEntries([cell]) }]);
    expect(body, cell[0]).toMatchObject({ created: 0, warning_count: 1 });
  }
  // Otherwise anyone could keep a business out of the directory, by applying in its name and erasing their account.
  expect((await api.key.post(IMPORTS[0], [{ name, street, admin_email: mark() }])).body.created).toBe(1);
});

test("the upgrade works out whose the details in an earlier release's database are", async ({ ownStack }) => {
  const DATABASE_URL = await newDatabase({ migrated: false });
  await migrate(
    DATABASE_URL,
    readMigrations().filter(({ name }) => name <= "20261221175448_named_wallets"),
  );
  const [first, next] = [{ did: newDid() }, { did: newDid() }];
  const change = (field, before, after) => JSON.stringify({ [field]: { before, after } });
  await sql(
    DATABASE_URL,
    `INSERT INTO users (id, search_text) VALUES ('${first.did}', ''), ('${next.did}', '');
     INSERT INTO locations (name, street, search_text, match_key, approval, owner_id, reference) VALUES
       ('Sold', '1 Main St', '', 'a', true, '${next.did}', 'of-next'), ('Left', '2 Main St', '', 'b', true, NULL, 'left-by-first'),
       ('Erased', '3 Main St', '', 'c', true, NULL, '');
     INSERT INTO audit_log (action, target, changes, address, request_id) VALUES
       ('location.review', 1, '${change("owner_id", first.did, null)}', '', 1),
       ('location.update', 1, '${change("reference", "of-first", "of-next")}', '', 2),
       ('location.review', 1, '${change("owner_id", null, next.did)}', '', 3),
       ('location.review', 2, '${change("owner_id", first.did, null)}', '', 4),
       ('location.review', 3, '${change("erased", null, true)}', '', 5);
     INSERT INTO former_locations VALUES ('${first.did}', 1, 1), ('${first.did}', 2, 4)`,
  );
  await migrate(DATABASE_URL);
  const api = apiOf(await ownStack({ env: { DATABASE_URL } }));
  expect(await download(api, next)).not.toContain("of-first");
  expect(await download(api, first)).not.toContain("of-next");
  await erase(api, first);
  const file = `sfluv_id,name,street,approval,reference
1,Sold,1 Main St,true,of-first\n2,Left,2 Main St,true,left-by-first\n3,Erased,3 Main St,true,erased-earlier`;
  expect(await importAll(api, [file])).not.toMatch(/of-first|left-by-first|erased-earlier/);
  expect(await stored(api, 1)).toMatchObject({ owner_id: next.did, reference: "of-next" });
});
