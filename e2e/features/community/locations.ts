import { deepEqual, equal } from "node:assert/strict";
import { LocationFields, PublicLocation } from "@/lib/community/locations/schemas";
import { ok } from "../../support/client";

export const access = {
  "GET /locations": ["public", 200],
  "GET /locations/{id}": ["public", 200],
  "POST /locations": ["user", 201],
  "PUT /locations": ["user", 201],
  "GET /locations/user": ["user", 200],
  "DELETE /locations/{id}": ["owner", 204, "locations:write"],
  "GET /admin/locations": ["admin", 200, "locations:read"],
  "PUT /admin/locations": ["admin", 201, "locations:write"],
  "PUT /admin/locations/{id}": ["admin", 200, "locations:write"],
  "POST /admin/locations/import": ["admin", 200, "locations:write"],
  "GET /admin/locations/export": ["admin", 200, "locations:read"],
};

export const requests = {
  "POST /locations": async () => ({ body: { name: "Coffee Shop", address: "123 Main St" } }),
  "PUT /locations": async ({ api, me }) => ({
    body: { id: (await api.location(me, {}, null)).id, phone: "555 0100" },
  }),
  "GET /locations/{id}": ({ api, me }) => api.location(me),
  "DELETE /locations/{id}": ({ api, me }) => api.location(me, {}, null),
  "PUT /admin/locations": async ({ api, me }) => ({
    body: { id: (await api.location(me, {}, null)).id, approval: true },
  }),
  "PUT /admin/locations/{id}": async ({ api, me }) => ({
    id: (await api.location(me, {}, null)).id,
    body: { phone: "555 0100" },
  }),
  "POST /admin/locations/import": async () => ({ body: "name,address\nCoffee Shop,9 Import St" }),
};

export const columns = {
  locations: {
    erased: `review_note admin_email admin_phone contact_firstname contact_lastname contact_phone pos_system
      sole_proprietorship tipping_policy tipping_division table_coverage service_stations tablet_model messaging_service
      reference`,
    unmarkable: "owner_id",
    // Once it is approved. Otherwise the whole row goes.
    kept: `id name description type street city state zip lat lng phone email website image_url maps_page google_id rating
      opening_hours approval revision search_text match_key created_at`,
  },
  location_owners: { erased: "location_id", unmarkable: "user_id left_fields" },
  deleted_locations: { impersonal: "location_id" },
  location_seals: { impersonal: "location_id revision" },
};

export const TEXT_FIELDS = Object.keys(LocationFields.shape).filter(
  (field) => !/^(lat|lng|rating|service_stations)$/.test(field),
);
export const PRIVATE_FIELDS = TEXT_FIELDS.filter((field) => !(field in PublicLocation.shape));

export async function mark({ api, me, isAdmin, mine, others }) {
  const add = async (fields) => {
    const place = { name: "Listed", street: `${mine.marks.length} Main St`, ...mine.fields(fields) };
    return (await ok(me.post("/locations", place))).location.id;
  };
  const review = (id, fields) => ok(api.key.put("/admin/locations", { id, ...fields }));
  const [listed, pending, rejected] = [
    await add(PRIVATE_FIELDS),
    await add(TEXT_FIELDS),
    await add(TEXT_FIELDS),
  ];
  await review(listed, { approval: true, review_note: mine.mark() });
  await review(rejected, { approval: false, review_note: mine.mark() });
  await ok(api.key.delete(`/locations/${await add(TEXT_FIELDS)}`));

  const csv = `name,address,contact_firstname\n${mine.mark()},1 Main St,${mine.mark()}`;
  await ok(api.key.post("/admin/locations/import", csv));
  const [{ id: imported }] = await api.stack.sql("SELECT max(id) AS id FROM locations");
  await review(imported, { owner_id: me.did, review_note: mine.mark() });
  await ok(me.delete(`/locations/${imported}`));

  const [sold, buyer] = [await add([]), await api.member()];
  await review(sold, { review_note: mine.mark() });
  await review(sold, { owner_id: buyer.did, review_note: "" });
  await review(sold, { review_note: others.mark() });

  if (isAdmin) {
    await ok(me.put("/locations", { id: pending, ...mine.fields(TEXT_FIELDS) }));
    await ok(me.delete(`/locations/${await add(TEXT_FIELDS)}`));
    await ok(me.put("/admin/locations", { id: sold, review_note: others.mark() }));
  }

  return {
    // A member's deleted location came from a file, and the log withholds private values that have no owner.
    unstored: isAdmin ? 0 : 1,
    checkExport: (text) => equal(text.includes(buyer.did), false, "The export names the next owner."),
    async checkErasure() {
      equal((await ok(api.anonymous.get(`/locations/${listed}`))).location.name, "Listed");
      deepEqual(
        await api.stack.sql("SELECT id, owner_id FROM locations WHERE id = ANY($1)", [
          [listed, pending, rejected],
        ]),
        [{ id: listed, owner_id: null }],
      );
    },
  };
}
