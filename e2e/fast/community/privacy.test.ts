import { PRIVATE_FIELDS, TEXT_FIELDS } from "../../features/community/locations";
import { codeOf, setRole, signIn } from "../../support/access";
import { apiOf, expect, testWith } from "../../support/fast";
import { identify, marker } from "../../support/marker";
import { withPasskey } from "../../support/passkeys";
import { newAddress, newEvent } from "../../support/records";
import { dump } from "../../support/run";

const test = testWith({ env: { TRUSTED_PROXY_HOPS: "1" } });

const soon = () => Math.floor(Date.now() / 1000) + 2;
const exportOf = async (member) => JSON.stringify((await member.get("/users/export")).body);

test("a location's next owner neither reads nor erases the entries of the one before", async ({ api }) => {
  const [first, next, m] = [await api.member(), await api.member(), marker()];
  const { id } = await api.location(first, {}, null);
  await api.key.put("/admin/locations", { id, review_note: m.mark() });
  await api.key.put("/admin/locations", { id, review_note: "", owner_id: next.did });
  expect(await codeOf(next.delete(`/locations/${id}`))).toBe(204);
  expect(m.in(await exportOf(next))).toEqual([]);
  expect(await codeOf(next.delete("/users"))).toBe(204);
  expect(m.in(await exportOf(first))).toEqual(m.marks);
});

test("the first admin's export holds nothing of what others did with a key", async ({ ownStack }) => {
  const api = apiOf(await ownStack({ env: { TRUSTED_PROXY_HOPS: "1" } }));
  const [{ locked }, m] = [await withPasskey(api), marker()];
  const script = api.key.with({ "X-Forwarded-For": "203.0.113.77" });
  expect(await codeOf(script.post("/events", { title: m.mark(), amount: 5, codes: 1 }))).toBe(201);
  expect(await codeOf(script.post("/admin/keys", { name: m.mark(), scopes: ["admin"] }))).toBe(201);
  expect(await codeOf(setRole(script, locked, "voter", true))).toBe(201);
  const exported = await exportOf(locked);
  expect(m.in(exported)).toEqual([]);
  expect(exported).not.toMatch(/203\.0\.113\.77|event\.create/);
  expect(exported).toContain("is_voter");
});

test("erasure reaches a location that was given to nobody, but not what replaced their details", async ({
  api,
  stack,
}) => {
  const [member, m, other] = [await api.member(), marker(), marker()];
  const locations = [await api.location(member, m.fields(["contact_firstname"])), await api.location(member)];
  for (const { id } of locations) await api.key.put("/admin/locations", { id, owner_id: null });
  await api.key.post(
    "/admin/locations/import",
    `sfluv_id,contact_firstname\n${locations[1].id},${other.mark()}`,
  );
  expect(await codeOf(member.delete("/users"))).toBe(204);
  expect(m.in(await dump(stack.databaseUrl))).toEqual([]);
  expect(other.in(JSON.stringify(await stack.sql("SELECT contact_firstname FROM locations")))).toEqual(
    other.marks,
  );
});

test("importing an export from before an erasure brings nothing back", async ({ ownStack }) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [member, m] = [await api.member(), marker()];
  await api.location(member, m.fields(PRIVATE_FIELDS));
  await api.location(member, m.fields(["name", "contact_lastname"]), null);
  const file = (await api.key.get("/admin/locations/export")).body;
  expect(await codeOf(member.delete("/users"))).toBe(204);
  expect((await api.key.post("/admin/locations/import", file)).body).toMatchObject({
    created: 0,
    unchanged: 2,
    warnings: [{ field: "owner_id" }, { field: "owner_id" }],
  });
  expect(m.in(await dump(stack.databaseUrl))).toEqual([]);
});

test("erasing lifts no suspension, revives no token and earns no second claim", async ({ api, stack }) => {
  const [member, suspended, m] = [await signIn(api, stack), await api.member(), marker()];
  const { codeIds } = await newEvent(api, { codes: 2 });
  await member.post("/claims", { code: codeIds[0], address: newAddress() });
  const unseen = await signIn(api, stack, { did: member.did });
  const oldIdentity = await stack.sandbox.mintIdentityToken({ did: member.did, wallets: [newAddress()] });
  expect(await codeOf(member.delete("/users"))).toBe(204);

  const refreshed = await signIn(api, stack, { did: member.did, sid: member.sid, iat: soon() });
  for (const old of [member, refreshed, unseen])
    expect(await codeOf(old.with(m.device()).get("/users"))).toBe("session_revoked");
  expect(m.in(await dump(stack.databaseUrl))).toEqual([]);

  const again = await signIn(api, stack, { did: member.did, iat: soon() });
  expect((await again.with({ "Privy-Id-Token": oldIdentity }).post("/users")).body.wallets).toEqual([]);
  expect(await codeOf(again.post("/claims", { code: codeIds[1], address: newAddress() }))).toBe(
    "already_claimed",
  );

  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  expect(await codeOf(api.key.delete(`/admin/users/${suspended.did}`))).toBe(204);
  const back = await signIn(api, stack, { did: suspended.did, iat: soon() });
  expect(await codeOf(back.get("/users"))).toBe("account_suspended");
});

test(
  "an erasure that races its member's own writes leaves nothing behind, and gives no 5xx",
  { tags: ["bulk"] },
  async ({ api, stack }) => {
    await api.admin();
    const m = marker();
    for (let round = 0; round < 8; round++) {
      const me = (await signIn(api, stack)).with(m.device());
      const { id } = await api.location(me, {}, null);
      if (round % 2) await setRole(api.key, me, "admin", true);
      const [{ codeIds }, unseen] = [await newEvent(api), await signIn(api, stack, { did: me.did })];
      const requests = [
        () => me.put("/users", m.fields(["contact_name"])),
        () => identify(api, me, m),
        () => me.post("/locations", m.fields(TEXT_FIELDS)),
        () => me.put("/locations", { id, ...m.fields(TEXT_FIELDS) }),
        () => me.post("/claims", { code: codeIds[0], address: newAddress() }),
        () => unseen.with(m.device()).get("/users"),
        () => api.key.put("/admin/locations", { id, review_note: m.mark() }),
      ];
      const erasure = me.delete("/users");
      const writes = [...requests, ...requests].map(async (send, n) => {
        await new Promise((resolve) => setTimeout(resolve, n * round));
        return (await send()).status;
      });
      expect(Math.max(...(await Promise.all(writes)))).toBeLessThan(500);
      expect(await codeOf(erasure)).toBe(204);
    }
    expect(m.in(await dump(stack.databaseUrl))).toEqual([]);
  },
);
