// All of the people in these files are fictional.
import { expect, faultyFields, newDid, ok, outcome, test } from "../../support/fast";
import { newAddress } from "../../support/records";

const send = (api, file, query = "") => api.key.post(`/admin/users/import?${query}`, file);
const account = async (api, did) => (await api.key.get(`/admin/users/${did}`)).body;
const found = async (api, text) =>
  (await ok(api.key.get(`/admin/users?search=${encodeURIComponent(text)}`))).map(({ id }) => id);
const page = (...data) => ({ data, next_cursor: null });
const email = (address) => ({ type: "email", address });
const wallet = (address) => ({
  type: "wallet",
  address,
  chain_type: "ethereum",
  wallet_client_type: "privy",
});
const privyUser = (id, ...linked_accounts) => ({
  id,
  created_at: 1750000000,
  mfa_methods: [],
  linked_accounts,
});

async function vouch(api, member, ...accounts) {
  const claims = { linked_accounts: JSON.stringify(accounts) };
  const token = await api.stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
  await ok(member.with({ "Privy-Id-Token": token }).post("/users"));
}

test("each field that holds values and was not read is named", async ({ api }) => {
  const file = [
    { id: newDid(), name: "Made Up", nickname: " ", tags: [], contact_phone: "555 0100" },
    {
      id: newDid(),
      banned: true,
      nickname: null,
      constructor: "x",
      linked_accounts: [{ type: "farcaster", fid: 7 }],
    },
  ];
  expect((await ok(send(api, file))).ignored).toEqual([
    "name",
    "banned",
    "constructor",
    "linked_accounts.farcaster",
  ]);
});

test("the unread fields' names are few and short, whatever the file holds", async ({ api }) => {
  const file = Array.from({ length: 150 }, (_, n) => ({ id: newDid(), [String(n).padEnd(500, "x")]: 1 }));
  const { ignored } = await ok(send(api, file, "dry_run=true"));
  expect(ignored.map((name) => name.length)).toEqual(Array(100).fill(100));
});

test("Privy's list gives new and known members a searchable email, phone and wallets", async ({ api }) => {
  for (const [id, phone] of [
    [newDid(), "+14155550142"],
    [(await api.member()).did, "+14155550143"],
  ]) {
    const [address, own, smart] = [`${id.slice(-8)}@example.org`, newAddress(), newAddress()];
    const others = [
      { type: "phone", phoneNumber: phone },
      { type: "smart_wallet", address: smart, smart_wallet_type: "safe" },
    ];
    const file = page(privyUser(id, email(address), wallet(own), ...others));
    expect((await ok(send(api, file))).ignored).toEqual(["created_at"]);
    expect((await ok(send(api, file))).unchanged).toBe(1);
    await ok(send(api, [{ id, contact_name: "Named Later" }]));
    expect(await account(api, id)).toMatchObject({
      user: { verified_email: address, verified_phone: phone },
      wallets: [{ eoa_address: own, chain_type: "ethereum", kind: "embedded" }],
      smart_wallets: [{ address: smart, type: "safe" }],
    });
    for (const text of [address, phone, own, smart]) expect(await found(api, text)).toEqual([id]);
    const log = JSON.stringify(await api.stack.sql("SELECT changes FROM audit_log WHERE target = $1", [id]));
    expect(log).toContain("verified_email");
    expect(log).not.toContain(address);
  }
});

test("Privy's pages may be unwrapped, follow one another, or stand in an array", async ({ api }) => {
  const users = [1, 2, 3].map(() => privyUser(newDid(), wallet(newAddress())));
  const pages = [{ next_cursor: "data", data: users.slice(0, 2) }, page(), page(users[2])];
  const texts = pages.map((one) => JSON.stringify(one, null, 1));
  const expected = await ok(send(api, page(...users), "dry_run=true"));
  expect(expected.created).toBe(3);
  for (const file of [users, pages, texts.join(""), `${texts.join("\r\n")}\n`])
    expect(await ok(send(api, file, "dry_run=true"))).toEqual(expected);
});

test("a page that is cut off or holds no list, or a wallet that can't be read, stores nothing", async ({
  api,
}) => {
  const id = newDid();
  const first = JSON.stringify(page({ id }));
  for (const rest of [
    '{"error":"Too many requests"}',
    '{"data":[',
    '{"data":{"a":[]}}',
    "[]",
    '"cut',
    "7",
    "null",
  ])
    expect(outcome(await send(api, first + rest)), rest).toBe("400 invalid_json");
  expect(faultyFields(await send(api, [page({ id }), { error: "Too many requests" }]))).toEqual(["1.id"]);
  expect(faultyFields(await send(api, page(privyUser(id, { type: "wallet" }))))).toEqual([
    "0.linked_accounts",
  ]);
  expect((await account(api, id)).code).toBe("not_found");
});

test("an identity token replaces what a file gave, and no file then changes even its blanks", async ({
  api,
}) => {
  const [id, old] = [newDid(), newAddress()];
  const file = page(privyUser(id, email("old@example.org"), wallet(old)));
  await ok(send(api, file));
  await vouch(api, await api.member(id), email("new@example.org"));
  expect((await ok(send(api, file))).unchanged).toBe(1);
  expect(await account(api, id)).toMatchObject({ user: { verified_email: "new@example.org" }, wallets: [] });
  expect(await found(api, old)).toEqual([]);
});

test("Privy's list brings nothing back for an erased account", async ({ api }) => {
  const id = newDid();
  const file = page(privyUser(id, email("gone@example.org"), wallet(newAddress())));
  await ok(send(api, file));
  await api.key.delete(`/admin/users/${id}`);
  expect((await ok(send(api, file))).unchanged).toBe(1);
  expect(await account(api, id)).toMatchObject({ user: { verified_email: "" }, wallets: [] });
  expect(await found(api, "gone@example.org")).toEqual([]);
});

test("new staff are named, and a role that gains scopes after the preview changes the plan", async ({
  api,
}) => {
  const [fresh, known, admin] = [newDid(), (await api.member()).did, newDid()];
  const file = [
    { id: fresh, is_organizer: true },
    { id: known, is_organizer: true },
    { id: newDid(), is_voter: true },
    { id: admin, roles: ["admin", "organizer"] },
  ];
  const { plan, new_staff } = await ok(send(api, file, "dry_run=true"));
  expect(new_staff).toEqual([]);
  await ok(api.key.put("/admin/roles/organizer", { scopes: ["users:read"] }));
  const { body } = await send(api, file, `if_plan=${plan}`);
  expect(body).toMatchObject({ code: "plan_changed", new_staff: [fresh, known], new_admins: [admin] });
  expect((await ok(send(api, file, `if_plan=${body.plan}`))).new_staff).toEqual([fresh, known]);
  expect((await ok(send(api, file))).new_staff).toEqual([]);
});

test("if_plan stores nothing once the file would give back a role that its preview did not", async ({
  api,
}) => {
  const [member, fresh] = [await api.member(), newDid()];
  const setVoter = (value) => ok(api.key.put("/admin/users", { user_id: member.did, role: "voter", value }));
  await setVoter(true);
  const file = [{ id: member.did, is_voter: true, contact_name: "Made Up" }, { id: fresh }];
  const { plan } = await ok(send(api, file, "dry_run=true"));
  await setVoter(false);
  for (const given of [plan, ""])
    expect(outcome(await send(api, file, `if_plan=${given}`))).toBe("409 plan_changed");
  expect((await account(api, fresh)).code).toBe("not_found");
  expect((await account(api, member.did)).user).toMatchObject({ is_voter: false, contact_name: "" });
  await setVoter(true);
  expect(await ok(send(api, file, `if_plan=${plan}`))).toMatchObject({ created: 1, updated: 1, plan });
});

test("leave_out skips rows, counted from 1 through all pages, along with their errors", async ({ api }) => {
  const [kept, skipped] = [newDid(), newDid()];
  const file = [page({ id: "7" }, { id: kept }), page({ id: skipped, is_admin: true })];
  expect((await send(api, file)).body.detail).toContain("row 1");
  expect(faultyFields(await send(api, file, "leave_out=1,4"))).toEqual(["leave_out"]);
  expect(await ok(send(api, file, "leave_out=1,3"))).toMatchObject({
    created: 1,
    left_out: 2,
    new_admins: [],
  });
  expect([await found(api, kept), await found(api, skipped)]).toEqual([[kept], []]);
});
