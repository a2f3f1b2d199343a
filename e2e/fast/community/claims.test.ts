import { randomUUID } from "node:crypto";
import { getAddress, zeroAddress } from "viem";
import { expect, faultyFields, outcome, test } from "../../support/fast";
import { newAddress, newEvent } from "../../support/records";

const hashOf = (digit) => `0x${digit.repeat(64)}`;

test("a member previews a code, claims it, and sees only their own claims", async ({ api }) => {
  const [member, other, event] = [await api.member(), await api.member(), await newEvent(api)];
  const [code, address] = [event.codeIds[0], newAddress()];
  const offer = { title: "Clean-up", description: "", amount: 5, expiration: 0 };
  expect((await member.post("/claims/preview", { code })).body).toEqual(offer);

  const { status, body } = await member.post("/claims", { code, address: getAddress(address), amount: 999 });
  expect(status).toBe(201);
  expect(body).toMatchObject({ event: event.id, amount: 5, user_id: member.did, address, paid: false });
  expect((await member.get("/claims")).body).toEqual([body]);
  expect((await other.get("/claims")).body).toEqual([]);
  expect((await api.key.get(`/events/${event.id}`)).body).toEqual([
    { id: code, redeemed: true, event: event.id },
  ]);
  expect(outcome(await member.post("/claims", { code, address }))).toBe("409 already_claimed");
  expect(outcome(await other.post("/claims/preview", { code }))).toBe("409 code_claimed");
  expect(outcome(await api.key.delete(`/events/${event.id}`))).toBe("409 event_has_claims");
});

test("twenty claims racing for one code give one success", async ({ api }) => {
  const { id, codeIds } = await newEvent(api);
  const members = await Promise.all(Array.from({ length: 20 }, () => api.member()));
  const answers = await Promise.all(
    members.map((one) => one.post("/claims", { code: codeIds[0], address: newAddress() })),
  );
  expect(answers.map(outcome).sort()).toEqual(["201", ...Array(19).fill("409 code_claimed")]);
  expect((await api.key.get(`/events?id=${id}`)).body[0].claims).toBe(1);
});

test("a user, or an address in any case, claims once per event, and the refused code stays good", async ({
  api,
}) => {
  const [{ codeIds }, first, second] = [
    await newEvent(api, { codes: 2 }),
    await api.member(),
    await api.member(),
  ];
  const claim = async (member, index, address) =>
    outcome(await member.post("/claims", { code: codeIds[index], address }));
  const address = newAddress();
  expect(await claim(first, 0, address)).toBe("201");
  expect(await claim(first, 1, newAddress())).toBe("409 already_claimed");
  expect(await claim(second, 1, `0x${address.slice(2).toUpperCase()}`)).toBe("409 already_claimed");
  expect(await claim(second, 1, newAddress())).toBe("201");
});

test("one person with two wallets is two members, and redeems two codes of one event", async ({ api }) => {
  const { id, codeIds } = await newEvent(api, { codes: 2 });
  for (const code of codeIds) {
    const member = await api.member();
    expect(outcome(await member.post("/claims", { code, address: newAddress() }))).toBe("201");
  }
  expect((await api.key.get(`/events?id=${id}`)).body[0].claims).toBe(2);
});

test("an unknown code, an ended event and an address that would lose the money are refused", async ({
  api,
}) => {
  const [member, { codeIds }] = [await api.member(), await newEvent(api, { expiration: 1 })];
  const claim = (change) => member.post("/claims", { code: codeIds[0], address: newAddress(), ...change });
  expect(outcome(await claim({}))).toBe("409 event_expired");
  expect(outcome(await claim({ code: randomUUID() }))).toBe("404 not_found");
  const mistyped = getAddress(`0x${"abcd".repeat(10)}`).replace(/.$/, "0");
  for (const address of ["0x123", "name.eth", zeroAddress, mistyped]) {
    expect(faultyFields(await claim({ address })), address).toEqual(["address"]);
  }
});

test("a key with the events scopes marks a claim paid once", async ({ api }) => {
  const [member, event, script] = [
    await api.member(),
    await newEvent(api),
    await api.scoped("events:read", "events:write"),
  ];
  const { id } = (await member.post("/claims", { code: event.codeIds[0], address: newAddress() })).body;
  const listed = async (paid) =>
    (await script.get(`/admin/claims?event=${event.id}&paid=${paid}`)).body.length;
  const pay = async (digit) => outcome(await script.put("/admin/claims", { id, tx_hash: hashOf(digit) }));

  expect([await listed(false), await listed(true)]).toEqual([1, 0]);
  expect([await pay("a"), await pay("a"), await pay("b")]).toEqual(["200", "200", "409 already_paid"]);
  expect([await listed(false), await listed(true)]).toEqual([0, 1]);
  expect((await member.get("/claims")).body).toMatchObject([{ paid: true, tx_hash: hashOf("a") }]);
  expect((await api.key.get(`/admin/audit?action=claim.pay&target=${id}`)).body).toHaveLength(1);
});

test("only a key that may read claims is told which transaction paid one", async ({ api }) => {
  const [member, event] = [await api.member(), await newEvent(api)];
  const { id } = (await member.post("/claims", { code: event.codeIds[0], address: newAddress() })).body;
  await api.key.put("/admin/claims", { id, tx_hash: hashOf("a") });
  const payAgain = async (key) => (await key.put("/admin/claims", { id, tx_hash: hashOf("b") })).body.detail;
  expect(await payAgain(api.key)).toContain(hashOf("a"));
  expect(await payAgain(await api.scoped("events:write"))).toContain("paid by another transaction");
});
