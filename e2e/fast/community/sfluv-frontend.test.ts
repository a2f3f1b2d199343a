// The calls that SFLUV's own frontend and scripts make, with the fields that they read. All data is fictional.
import { createClient } from "@/exports/client";
import { apiOf, expect, newDid, outcome, testWith } from "../../support/fast";
import { newAddress } from "../../support/records";

const FRONTEND = "https://frontend.example.org";
const test = testWith({ env: { SFLUV_COMPAT: "true", CORS_ALLOWED_ORIGINS: FRONTEND } }).extend({
  api: ({ stack }, use) => use(apiOf({ ...stack, url: `${stack.url}/api` })),
});

/** As their authFetch: from another origin, with a JSON body under no type of its own. */
function frontend(stack, headers = {}) {
  return async (method, path, body?) => {
    const init = { method, headers: { ...headers, Origin: FRONTEND }, body: JSON.stringify(body) };
    const response = await fetch(stack.url + path, init);
    expect(response.headers.get("access-control-allow-origin")).toBe(FRONTEND);
    const text = await response.text();
    const isJson = /json/.test(response.headers.get("content-type") ?? "");
    const code = response.headers.get("x-error-code");
    return { status: response.status, code, text, body: isJson ? JSON.parse(text) : undefined };
  };
}

test("a sign-in registers each wallet once, and a wallet can be added and renamed", async ({ stack }) => {
  const owner = newDid();
  const call = frontend(stack, { "Access-Token": await stack.sandbox.mintToken({ did: owner }) });
  const eoa = {
    id: null,
    owner,
    name: "Main",
    is_eoa: true,
    is_redeemer: false,
    is_minter: false,
    eoa_address: `0xAb${newAddress().slice(4)}`,
  };
  const smart = { ...eoa, name: "", is_eoa: false, smart_index: 0, smart_address: newAddress() };
  const second = { ...smart, name: "Spending", smart_index: 1, smart_address: newAddress() };
  const imported = { ...eoa, id: 0, eoa_address: newAddress() };

  expect((await call("POST", "/users")).status).toBe(201);
  expect(await call("GET", "/users")).toMatchObject({
    status: 200,
    body: {
      user: { id: owner, is_admin: false, paypal_eth: "", last_redemption: 0 },
      wallets: [],
      locations: [],
    },
  });
  const listed = [];
  for (const wallet of [eoa, smart, second, imported]) {
    const { status, text } = await call("POST", "/wallets", wallet);
    expect([status, text]).toEqual([201, expect.stringMatching(/^\d+$/)]);
    listed.push({ smart_address: null, smart_index: null, ...wallet, id: Number(text), verified: false });
  }
  const renaming = { ...eoa, id: listed[1].id, name: "Savings", eoa_address: "0x" };
  expect(await call("PUT", "/wallets", renaming)).toMatchObject({ status: 201, text: "" });
  listed[1].name = "Savings";
  expect((await call("GET", "/wallets")).body).toEqual(listed);
  expect((await call("GET", "/users")).body.wallets).toEqual(listed);
  expect((await call("GET", "/api/users")).body.wallets).toEqual([]);
});

test("an application keeps whatever was typed as an email, and lists have no null number", async ({
  api,
  stack,
}) => {
  const [merchant, admin] = [await api.member(), await api.admin()];
  const [theirs, review] = [frontend(stack, merchant.headers), frontend(stack, admin.headers)];
  const typed = {
    name: `Shop ${merchant.did}`,
    street: "7 Test St",
    email: "none",
    admin_email: "a@example.org, b@example.org",
  };
  const application = { ...typed, id: 0, owner_id: "", approval: true, opening_hours: [] };
  expect((await theirs("POST", "/api/locations", application)).status).toBe(400);
  expect((await theirs("POST", "/locations", application)).status).toBe(201);

  const zeros = { rating: 0, lat: 0, lng: 0 };
  const waiting = { ...typed, ...zeros, service_stations: 0, approval: null, owner_id: merchant.did };
  const its = ({ body }) => body.locations.find(({ name }) => name === typed.name);
  const { id } = its(await review("GET", "/admin/locations"));
  expect(its(await review("GET", "/admin/locations"))).toMatchObject(waiting);
  expect(its(await theirs("GET", "/users"))).toMatchObject(waiting);
  expect(its(await theirs("GET", "/locations/user"))).toMatchObject(waiting);
  expect(its(await frontend(stack)("GET", "/locations"))).toBeUndefined();

  expect((await review("PUT", "/admin/locations", { id, approval: true })).status).toBe(201);
  const shown = its(await frontend(stack)("GET", "/locations"));
  expect(shown).toMatchObject({ ...zeros, type: "uncategorized", opening_hours: [] });
  expect(shown).not.toHaveProperty("admin_email");
  expect((await frontend(stack)("GET", `/locations/${id}`)).body.location).toEqual(shown);
  expect(its(await frontend(stack)("GET", "/api/locations"))).toMatchObject({ rating: null, lat: null });

  const edit = { ...its(await theirs("GET", "/users")), phone: "555 0142" };
  expect((await theirs("PUT", "/locations", edit)).body.location).toMatchObject({
    phone: "555 0142",
    approval: true,
  });
  expect(its(await theirs("GET", "/api/users"))).toMatchObject({
    type: "",
    rating: null,
    lat: null,
    service_stations: null,
  });
  const position = { lat: 37.5, lng: -122.5 };
  expect((await theirs("PUT", "/locations", { ...edit, ...position })).body.location).toMatchObject(position);
  expect((await review("GET", "/admin/users")).body[0]).toMatchObject({ paypal_eth: "", last_redemption: 0 });
});

test("a script gets an event's bare ID, and events come soonest to expire first", async ({ api, stack }) => {
  const [script, title] = [frontend(stack, api.key.headers), newDid()];
  const inDays = (days) => days && Math.floor(Date.now() / 86_400_000 + days) * 86_400;
  const ids = [];
  for (const days of [9, 0, 2, 9, 0, 5]) {
    const { status, text } = await script("POST", "/events", {
      title,
      amount: 5,
      codes: 1,
      expiration: inDays(days),
    });
    expect([status, text]).toEqual([200, expect.stringMatching(/^[\da-f-]{36}$/)]);
    ids.push(text);
  }
  expect(await script("POST", `/events/${ids[0]}/codes`, { count: 1 })).toMatchObject({
    status: 200,
    body: [{ event: ids[0], redeemed: false }],
  });
  const soonest = [2, 5, 0, 3, 1, 4].map((index) => ids[index]);
  const idsIn = (events) => events.map(({ id }) => id);
  expect(idsIn((await script("GET", `/events?page=0&count=10&search=${title}`)).body)).toEqual(soonest);
  expect(idsIn((await api.key.at(stack.url).pages(`/events?count=1&search=${title}`)).flat())).toEqual(
    soonest,
  );
  expect(idsIn((await script("GET", `/api/events?search=${title}`)).body)).toEqual(ids.toReversed());
});

test("our own client gets our own answers", async ({ stack }) => {
  const client = createClient({ url: stack.url, adminKey: stack.adminKey });
  const event = await client.post("/events", { body: { title: "Clean-up", amount: 5, codes: 1 } });
  expect(event).toMatchObject({ title: "Clean-up", codes: 1 });
});

test("a long answer is taken within the owner's total size, and survives a move", async ({ api, stack }) => {
  const apply = frontend(stack, (await api.member()).headers);
  const long = {
    name: newDid(),
    street: "7 Test St",
    reference: "r".repeat(200_000),
    description: "d ".repeat(3000) + "d",
  };
  expect((await apply("POST", "/api/locations", long)).status).toBe(400);
  for (let n = 0; n < 4; n++)
    expect((await apply("POST", "/locations", long)).body.location).toMatchObject(long);
  expect(outcome(await apply("POST", "/locations", long))).toBe("409 location_limit");

  const moved = { ...long, name: "Moved with a long answer" };
  await api.key.post("/admin/locations/import?restore=true", [moved]);
  expect((await api.key.get(`/admin/locations?search=${moved.name}`)).body.locations).toMatchObject([moved]);
});

test("the dialect lets nobody else in, and its 403 has no body", async ({ api, stack }) => {
  const member = frontend(stack, (await api.member()).headers);
  const refusal = (code) => ({ status: 403, code, text: "" });
  expect(await frontend(stack)("GET", "/wallets")).toEqual(refusal("token_missing"));
  expect(await member("GET", "/events")).toEqual(refusal("admin_required"));
  expect(await member("GET", "/admin/locations")).toEqual(refusal("admin_required"));
  expect(outcome(await member("GET", "/api/admin/locations"))).toBe("403 admin_required");
  expect(outcome(await frontend(stack)("GET", "/auth/check"))).toBe("403 token_missing");
});
