import { codeOf, issueKey, signIn } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";
import { pauseAt } from "../../support/pause";
import { newAddress, newEvent } from "../../support/records";

const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));
const LARGE = {
  name: "Large",
  address: "1 Main St",
  description: "🌮".repeat(5000),
  opening_hours: Array(50).fill("🕘".repeat(500)),
};

test("an owner's locations hold 1 MB, and more that is already stored can be read and shortened", async ({
  api,
  stack,
}) => {
  const owner = await api.member();
  const outcomes = [];
  for (let n = 0; n < 9; n++) outcomes.push(await codeOf(owner.post("/locations", LARGE)));
  expect(outcomes).toEqual([...Array(8).fill(201), "location_limit"]);
  const { id } = await api.location(owner, {}, null);
  expect(await codeOf(owner.put("/locations", { ...LARGE, id }))).toBe("location_limit");
  const other = await api.location(await api.member(), LARGE, null);
  expect(await codeOf(api.key.put("/admin/locations", { id: other.id, owner_id: owner.did }))).toBe(
    "location_limit",
  );

  await stack.sql(
    `INSERT INTO locations (name, street, description, owner_id, search_text, match_key)
     SELECT 'Older', '2 Main St', repeat('x', 5000), $1, '', '' FROM generate_series(1, 60)`,
    [owner.did],
  );
  const ids = (await owner.get("/users")).body.locations.map((one) => one.id);
  expect(ids).toEqual(
    (await stack.sql("SELECT id FROM locations WHERE owner_id = $1 ORDER BY id", [owner.did])).map(
      (one) => one.id,
    ),
  );
  expect(ids).toHaveLength(69);
  expect(await codeOf(owner.put("/locations", { id: ids[0], description: "Short" }))).toBe(201);
});

test.for(["restore=true", "approve=true"])(
  "an import with %s gives way to a suspension, and then stores each row once",
  async (mode, { ownStack, hold }) => {
    const stack = await ownStack();
    const api = apiOf(stack);
    const owner = await api.member();
    const { id, name } = await api.location(owner, {}, null);
    const key = await issueKey(api, ["events:read"]);
    // As it writes its last entry, it holds the owner.
    await stack.sql(`
    CREATE FUNCTION hold_owner() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM FROM users FOR NO KEY UPDATE; RETURN NEW; END';
    CREATE TRIGGER hold_owner BEFORE INSERT ON audit_log FOR EACH ROW WHEN (NEW.action = 'location.import') EXECUTE FUNCTION hold_owner()`);
    const pause = await pauseAt(stack, hold, "INSERT ON audit_log", "NEW.action = 'location.import'");
    const rows = [
      { sfluv_id: id, name, street: "1 Main St", phone: "555 0100", owner_id: owner.did, approval: true },
      { name: "New", street: "2 Main St", approval: true },
    ];
    const answer = api.key.post(`/admin/locations/import?${mode}`, rows);
    await pause.reached();
    expect(await codeOf(api.key.delete(`/admin/keys/${key.id}`))).toBe(204);
    expect(await codeOf(api.key.post(`/admin/users/${owner.did}/suspend`))).toBe(204);
    await pause.resume();
    expect((await answer).body).toMatchObject({ created: 1, updated: 1, unchanged: 0, duplicates: 0 });
    expect(await stack.sql("SELECT phone FROM locations ORDER BY id")).toEqual([
      { phone: "555 0100" },
      { phone: "" },
    ]);
    expect(stack.logs()).toContain("gave way");
  },
);

test("a preview takes no lock, and a room's claims are each stored once", async ({ api, stack, hold }) => {
  const event = await newEvent(api, { codes: 30 });
  const members = await times(30, () => signIn(api, stack));
  const holder = await hold(stack.databaseUrl, `SELECT FROM events WHERE id = '${event.id}' FOR UPDATE`);
  const previews = await times(30, (n) =>
    codeOf(members[n].post("/claims/preview", { code: event.codeIds[n] })),
  );
  expect(new Set(previews)).toEqual(new Set([200]));
  await holder.query("ROLLBACK");

  const claim = (n, address) => codeOf(members[n].post("/claims", { code: event.codeIds[n], address }));
  const pairs = await times(30, (n, address = newAddress()) =>
    Promise.all([claim(n, address), claim(n, address)]),
  );
  expect(new Set(pairs.map((pair) => pair.sort().join()))).toEqual(new Set(["201,already_claimed"]));
  expect((await api.key.get(`/events?id=${event.id}`)).body).toMatchObject([{ claims: 30 }]);
});

test("members at one address are counted as themselves, with an expired token too", async ({ ownStack }) => {
  const stack = await ownStack({ env: { RATE_LIMIT_PER_MINUTE: "3" } });
  const api = apiOf(stack);
  expect(await times(4, () => codeOf(api.anonymous.get("/locations")))).toContain("rate_limited");
  for (let n = 0; n < 3; n++) {
    const member = await signIn(api, stack);
    const expired = await signIn(api, stack, { did: member.did, exp: 1 });
    const outcomes = [];
    for (const path of ["/locations", "/users", "/users", "/users"])
      outcomes.push(await codeOf(expired.get(path)));
    expect([...outcomes, await codeOf(member.get("/locations"))]).toEqual([
      200,
      "token_expired",
      "token_expired",
      "rate_limited",
      200,
    ]);
  }
  const forged = (await signIn(api, stack, { exp: 1 })).token.replace(
    /[^.]+$/,
    (await signIn(api, stack)).token.split(".")[2],
  );
  expect(await codeOf(api.as({ "Access-Token": forged }).get("/locations"))).toBe("rate_limited");
});

test("an unchanged directory is not read again, and a change by any instance shows at once", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const owner = await api.member();
  const [first, second] = [
    await api.location(owner, { name: "A" }),
    await api.location(owner, { name: "B" }),
  ];
  const names = async (path = "/locations") =>
    (await api.anonymous.pages(path)).flatMap(({ locations }) => locations.map(({ name }) => name));
  expect([await names(), await names("/locations?count=1")]).toEqual([
    ["A", "B"],
    ["A", "B"],
  ]);

  // No row changes, but an answer that was built afresh would now have no names.
  await stack.sql("ALTER TABLE locations RENAME name TO hidden");
  expect([await names(), await names("/locations?count=1")]).toEqual([
    ["A", "B"],
    ["A", "B"],
  ]);
  await stack.sql("ALTER TABLE locations RENAME hidden TO name");

  await stack.sql("UPDATE locations SET name = 'C' WHERE id = $1", [second.id]);
  expect(await names()).toEqual(["A", "C"]);
  await owner.delete(`/locations/${first.id}`);
  expect([await names(), await names("/locations?count=1")]).toEqual([["C"], ["C"]]);
});
