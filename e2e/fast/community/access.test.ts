// The core's rules, as they apply to locations and events.
import { auditOf, codeOf, issueKey } from "../../support/access";
import { whileFailing } from "../../support/failing";
import { expect, test } from "../../support/fast";
import { withPasskey } from "../../support/passkeys";
import { newAddress, newEvent } from "../../support/records";

const EVENT = { title: "Fictional clean-up", amount: 5, codes: 1 };
const actions = async (api, filter) => (await auditOf(api, filter)).map(({ action }) => action).reverse();

const records = async (api) => ({
  location: await api.location(await api.member(), {}, null),
  event: (await api.key.post("/events", EVENT)).body,
});

async function changeEverything(by, { location, event }) {
  return [
    await codeOf(by.put("/admin/locations", { id: location.id, approval: true })),
    await codeOf(by.delete(`/locations/${location.id}`)),
    await codeOf(by.post("/events", EVENT)),
    await codeOf(by.put(`/events/${event.id}`, { title: "Renamed" })),
    await codeOf(by.post(`/events/${event.id}/codes`, { count: 1 })),
    await codeOf(by.delete(`/events/${event.id}`)),
  ];
}

test("each change that a key makes is recorded under that key", async ({ api }) => {
  const by = await issueKey(api, ["admin"]);
  await changeEverything(by, await records(api));
  expect(await actions(api, { key: by.id })).toEqual([
    ...["location.review", "user.role", "location.delete", "user.role"],
    ...["event.create", "event.update", "event.add_codes", "event.delete"],
  ]);
});

test("a change whose entry can't be written is not made", async ({ api, stack }) => {
  const targets = await records(api);
  const tables = ["users", "locations", "events", "codes"];
  const dump = () =>
    stack.sql(`${tables.map((name) => `SELECT t::text FROM ${name} t`).join(" UNION ")} ORDER BY 1`);
  const before = await dump();
  await whileFailing(stack, "INSERT ON audit_log", async () => {
    expect(new Set(await changeEverything(api.key, targets))).toEqual(new Set(["internal_error"]));
  });
  expect(await dump()).toEqual(before);
});

test("a locked admin neither sees nor deletes someone else's pending location", async ({ api }) => {
  const { locked, unlocked } = await withPasskey(api);
  const { id } = await api.location(await api.member(), {}, null);
  expect(await codeOf(locked.get(`/locations/${id}`))).toBe("not_found");
  expect(await codeOf(locked.delete(`/locations/${id}`))).toBe("not_found");
  expect(await codeOf(unlocked.get(`/locations/${id}`))).toBe(200);
});

test("a key that may only write can't read private fields through a review that changes nothing", async ({
  api,
}) => {
  const { id } = await api.location(await api.member(), { admin_email: "private@example.org" });
  const leak = async (key) => {
    const { status, body } = await key.put("/admin/locations", { id, approval: true });
    return [status, JSON.stringify(body).includes("private@example.org")];
  };
  expect(await leak(await api.scoped("users:write", "locations:write"))).toEqual([201, false]);
  expect(await leak(api.key)).toEqual([201, true]);
});

test("recording a payment shows who claimed, and to which address, only with events:read", async ({
  api,
}) => {
  const [member, address, tx_hash] = [await api.member(), newAddress(), `0x${"a".repeat(64)}`];
  const { id } = (await member.post("/claims", { code: (await newEvent(api)).codeIds[0], address })).body;
  const shownTo = async (key) => [
    (await key.put("/admin/claims", { id, tx_hash })).body,
    ...(await key.post("/admin/claims/payments", { ids: [id], tx_hash })).body,
  ];
  for (const claim of await shownTo(await api.scoped("events:write")))
    expect(claim).toMatchObject({ id, tx_hash, paid: true, user_id: "", address: "" });
  for (const claim of await shownTo(await api.scoped("events:read", "events:write")))
    expect(claim).toMatchObject({ id, user_id: member.did, address });
});

test("an event that a key makes belongs to the user whom the key acts as", async ({ api }) => {
  const member = await api.member();
  for (const key of [api.key, member.with(api.key.headers)]) {
    const { id, owner } = (await key.post("/events", EVENT)).body;
    expect(await auditOf(api, { target: id })).toMatchObject([{ actor: owner }]);
  }
});

test("an account holds its locations, for its member and for an admin", async ({ api }) => {
  const member = await api.member(`did:privy:${crypto.randomUUID()}/a%2F?#`);
  expect((await member.get("/users")).body).toEqual({
    user: expect.anything(),
    wallets: [],
    smart_wallets: [],
    locations: [],
  });
  const location = await api.location(member, {}, null);
  expect((await api.key.get(`/admin/users/${encodeURIComponent(member.did)}`)).body.locations).toEqual([
    location,
  ]);
});
