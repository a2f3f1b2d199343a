import { codeOf, setRole } from "../../support/access";
import { expect, test } from "../../support/fast";

test("only a scope about locations makes someone else's location staff's to read or delete", async ({
  api,
}) => {
  const owner = await api.member();
  const [listed, pending] = [
    await api.location(owner, { admin_email: "owner@example.org" }),
    await api.location(owner, {}, null),
  ];
  async function outcomes(client) {
    const { body } = await client.get(`/locations/${listed.id}`);
    const path = `/locations/${pending.id}`;
    return [
      body.location.admin_email,
      await codeOf(client.get(path)),
      await codeOf(client.put("/locations", { id: pending.id, phone: "1" })),
      await codeOf(client.delete(path)),
    ];
  }
  expect(await outcomes(await api.staff("events:read", "events:write"))).toEqual([
    undefined,
    "not_found",
    "not_found",
    "not_found",
  ]);
  expect(await outcomes(await api.staff("locations:read"))).toEqual([
    "owner@example.org",
    200,
    "not_found",
    "not_found",
  ]);
  const writer = await api.staff("locations:write");
  expect(await outcomes(writer)).toEqual([undefined, "not_found", "not_found", 204]);
  expect(
    (await writer.put("/admin/locations", { id: listed.id, approval: true })).body.location.admin_email,
  ).toBeUndefined();
});

test("an organizer can't give themselves back the merchant role by deleting a location", async ({ api }) => {
  const organizer = await api.staff("events:write");
  await api.location(organizer);
  await setRole(api.key, organizer, "merchant", false);
  await organizer.delete(`/locations/${(await api.location(organizer, {}, null)).id}`);
  expect((await organizer.get("/users")).body.user.is_merchant).toBe(false);
});
