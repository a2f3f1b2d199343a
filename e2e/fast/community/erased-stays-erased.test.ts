import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { PRIVATE_VALUES } from "@/lib/community/locations/rows";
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

  const { revision } = await stored(api, id);
  const edit = (row) => api.key.post(IMPORTS[0], [{ sfluv_id: id, admin_email: "new@example.org", ...row }]);
  expect((await edit({ revision: revision - 1, phone: "555 0100" })).body.warnings).toMatchObject([
    { message: expect.stringMatching(/was erased.*admin_email/) },
  ]);
  expect(await stored(api, id)).toMatchObject({ admin_email: "", phone: "555 0100" });
  await edit({ revision });
  expect(await stored(api, id)).toMatchObject({ admin_email: "new@example.org" });
  await api.key.delete(`/locations/${id}`);
  expect(await importAll(api, files)).not.toContain(admin_email);
});

test("a stranger who applies in a listing's name and erases their account changes and seals nothing", async ({
  api,
}) => {
  const [stranger, place] = [await api.member(), shop({ pos_system: "Square" })];
  await api.key.post(`${IMPORTS[0]}&approve=true`, [place]);
  const [listing] = await api.stack.sql("SELECT * FROM locations WHERE name = $1", [place.name]);
  await api.location(stranger, place, null);
  await erase(api, stranger);
  expect(await stored(api, listing.id)).toEqual(listing);
  await api.key.post(IMPORTS[0], [{ ...place, reference: "Flyer" }]);
  expect(await stored(api, listing.id)).toMatchObject({ pos_system: "Square", reference: "Flyer" });
});

test("erasure blanks each private field that a member left, and its audit entry names no value", async ({
  api,
}) => {
  const values = Object.fromEntries(
    PRIVATE_VALUES.map((field) => [field, field === "service_stations" ? 7 : mark()]),
  );
  const member = await api.member();
  const { id } = await api.location(member, { ...values, contact_firstname: "Émile" });
  await review(api, { id, review_note: values.review_note });
  await review(api, { id, owner_id: null });
  await erase(api, member);
  const row = await stored(api, id);
  expect(PRIVATE_VALUES.filter((field) => row[field])).toEqual([]);
  const named = PRIVATE_VALUES.map((field) => [field, { before: "(private)" }]);
  expect(await auditOf(api, { action: "location.update", target: id })).toMatchObject([
    { changes: Object.fromEntries(named) },
  ]);
});

test.for(IMPORTS)(
  "what %s puts back from an older export counts as left by the former owner",
  async (path, { api }) => {
    const [member, values] = [await api.member(), [mark(), mark(), mark()]];
    const ids = [];
    for (const reference of values) ids.push((await api.location(member, { reference })).id);
    for (const id of ids.slice(1)) await review(api, { id, owner_id: null });
    const [file] = await exports(api);
    for (const id of ids.slice(0, 2)) await api.key.delete(`/locations/${id}`);
    await api.key.put(`/admin/locations/${ids[2]}`, { reference: "Replaced" });
    await api.key.post(path, file);
    expect(await api.stack.sql("SELECT FROM locations WHERE reference = ANY($1)", [values])).toHaveLength(3);
    await erase(api, member);
    expect(await importAll(api, [file])).not.toMatch(new RegExp(values.join("|")));
  },
);

test("a former owner's erasure leaves a member's location as it is, and its export can still be edited", async ({
  api,
}) => {
  const [first, next] = [await api.member(), await api.member()];
  const { id } = await api.location(first, { pos_system: "Square" });
  await review(api, { id, owner_id: next.did, clear_private_fields: true });
  const before = await stored(api, id);
  await erase(api, first);
  expect(await stored(api, id)).toEqual(before);
  const edits = { pos_system: "Square", phone: "555 0100", type: "cafe" };
  const row = { sfluv_id: id, revision: before.revision, owner_id: next.did, ...edits };
  expect((await api.key.post("/admin/locations/import", [row])).body).toMatchObject({
    updated: 1,
    warnings: [],
  });
  expect(await stored(api, id)).toMatchObject(edits);
});

test("a report tells a key that may only write nothing of a private value or an owner", async ({ api }) => {
  const [owner, erased, writer] = [
    await api.member(),
    await api.member(),
    await api.scoped("locations:write"),
  ];
  const { id } = await api.location(owner, { admin_phone: "555 0101" });
  const sealed = await api.location(erased, { admin_phone: "555 0102" });
  await erase(api, erased);
  for (const sfluv_id of [id, sealed.id]) {
    const reports = [];
    for (const admin_phone of ["555 0100", "555 0101", "555 0102"]) {
      for (const owner_id of [owner.did, newDid()]) {
        const { body } = await writer.post("/admin/locations/import?dry_run=true", [
          { sfluv_id, admin_phone, owner_id },
        ]);
        // These two repeat the file.
        reports.push(JSON.stringify({ ...body, sample: null, plan: null }));
      }
    }
    expect(new Set(reports).size).toBe(1);
  }
  const planOf = async () =>
    (await writer.post("/admin/locations/import?dry_run=true", [{ sfluv_id: id, admin_phone: "555 0101" }]))
      .body.plan;
  const whenRight = await planOf();
  await api.stack.sql("UPDATE locations SET admin_phone = '555 0199' WHERE id = $1", [id]);
  expect(await planOf()).toBe(whenRight);
});

test("the log still says which role an erased member held, even one with a hyphen", async ({ api }) => {
  const member = await api.member();
  await api.key.put("/admin/roles/site-editor", { description: "Edits the site", scopes: [] });
  expect(
    await codeOf(api.key.put("/admin/users", { user_id: member.did, role: "site-editor", value: true })),
  ).toBe(201);
  await erase(api, member);
  expect(await auditOf(api, { action: "user.role", target: member.did })).toMatchObject([
    { changes: { "is_site-editor": { after: true } } },
  ]);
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

test("a deleted location is sealed by its ID alone, so the same name and address can be listed again", async ({
  api,
}) => {
  const [member, place, admin_email] = [await api.member(), shop(), mark()];
  const { id } = await api.location(member, { ...place, admin_email }, null);
  await erase(api, member);
  expect(await importAll(api, [[{ ...place, sfluv_id: id, revision: 9, admin_email }]])).not.toContain(
    admin_email,
  );
  expect(await importAll(api, [[{ ...place, admin_email }]])).toContain(admin_email);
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

test("another deployment's row, restored without its ID, outlasts the owner of that ID here", async ({
  api,
}) => {
  const member = await api.member();
  const { id } = await api.location(member);
  const name = `Fictional import ${id}`;
  const row = { sfluv_id: id, name, street: "9 Far Rd", revision: 1, owner_id: "", approval: true };
  await api.key.post("/admin/locations/import?restore=true&column=sfluv_id:", [
    { ...row, pos_system: "Square" },
  ]);
  expect((await api.key.delete(`/admin/users/${member.did}`)).status).toBe(204);
  expect(await api.stack.sql("SELECT pos_system FROM locations WHERE name = $1", [name])).toEqual([
    { pos_system: "Square" },
  ]);
});

test("a location that an import made with none of a member's details was never theirs", async ({ api }) => {
  const member = await api.member();
  const { id, name, street, revision } = await api.location(member);
  await api.key.delete(`/locations/${id}`);
  const { body } = await api.key.post(IMPORTS[0], [
    { sfluv_id: id, revision, owner_id: member.did, name, street },
  ]);
  expect(body.created).toBe(1);
  expect(JSON.parse(await download(api, member)).former_locations).toEqual([{ id }]);
});
