import { expect, faultyFields, test } from "../../support/fast";

const SHOP = { name: "Corner Shop", street: "1 Main St", website: "example.com", lat: "37.7", lng: "-122.4" };

test("a submission with if_absent makes one location, however often and however fast it is sent", async ({
  api,
}) => {
  const [member, other] = [await api.member(), await api.member()];
  const body = { ...SHOP, opening_hours: ["Monday: 9 to 5"], if_absent: true };
  const answers = await Promise.all([1, 2, 3, 4].map(() => member.post("/locations", body)));
  const { locations } = (await member.get("/users")).body;
  expect(locations).toHaveLength(1);
  for (const answer of answers)
    expect(answer).toMatchObject({ status: 201, body: { location: locations[0] } });

  expect(faultyFields(await member.post("/locations", { ...body, phone: "555 0100" }))).toEqual(["name"]);
  expect((await other.post("/locations", body)).body.location.owner_id).toBe(other.did);
  await member.post("/locations", SHOP);
  expect((await member.get("/users")).body.locations, "without it, as released").toHaveLength(2);
});

test("an edit with if_revision is refused after a verdict that it has not seen", async ({ api }) => {
  const member = await api.member();
  const seen = (await member.post("/locations", SHOP)).body.location;
  const { id } = seen;
  const approved = (await api.key.put("/admin/locations", { id, approval: true })).body.location;

  const stale = await member.put("/locations", { id, name: "Renamed", if_revision: seen.revision });
  expect(stale).toMatchObject({ status: 409, body: { code: "location_changed" } });
  expect((await member.get(`/locations/${id}`)).body.location).toEqual(approved);

  const fresh = await member.put("/locations", { id, type: "Grocery", if_revision: approved.revision });
  expect(fresh.body.location.type).toBe("Grocery");
  const echoed = await member.put("/locations", { ...seen, phone: "555 0100" });
  expect(echoed.body.location.phone, "a released client sends its old revision back").toBe("555 0100");
});
