import { PRIVATE_FIELDS } from "../../features/community/locations";
import { auditOf, codeOf } from "../../support/access";
import { whileFailing } from "../../support/failing";
import { expect, faultyFields, test } from "../../support/fast";
import { marker } from "../../support/marker";
import { newAddress, newEvent } from "../../support/records";

const historyOf = async (api, id) =>
  (await auditOf(api, { target: id })).filter(({ action }) => action.startsWith("location.")).reverse();

test("an owner's changes are in the history, with their private fields named and none of the values", async ({
  api,
}) => {
  const [owner, m] = [await api.member(), marker()];
  const { id } = await api.location(owner, { phone: "555 0100", ...m.fields(PRIVATE_FIELDS) }, null);
  await owner.put("/locations", {
    id,
    phone: "555 0199",
    description: "🌮".repeat(5000),
    ...m.fields(["admin_email"]),
  });
  await owner.delete(`/locations/${id}`);

  const entries = await historyOf(api, id);
  expect(entries).toMatchObject(
    ["create", "update", "delete"].map((verb) => ({
      action: `location.${verb}`,
      actor: owner.did,
      key: null,
    })),
  );
  expect(entries[1].changes).toEqual({
    phone: { before: "555 0100", after: "555 0199" },
    admin_email: { before: "(private)", after: "(private)" },
    description: { before: "", after: `${"🌮".repeat(150)}…` },
  });
  expect(m.in(JSON.stringify(entries))).toEqual([]);
});

test("a member's claim and its entry are stored by one statement, and the entry has no payout address", async ({
  api,
  stack,
}) => {
  const [member, event] = [await api.member(), await newEvent(api)];
  const claim = () => member.post("/claims", { code: event.codeIds[0], address: newAddress() });
  await whileFailing(stack, "INSERT ON audit_log", async () =>
    expect(await codeOf(claim())).toBe("internal_error"),
  );
  const { body, headers } = await claim();
  expect(await codeOf(claim())).toBe("already_claimed");

  const sameStatement =
    "SELECT FROM claims c, audit_log a WHERE c.id = $1 AND a.xmin = c.xmin AND a.cmin = c.cmin";
  expect(await stack.sql(sameStatement, [body.id])).toHaveLength(1);

  const changes = { event: { before: null, after: event.id }, address: { before: null, after: "(private)" } };
  expect(await auditOf(api, { action: "claim.create", actor: member.did })).toMatchObject([
    { target: String(body.id), changes, request_id: headers.get("x-request-id") },
  ]);
  expect((await member.get("/users/export")).body.audit_entries.at(-1)).toMatchObject({
    by_you: true,
    changes,
  });
});

test("an admin's edit keeps the owner and the verdict, and is refused if it saw an older revision", async ({
  api,
}) => {
  const owner = await api.member();
  for (const approval of [true, false, null]) {
    const { id, revision } = await api.location(owner, { phone: "555 0100" }, approval);
    const edit = (body) => api.key.put(`/admin/locations/${id}`, body);
    const change = { name: `Renamed ${id}`, latitude: 37.7, longitude: -122.4, contact_phone: "555 0101" };
    const { location } = (await edit({ ...change, revision, approval: !approval, owner_id: null })).body;
    expect(location).toMatchObject({
      ...change,
      phone: "555 0100",
      approval,
      owner_id: owner.did,
      revision: revision + 1,
    });
    expect((await api.key.get(`/admin/locations?search=Renamed+${id}`)).body.locations).toContainEqual(
      location,
    );
    expect((await historyOf(api, id)).at(-1)).toMatchObject({ action: "location.update", key: "ADMIN_KEY" });

    expect(await codeOf(edit({ phone: "1", revision }))).toBe("location_changed");
    expect(faultyFields(await edit({ lat: null }))).toEqual(["lat"]);
    expect((await edit(location)).body.location).toEqual(location);
  }
});

test("an imported location can be edited, by a key that is not shown its private fields", async ({ api }) => {
  await api.key.post("/admin/locations/import", "name,address,admin_email\nNobody's,1 Main St,a@example.org");
  const [{ id }] = await api.stack.sql("SELECT max(id) AS id FROM locations");
  const writer = await api.scoped("locations:write");
  const { location } = (
    await writer.put(`/admin/locations/${id}`, { phone: "555 0100", admin_phone: "555 0101" })
  ).body;
  expect([location.phone, location.admin_email]).toEqual(["555 0100", undefined]);
  expect((await historyOf(api, id)).at(-1).changes.admin_phone).toEqual({ before: "", after: "(private)" });
});

test("a handover can clear what the former owner wrote, which no older export then gives the new one", async ({
  api,
}) => {
  const [former, next, m] = [await api.member(), await api.member(), marker()];
  const { id } = await api.location(former, { phone: "555 0100", ...m.fields(PRIVATE_FIELDS) });
  await api.key.put("/admin/locations", { id, review_note: m.mark() });
  const file = (await api.key.get("/admin/locations/export")).body;
  const handOver = (body) => api.key.put("/admin/locations", { id, clear_private_fields: true, ...body });
  for (const body of [{ approval: true }, { owner_id: former.did }]) {
    expect(faultyFields(await handOver(body))).toEqual(["clear_private_fields"]);
  }

  const { location } = (await handOver({ owner_id: next.did })).body;
  expect(location).toMatchObject({ owner_id: next.did, approval: true, phone: "555 0100" });
  expect(await codeOf(api.key.post("/admin/locations/import", file))).toBe(200);
  expect(m.in(JSON.stringify((await next.get("/users/export")).body))).toEqual([]);
});
