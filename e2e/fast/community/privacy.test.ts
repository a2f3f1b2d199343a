import { LocationFields, PublicLocation } from "@/lib/community/locations/schemas";
import { auditOf, codeOf, issueKey, setRole, signIn } from "../../support/access";
import { type Api, apiOf, expect, newDid, testWith } from "../../support/fast";
import { age, authenticator, creation, unlock, withPasskey } from "../../support/passkeys";
import { columnsThatAre, UNMARKABLE } from "../../support/personal-columns";
import { newAddress, newEvent } from "../../support/records";
import { dump } from "../../support/run";

const test = testWith({ env: { TRUSTED_PROXY_HOPS: "1" } });

const soon = () => Math.floor(Date.now() / 1000) + 2;
const TEXT_FIELDS = Object.keys(LocationFields.shape).filter(
  (field) => !/^(lat|lng|rating|service_stations)$/.test(field),
);
const PRIVATE_FIELDS = TEXT_FIELDS.filter((field) => !(field in PublicLocation.shape));

/** Makes values that occur nowhere else, and finds them again. */
function marker() {
  const [marks, tag] = [
    [] as string[],
    newDid()
      .slice(-8)
      .replace(/\d/g, (digit) => "ghijklmnop"[digit]),
  ];
  const keep = (value: string) => (marks.push(value), value);
  const mark = () => keep(`${tag}${String(marks.length).replace(/\d/g, (digit) => "abcdefghij"[digit])}z`);
  const valueOf = (field: string) =>
    /email/.test(field)
      ? `${mark()}@example.org`
      : /website|url|page/.test(field)
        ? `https://${mark()}.example.org`
        : field === "opening_hours"
          ? [mark()]
          : mark();
  const network = `2001:db8:${newDid().slice(-4).replace(/^0/, "1")}`;
  return {
    marks,
    mark,
    fields: (names: string[]) => Object.fromEntries(names.map((field) => [field, valueOf(field)])),
    device: () => ({ "User-Agent": mark(), "X-Forwarded-For": keep(`${network}:${marks.length + 1}::1`) }),
    in: (text: string) => marks.filter((one) => text.includes(one)),
  };
}

async function identify(api: Api, member, { mark }) {
  const accounts = [
    { type: "email", address: `${mark()}@example.org` },
    { type: "phone", phone_number: mark() },
    { type: "wallet", address: mark(), chain_type: mark() },
    { type: "smart_wallet", address: mark(), smart_wallet_type: mark() },
  ];
  const claims = { linked_accounts: JSON.stringify(accounts) };
  const token = await api.stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
  return member.with({ "Privy-Id-Token": token }).post("/users");
}

const exportOf = async (member) => JSON.stringify((await member.get("/users/export")).body);

const schemaOf = (stack) =>
  stack.sql(`SELECT table_name || '.' || column_name AS name, udt_name ~ 'text|json' AS is_text
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`);

test("every column is classed as erased, kept or impersonal", async ({ stack }) => {
  const names = (await schemaOf(stack)).map(({ name }) => name);
  expect(names.sort()).toEqual(columnsThatAre("erased", "kept", "impersonal").sort());
});

for (const role of ["member", "admin"]) {
  test(`everything that a ${role} gave is in their export, and nowhere after their erasure`, async ({
    api,
    stack,
  }) => {
    const [m, other] = [marker(), marker()];
    const ok = async (request) => {
      const { status, body } = await request;
      expect(status, body.detail).toBeLessThan(300);
      return body;
    };
    await api.admin();
    const did = newDid();
    const earlier = (await signIn(api, stack, { did })).with(m.device());
    await ok(earlier.post("/auth/logout"));
    let me = (await signIn(api, stack, { did })).with(m.device());
    await ok(me.get("/users"));
    if (role === "admin") await ok(setRole(api.key, me, "admin", true));
    await ok(identify(api, me, m));
    await ok(me.put("/users", m.fields(["contact_name", "contact_email", "contact_phone"])));

    await ok(me.post("/wallets", m.fields(["name", "eoa_address", "smart_address"])));

    const add = async (fields) =>
      (
        await ok(
          me.post("/locations", { name: "Listed", street: m.marks.length + " Main St", ...m.fields(fields) }),
        )
      ).location.id;
    const review = (id, fields) => ok(api.key.put("/admin/locations", { id, ...fields }));
    const [listed, pending, rejected] = [
      await add(PRIVATE_FIELDS),
      await add(TEXT_FIELDS),
      await add(TEXT_FIELDS),
    ];
    await review(listed, { approval: true, review_note: m.mark() });
    await review(rejected, { approval: false, review_note: m.mark() });
    await ok(api.key.delete(`/locations/${await add(TEXT_FIELDS)}`));

    const csv = `name,address,contact_firstname\n${m.mark()},1 Main St,${m.mark()}`;
    await ok(api.key.post("/admin/locations/import", csv));
    const [{ id: imported }] = await stack.sql("SELECT max(id) AS id FROM locations");
    await review(imported, { owner_id: did, review_note: m.mark() });
    await ok(me.delete(`/locations/${imported}`));

    const [sold, buyer] = [await add([]), await api.member()];
    await review(sold, { review_note: m.mark() });
    await review(sold, { owner_id: buyer.did, review_note: "" });
    await review(sold, { review_note: other.mark() });
    const claim = await ok(
      me.post("/claims", { code: (await newEvent(api)).codeIds[0], address: newAddress() }),
    );

    if (role === "admin") {
      await ok(me.put("/users", m.fields(["contact_name"])));
      await ok(identify(api, me, m));
      await ok(me.put("/locations", { id: pending, ...m.fields(TEXT_FIELDS) }));
      await ok(me.delete(`/locations/${await add(TEXT_FIELDS)}`));
      await ok(me.put("/admin/locations", { id: sold, review_note: other.mark() }));
      const passkey = authenticator(stack.publicUrl);
      const added = await creation(me, passkey);
      added.credential.response.transports = [m.mark()];
      await ok(me.post("/users/passkeys", { ...added, name: m.mark() }));
      me = await unlock(me, passkey);

      const texts = (await schemaOf(stack)).filter(({ is_text }) => is_text).map(({ name }) => name);
      for (const name of columnsThatAre("erased").filter(
        (one) => texts.includes(one) && !UNMARKABLE.includes(one),
      )) {
        const [table, column] = name.split(".");
        expect(m.in(JSON.stringify(await stack.sql(`SELECT ${column} FROM ${table}`))), name).not.toEqual([]);
      }
    }

    const held = m.in(await dump(stack.databaseUrl));
    // An admin's first verified email, phone and two kinds of wallet were replaced, and the log has only addresses.
    // A member's deleted location came from a file, and the log withholds private values that have no owner.
    expect(m.marks.length - held.length).toBe(role === "admin" ? 4 : 1);
    const exported = JSON.stringify(await ok(me.get("/users/export")));
    expect(m.in(exported)).toEqual(held);
    expect(other.in(exported)).toEqual([]);
    expect(exported).not.toContain(buyer.did);
    expect(m.in(JSON.stringify(await ok(api.key.get(`/admin/users/${did}/export`))))).toEqual(held);

    const entries = async () => (await stack.sql("SELECT count(*)::int FROM audit_log"))[0].count;
    const before = await entries();
    await ok(me.delete("/users"));
    const left = await dump(stack.databaseUrl);
    expect(m.in(left)).toEqual([]);
    expect(other.in(left)).toEqual(other.marks);
    expect(await entries()).toBe(before + 1);
    expect(await auditOf(api, { action: "user.erase", target: did })).toMatchObject([
      { actor: did, address: "", changes: {} },
    ]);
    expect((await ok(api.anonymous.get(`/locations/${listed}`))).location.name).toBe("Listed");
    expect(
      await stack.sql("SELECT id, owner_id FROM locations WHERE id = ANY($1)", [[listed, pending, rejected]]),
    ).toEqual([{ id: listed, owner_id: null }]);
    expect((await api.key.get(`/admin/claims?event=${claim.event}`)).body).toEqual([claim]);
  });
}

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

test("erasing needs a new sign-in, an admin's passkey and another admin, and flags their keys", async ({
  ownStack,
}) => {
  const api = apiOf(await ownStack());
  const member = await api.member();
  await age(api, member, "created_at", "11 minutes");
  expect(await codeOf(member.delete("/users"))).toBe("sign_in_again");
  const unseen = await signIn(api, api.stack, { iat: soon() - 11 * 60 });
  expect(await codeOf(unseen.delete("/users"))).toBe("sign_in_again");

  const { locked, unlocked } = await withPasskey(api);
  const key = await issueKey(api, ["admin"], { by: unlocked });
  expect(await codeOf(locked.delete("/users"))).toBe("passkey_required");
  expect(await codeOf(unlocked.delete("/users"))).toBe("last_admin");
  await api.admin();
  expect(await codeOf(unlocked.delete("/users"))).toBe(204);
  expect((await key.get("/admin/keys")).body).toMatchObject([{ status: "active", creator_not_admin: true }]);
});

test("an erasure that races its member's own writes leaves nothing behind, and gives no 5xx", async ({
  api,
  stack,
}) => {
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
});

test("retention removes old entries in batches, and ended sessions' addresses, and nothing newer", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [old, recent] = [await api.member(), await api.member()];
  for (const member of [old, recent]) await member.post("/auth/logout");
  await age(api, old, "ended_at", "91 days");
  await stack.sql(`INSERT INTO audit_log (at, action, target, changes, address, request_id)
    SELECT now() - CASE n WHEN 1 THEN interval '89 days' ELSE interval '91 days' END, 'old', n, '{}', '192.0.2.1', n
    FROM generate_series(1, 4501) n`);

  await api.anonymous
    .at((await stack.startInstance({ env: { AUDIT_RETENTION_DAYS: "90" } })).url)
    .get("/locations");
  await expect
    .poll(() => stack.sql("SELECT target FROM audit_log WHERE action = 'old'"))
    .toEqual([{ target: "1" }]);
  const pruned = await auditOf(api, { action: "audit.prune" });
  expect(pruned.map(({ changes, address }) => [changes.removed.after, address])).toEqual([
    [500, ""],
    [2000, ""],
    [2000, ""],
  ]);
  expect(await stack.sql("SELECT user_id FROM sessions WHERE address <> '' OR device <> ''")).toEqual([
    { user_id: recent.did },
  ]);
  expect(await codeOf(old.get("/users"))).toBe("session_revoked");
});

test("retention also forgets the address of a session that timed out and was never used again", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const [old, recent] = [await api.member(), await api.member()];
  for (const column of ["last_used_at", "token_expires_at"]) {
    await age(api, old, column, "31 days");
    await age(api, recent, column, "29 days");
  }
  const { url } = await stack.startInstance({
    env: { AUDIT_RETENTION_DAYS: "30", SESSION_IDLE_MINUTES: "30" },
  });
  await api.anonymous.at(url).get("/locations");
  await expect
    .poll(() => stack.sql("SELECT user_id FROM sessions WHERE address <> '' OR device <> ''"))
    .toEqual([{ user_id: recent.did }]);
});

test("the two functions are the only ways to change the log, and neither reaches further", async ({
  api,
  stack,
}) => {
  const { did } = await api.member();
  await expect(stack.sql("SELECT erase_from_audit_log($1, 10, NULL, NULL, NULL, '')", [did])).rejects.toThrow(
    "Only the transaction",
  );
  expect(await stack.sql("SELECT prune_audit_log(0, 10) AS removed")).toEqual([{ removed: 0 }]);
  await expect(stack.sql("SELECT prune_audit_log(30, 10); DELETE FROM audit_log")).rejects.toThrow(
    "append-only",
  );
});
