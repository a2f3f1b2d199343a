import { expect, faultyFields, newDid, outcome, test } from "../../support/fast";

const COFFEE_SHOP = { name: "Coffee Shop", address: "123 Main St", latitude: 37.7749, longitude: -122.4194 };
const isMerchant = async (client) => (await client.get("/users")).body.user.is_merchant;

test("a new location is pending and its caller's, whatever the body says", async ({ api }) => {
  const member = await api.member();
  const { status, headers, body } = await member.post("/locations", {
    ...COFFEE_SHOP,
    approval: true,
    owner_id: newDid(),
  });
  expect(status).toBe(201);
  expect(headers.get("x-ignored-fields")).toBe("approval, owner_id");
  const bothSpellings = { ...COFFEE_SHOP, street: "123 Main St", lat: 37.7749, lng: -122.4194 };
  expect(body.location).toMatchObject({ ...bothSpellings, approval: null, owner_id: member.did });
  expect((await member.get("/locations/user")).body.locations).toEqual([body.location]);
  expect((await member.get("/users")).body.locations).toEqual([body.location]);
});

test("what people type is understood", async ({ api }) => {
  const member = await api.member();
  const cases = [
    [
      { latitude: "37.7749", longitude: " -122.4194" },
      { lat: 37.7749, lng: -122.4194 },
    ],
    [
      { latitude: 0, longitude: 0 },
      { lat: null, lng: null },
    ],
    [
      { latitude: "", longitude: "" },
      { lat: null, lng: null },
    ],
    [{ website: "example.com", maps_page: "example.com:8443/a" }, { website: "https://example.com" }],
    [
      { email: "", rating: "", phone: null, opening_hours: null },
      { email: "", rating: null, phone: "" },
    ],
    [
      { street: "123 Main St", zip: 94102 },
      { address: "123 Main St", zip: "94102" },
    ],
  ];
  for (const [sent, stored] of cases) {
    expect(await api.location(member, { ...COFFEE_SHOP, ...sent }, null)).toMatchObject(stored);
  }
});

test("what can't be right is refused, under the name that it was sent by", async ({ api }) => {
  const member = await api.member();
  const post = (change) => member.post("/locations", { ...COFFEE_SHOP, ...change });
  const cases = [
    [{ name: undefined }, "name"],
    [{ name: "  " }, "name"],
    [{ address: undefined }, "address"],
    [{ street: "9 Other St" }, "address"],
    [{ lat: 37 }, "latitude"],
    [{ longitude: undefined }, "longitude"],
    [{ longitude: 181 }, "longitude"],
    [{ latitude: "north" }, "latitude"],
    [{ latitude: true }, "latitude"],
    [{ description: "x".repeat(5001) }, "description"],
    [{ rating: 6 }, "rating"],
    [{ service_stations: 2 ** 31 }, "service_stations"],
    [{ opening_hours: ["ok", "\0"] }, "opening_hours.1"],
  ];
  const links = [
    "javascript:alert(1)",
    " JaVaScRiPt://a.b/%0Aalert(1)",
    "data:text/html,a",
    "//a.b",
    "https://a@b.c",
  ];
  for (const field of ["website", "image_url", "maps_page"])
    cases.push(...links.map((url) => [{ [field]: url }, field]));
  for (const [change, field] of cases)
    expect(faultyFields(await post(change)), JSON.stringify(change)).toEqual([field]);

  expect((await post({ latitude: -122, longitude: 37 })).body.detail).toContain("look swapped");
  expect((await member.get("/locations/user")).body.locations).toEqual([]);
});

test("only its owner and admins see an unapproved location, or any private field", async ({ api }) => {
  const [owner, other, admin] = [await api.member(), await api.member(), await api.admin()];
  const { id, name } = await api.location(owner, { admin_phone: "555 0100" }, null);
  const seenBy = async (client) => (await client.get(`/locations/${id}`)).body.location;
  const listed = async () => (await api.anonymous.get(`/locations?search=${name}`)).body.locations;

  for (const client of [api.anonymous, other, api.key]) expect(await seenBy(client)).toBeUndefined();
  for (const client of [owner, admin]) expect((await seenBy(client)).admin_phone).toBe("555 0100");
  expect(await listed()).toEqual([]);

  await admin.put("/admin/locations", { id, approval: true, owner_id: null });
  const publicFields =
    "id name description type street address city state zip lat lng latitude longitude phone email website " +
    "image_url maps_page google_id rating opening_hours approval";
  for (const shown of [await seenBy(api.anonymous), await seenBy(other), ...(await listed())]) {
    expect(Object.keys(shown).join(" ")).toBe(publicFields);
  }
});

test("an ID that can't exist is not found", async ({ api }) => {
  for (const id of ["2147483648", "2147483647", "-1", "1.5", "abc", "%00"]) {
    expect(outcome(await api.anonymous.get(`/locations/${id}`)), id).toBe("404 not_found");
  }
});

test("someone else's location can be neither edited nor deleted", async ({ api }) => {
  const [owner, other] = [await api.member(), await api.member()];
  const location = await api.location(owner);
  expect(outcome(await other.put("/locations", { id: location.id, name: "Mine" }))).toBe("404 not_found");
  expect(outcome(await other.delete(`/locations/${location.id}`))).toBe("404 not_found");
  expect((await owner.get(`/locations/${location.id}`)).body.location).toEqual(location);
});

test("a new name, address, position or link goes back to review, and other edits don't", async ({ api }) => {
  const owner = await api.member();
  const approvalAfter = async (edit, approval = true) => {
    const location = await api.location(owner, COFFEE_SHOP, approval);
    // Clients send back the whole location, with both spellings.
    const { body } = await owner.put("/locations", { ...location, ...edit, approval: true });
    expect(body.location).toMatchObject(edit);
    return body.location.approval;
  };
  const reviewed = [{ name: "New" }, { address: "9 New St" }, { street: "9 New St" }, { city: "Oakland" }];
  for (const edit of [...reviewed, { latitude: 37.8 }, { lng: -122 }, { website: "https://example.org" }]) {
    expect(await approvalAfter(edit), JSON.stringify(edit)).toBeNull();
  }
  expect(await approvalAfter({ phone: "555 0100" })).toBe(true);
  expect(await approvalAfter({ phone: "555 0100" }, false)).toBeNull();
  expect(await approvalAfter({}, false)).toBe(false);

  const { id } = await api.location(owner);
  expect(faultyFields(await owner.put("/locations", { id, street: "A", address: "B" }))).toEqual(["address"]);
});

test("is_merchant follows reviewing, reassigning and deleting", async ({ api }) => {
  const [first, second] = [await api.member(), await api.member()];
  const { id } = await api.location(first);
  expect(await isMerchant(first)).toBe(true);
  await api.key.put("/admin/locations", { id, approval: false, review_note: "Add the hours." });
  expect((await first.get("/users")).body).toMatchObject({
    user: { is_merchant: false },
    locations: [{ approval: false, review_note: "Add the hours." }],
  });
  await api.key.put("/admin/locations", { id, approval: true });
  await api.key.put("/admin/locations", { id, owner_id: second.did });
  expect([await isMerchant(first), await isMerchant(second)]).toEqual([false, true]);
  expect(outcome(await api.key.put("/admin/locations", { id, owner_id: newDid() }))).toBe("404 not_found");
  await second.delete(`/locations/${id}`);
  expect(await isMerchant(second)).toBe(false);
});

test("a member can't regain a removed merchant role by deleting a location", async ({ api }) => {
  const owner = await api.member();
  await api.location(owner);
  await api.key.put("/admin/users", { user_id: owner.did, role: "merchant", value: false });
  const spare = await api.location(owner, {}, null);
  expect(outcome(await owner.delete(`/locations/${spare.id}`))).toBe("204");
  expect(await isMerchant(owner)).toBe(false);
});

test("a review of an earlier revision approves nothing", async ({ api }) => {
  const owner = await api.member();
  const { id, revision } = await api.location(owner, {}, null);
  await owner.put("/locations", { id, name: "Changed while it was being read" });
  expect(outcome(await api.key.put("/admin/locations", { id, revision, approval: true }))).toBe(
    "409 location_changed",
  );
  expect(outcome(await api.anonymous.get(`/locations/${id}`))).toBe("404 not_found");
});

test("an owner gets 200 locations, even when requests race", async ({ api, stack }) => {
  const owner = await api.member();
  await stack.sql(
    `INSERT INTO locations (name, street, search_text, match_key, owner_id)
     SELECT 'Shop', 'Main St', '', '', $1 FROM generate_series(1, 198)`,
    [owner.did],
  );
  const answers = await Promise.all(Array.from({ length: 6 }, () => owner.post("/locations", COFFEE_SHOP)));
  expect(answers.map(outcome).sort()).toEqual(["201", "201", ...Array(4).fill("409 location_limit")]);
  const { id } = await api.location(await api.member());
  expect(outcome(await api.key.put("/admin/locations", { id, owner_id: owner.did }))).toBe(
    "409 location_limit",
  );
});

test("one admin's verdict can't be overturned by another who has not seen it", async ({ api }) => {
  const { id, revision } = await api.location(await api.member(), {}, null);
  const decide = async (approval) =>
    outcome(await api.key.put("/admin/locations", { id, revision, approval }));
  expect([await decide(false), await decide(true)]).toEqual(["201", "409 location_changed"]);
});
