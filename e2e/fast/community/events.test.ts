import { randomUUID } from "node:crypto";
import { expect, faultyFields, outcome, test } from "../../support/fast";
import { newEvent } from "../../support/records";

test("an event is created with its codes, owned by the admin who made it", async ({ api }) => {
  const admin = await api.admin();
  const sent = {
    title: "Clean-up",
    description: "Bring gloves.",
    amount: 10,
    codes: 3,
    expiration: 4_000_000_000,
  };
  const { status, body: event } = await admin.post("/events", { ...sent, owner: "did:privy:other" });
  expect(status).toBe(201);
  expect(event).toMatchObject({ ...sent, owner: admin.did });

  const added = (await admin.post(`/events/${event.id}/codes`, { count: 2 })).body;
  const codes = (await admin.pages(`/events/${event.id}?count=2`)).flat();
  const code = { id: expect.stringMatching(/^[\da-f-]{14}4[\da-f-]{21}$/), redeemed: false, event: event.id };
  expect(codes).toEqual(Array(5).fill(code));
  expect(codes.slice(3)).toEqual(added);
  expect((await admin.get(`/events?id=${event.id}`)).body).toEqual([{ ...event, codes: 5 }]);
});

test("one request makes 10,000 codes, and no more", { tags: ["bulk"] }, async ({ api }) => {
  const event = await newEvent(api, { codes: 10_000 });
  const ids = (await api.key.pages(`/events/${event.id}?count=1000`)).flat().map(({ id }) => id);
  expect(new Set(ids).size).toBe(10_000);
  expect(faultyFields(await api.key.post(`/events/${event.id}/codes`, { count: 10_001 }))).toEqual(["count"]);
});

test("past events are listed only when asked for, and search is plain text", async ({ api }) => {
  const tag = randomUUID();
  await newEvent(api, { title: `${tag} (past)`, expiration: 1 });
  await newEvent(api, { title: `${tag} open` });
  const titles = async (query) =>
    (await api.key.get(`/events?search=${tag}${query}`)).body.map(({ title }) => title);
  expect(await titles("")).toEqual([`${tag} open`]);
  expect(await titles("&expired=true")).toEqual([`${tag} open`, `${tag} (past)`]);
  expect(await titles(" (&expired=true")).toEqual([`${tag} (past)`]);
  expect(await titles(".*&expired=true")).toEqual([]);
});

test("an edit keeps what it does not carry, and can't change the amount", async ({ api }) => {
  const { id } = await newEvent(api, { description: "Kept", expiration: 4_000_000_000 });
  const { body, headers } = await api.key.put(`/events/${id}`, { title: "Renamed", amount: 999 });
  expect(body).toMatchObject({ title: "Renamed", description: "Kept", amount: 5, expiration: 4_000_000_000 });
  expect(headers.get("x-ignored-fields")).toBe("amount");
});

test("a fractional amount or an expiration in milliseconds is refused", async ({ api }) => {
  const answer = await api.key.post("/events", { title: "T", amount: 1.5, codes: 1, expiration: Date.now() });
  expect(faultyFields(answer).sort()).toEqual(["amount", "expiration"]);
  expect(answer.body.detail).toContain("milliseconds");
});

test("a deleted event is gone", async ({ api }) => {
  const { id } = await newEvent(api);
  expect(outcome(await api.key.delete(`/events/${id}`))).toBe("200");
  for (const path of [id, "not-a-uuid"])
    expect(outcome(await api.key.get(`/events/${path}`))).toBe("404 not_found");
});
