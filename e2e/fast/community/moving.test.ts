import { type Api, apiOf, expect, faultyFields, newDid, outcome, test } from "../../support/fast";
import { age, withPasskey } from "../../support/passkeys";
import { newAddress } from "../../support/records";

const USERS = "/admin/users/import";
const RESTORE = "/admin/locations/import?restore=true";

const counts = (created, updated, unchanged) => ({ created, updated, unchanged });
const account = async (api: Api, did: string) => (await api.key.get(`/admin/users/${did}`)).body;
const shop = (fields = {}) => ({ name: `Shop ${newDid()}`, street: "1 Main St", approval: true, ...fields });
const named = (api: Api, { name }) =>
  api.stack.sql("SELECT * FROM locations WHERE name = $1 ORDER BY id", [name]);

test("both imports need the admin scope, or a recent unlock", async ({ api }) => {
  const key = await api.scoped("users:read", "users:write", "locations:read", "locations:write");
  const { unlocked } = await withPasskey(api);
  for (const path of [USERS, RESTORE]) expect(outcome(await unlocked.post(path, []))).toBe("200");
  await age(api, unlocked, "unlocked_at", "11 minutes");
  for (const path of [USERS, RESTORE]) {
    expect(outcome(await key.post(path, []))).toBe("403 scope_required");
    expect(outcome(await unlocked.post(path, []))).toBe("403 passkey_required");
  }
});

test("an unlock that grows old while the file is on its way stores nothing", async ({ api }) => {
  for (const path of [USERS, RESTORE]) {
    const { unlocked } = await withPasskey(api);
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const init = { method: "POST", headers: unlocked.headers, body: readable, duplex: "half" };
    const answer = fetch(api.stack.url + path, init);
    await writer.write(Buffer.from("["));
    await unlocked.get("/users");
    await age(api, unlocked, "unlocked_at", "11 minutes");
    await writer.write(Buffer.from("]"));
    await writer.close();
    expect((await (await answer).json()).code).toBe("passkey_required");
  }
});

test("SFLUV's users arrive with their nulls and odd emails, and with nothing that needs proof", async ({
  api,
}) => {
  const id = newDid();
  const user = {
    id,
    is_admin: true,
    is_voter: null,
    contact_name: null,
    contact_email: "none",
    paypal_eth: "",
  };
  const claims = {
    verified_email: "a@example.org",
    has_passkey: true,
    wallets: [{ eoa_address: newAddress() }],
  };
  expect((await api.key.post(USERS, [{ ...user, ...claims }, user])).body).toMatchObject(counts(1, 0, 0));
  expect(await account(api, id)).toMatchObject({
    user: { is_admin: true, is_voter: false, contact_email: "none", verified_email: "", has_passkey: false },
    wallets: [],
  });
  const entries = await api.stack.sql("SELECT action FROM audit_log WHERE target = $1 ORDER BY id", [id]);
  expect(entries).toEqual([{ action: "user.import" }, { action: "user.role" }]);
  expect(outcome(await (await api.member(id)).get("/admin/users"))).toBe("200");
});

test("the users may come as SFLUV's later backends list them", async ({ api }) => {
  const page = (...users) => [
    { users, total: users.length },
    { total: users.length, users },
  ];
  for (const body of page()) expect((await api.key.post(USERS, body)).body).toMatchObject(counts(0, 0, 0));
  const [first, again] = page({ id: newDid() }, { id: newDid() });
  expect((await api.key.post(USERS, first)).body).toMatchObject(counts(2, 0, 0));
  expect((await api.key.post(USERS, `\ufeff${JSON.stringify(again)}`)).body).toMatchObject(counts(0, 0, 2));
});

test("a known user loses nothing, and is found by their new name and their wallet", async ({ api }) => {
  const admin = await api.admin();
  const [id, wallet] = [admin.did, newAddress()];
  await admin.put("/users", { contact_email: "mine@example.org" });
  await api.stack.sql("INSERT INTO wallets VALUES ($1, 'ethereum', $2)", [id, wallet]);
  await api.admin();
  await api.key.post(`/admin/users/${id}/suspend`);
  const given = { id, is_admin: false, is_voter: true, suspended: false, contact_email: "old@example.org" };
  expect((await api.key.post(USERS, [{ ...given, contact_name: "Søren Moved" }])).body).toMatchObject(
    counts(0, 1, 0),
  );
  for (const search of ["soren moved", wallet.slice(4, 30)]) {
    expect((await api.key.get(`/admin/users?search=${search}`)).body).toMatchObject([
      { id, is_admin: true, is_voter: true, suspended: true, contact_email: "mine@example.org" },
    ]);
  }
});

test("a file can't suspend the last admin, unless it brings another", async ({ ownStack }) => {
  const api = apiOf(await ownStack());
  const last = { id: (await api.admin()).did, suspended: true };
  expect(outcome(await api.key.post(USERS, [last]))).toBe("409 last_admin");
  expect((await api.key.post(USERS, [last, { id: newDid(), is_admin: true }])).body).toMatchObject(
    counts(1, 1, 0),
  );
});

test("one bad record stores nothing, and is named", async ({ api }) => {
  const id = newDid();
  const users = [{ id }, { id: "7" }, { id: newDid(), suspended: "yes" }, null];
  expect(faultyFields(await api.key.post(USERS, users))).toEqual(["1.id", "2.suspended", "3"]);
  for (const body of [
    "",
    "{}",
    `{"users":{}}`,
    `{"user":[]}`,
    `[{"id":"${id}"}`,
    `[{"id":"${id}"}][]`,
    "[,]",
  ]) {
    expect(outcome(await api.key.post(USERS, body)), body).toBe("400 invalid_json");
  }
  expect(faultyFields(await api.key.post(`${USERS}?dryrun=true`, [{ id }]))).toEqual(["dryrun"]);
  expect(faultyFields(await api.key.post(`${RESTORE}&approve=true`, []))).toEqual(["approve"]);
  const rows = [shop({ owner_id: id }), shop({ owner_id: "me" }), shop({ approval: "maybe" })];
  const { body } = await api.key.post(RESTORE, rows);
  expect(body.errors).toMatchObject([
    { row: 2, field: "owner_id" },
    { row: 3, field: "approval" },
  ]);
  expect((await account(api, id)).code).toBe("not_found");
  expect((await api.key.post(`${RESTORE}&skip_invalid=true`, rows)).body).toMatchObject({
    created: 1,
    invalid: 2,
  });
});

test("an old file does not undo an erasure, and erasing covers what was imported", async ({ api }) => {
  const id = newDid();
  const users = [{ id, contact_name: "Gone Person" }];
  const rows = [true, null].map((approval) =>
    shop({ owner_id: id, approval, contact_lastname: "Gone Person" }),
  );
  await api.key.post(USERS, users);
  await api.key.post(RESTORE, rows);
  expect(outcome(await api.key.delete(`/admin/users/${id}`))).toBe("204");
  expect((await api.key.post(USERS, users)).body).toMatchObject(counts(0, 0, 1));
  expect((await api.key.post(RESTORE, rows)).body).toMatchObject(counts(0, 0, 2));
  expect(await account(api, id)).toMatchObject({ user: { contact_name: "" }, locations: [] });
  expect(await api.stack.sql("SELECT id FROM audit_log WHERE changes::text LIKE '%Gone Person%'")).toEqual(
    [],
  );
});

test("SFLUV's locations keep odd emails, and another deployment's IDs overwrite nothing", async ({ api }) => {
  const local = await api.location(await api.member());
  for (const idField of ["id", "sfluv_id"]) {
    const odd = { email: "none", admin_email: "a@b.org, c@d.org", lat: 0, lng: 0, opening_hours: null };
    const row = shop({ [idField]: local.id, owner_id: newDid(), ...odd });
    expect((await api.key.post(RESTORE, { locations: [row, row] })).body).toMatchObject({
      created: 1,
      duplicates: 1,
    });
    expect(await named(api, row)).toMatchObject([{ ...odd, lat: null, lng: null, opening_hours: [] }]);
  }
  expect((await account(api, local.owner_id)).locations).toEqual([local]);
});

test("a member's application here is not handed to the owner in the file", async ({ api }) => {
  const local = await api.location(await api.member(), {}, null);
  const row = shop({ name: local.name, owner_id: newDid() });
  expect((await api.key.post(RESTORE, [row])).body).toMatchObject(counts(1, 0, 0));
  expect((await account(api, local.owner_id)).locations).toEqual([local]);
});

test("when a location changes hands, neither owner's export holds the other's details", async ({ api }) => {
  const first = shop({ owner_id: newDid(), contact_lastname: "Seller" });
  const second = { ...first, owner_id: newDid(), contact_lastname: "Buyer" };
  await api.key.post(RESTORE, [first]);
  const { body } = await api.key.post(RESTORE, [second]);
  expect(body).toMatchObject(counts(0, 1, 0));
  expect(body.warnings).toMatchObject([{ row: 1, field: "owner_id" }]);
  for (const [own, other] of [
    [first, second],
    [second, first],
  ]) {
    const data = JSON.stringify((await api.key.get(`/admin/users/${own.owner_id}/export`)).body);
    expect(data).toContain(own.contact_lastname);
    expect(data).not.toContain(other.contact_lastname);
  }
});

test("an import without restore keeps no owner or verdict, and a restore then adds them", async ({ api }) => {
  const row = shop({ owner_id: newDid(), review_note: "Fine." });
  await api.key.post("/admin/locations/import", [row]);
  expect(await named(api, row)).toMatchObject([{ owner_id: null, approval: null, review_note: "" }]);
  await api.key.post(RESTORE, [row]);
  expect(await named(api, row)).toMatchObject([row]);
});

test("tens of thousands of users go in one request", { tags: ["bulk"] }, async ({ ownStack }) => {
  const { key } = apiOf(await ownStack());
  const users = Array.from({ length: 30_000 }, () => ({ id: newDid(), is_voter: true }));
  expect((await key.post(USERS, users)).body).toMatchObject(counts(30_000, 0, 0));
  const withNames = users.map((user, n) => ({ ...user, contact_name: n % 2 ? `Member ${n}` : null }));
  expect((await key.post(USERS, withNames)).body).toMatchObject(counts(0, 15_000, 15_000));
});

test("a restore keeps a name and an address that a plain import takes for accidents", async ({ api }) => {
  const odd = [shop({ street: "37.7749, -122.4194" }), shop({ name: "#N/A", street: newDid() }), shop()];
  expect((await api.key.post(RESTORE, odd)).body).toMatchObject(counts(3, 0, 0));
  expect(await named(api, odd[0])).toMatchObject([{ street: "37.7749, -122.4194" }]);
});

test("a restore keeps text that a plain import would tidy", async ({ api }) => {
  const given = shop({ street: "Pier 39 (37.8087, -122.4098)", description: '="007"' });
  await api.key.post(RESTORE, { locations: [given] });
  expect(await named(api, given)).toMatchObject([given]);
});

test("a repeated restore warns of each verdict that it overturns", async ({ api }) => {
  const file = { locations: [shop({ owner_id: null })] };
  await api.key.post(RESTORE, file);
  const [{ id }] = await named(api, file.locations[0]);
  await api.key.put("/admin/locations", { id, approval: false });
  expect((await api.key.post(RESTORE, file)).body.warnings).toEqual([
    { row: 1, field: "approval", message: `Overturns the rejection of location ${id} here.` },
  ]);
});

test("a location that a restore gives to another owner loses the first one's private fields", async ({
  api,
}) => {
  const [first, owner_id, place] = [await api.member(), newDid(), shop()];
  await api.location(first, {
    name: place.name,
    admin_email: "first@example.org",
    contact_phone: "555 0100",
  });
  await api.key.post(RESTORE, [{ ...place, owner_id, contact_phone: "555 0199" }]);
  expect(await named(api, place)).toMatchObject([{ owner_id, admin_email: "", contact_phone: "555 0199" }]);
});
