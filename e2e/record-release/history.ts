// A fictional community's history, which leaves a row of every kind. released-database.test.ts relies on its names.
import { equal, ok } from "node:assert/strict";
import { type Api, outcome } from "../support/client";
import { age, authenticator, creation, unlock } from "../support/passkeys";
import { newEvent } from "../support/records";
import { releasedDid, sessionOf } from "../support/released";

const address = (pair: string) => `0x${pair.repeat(20)}`;

async function done(request) {
  const { status, body } = await request;
  ok(status < 300, JSON.stringify(body));
  return body;
}

async function join(api: Api, name: string, sessionId?: string, claims?: object) {
  const member = (await sessionOf(api, name, sessionId, claims)).with({
    "User-Agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
  });
  await done(member.post("/users"));
  return member;
}

const grant = (by, { did }, role: string) =>
  done(by.put("/admin/users", { user_id: did, role, value: true }));

async function identify(api: Api, member, accounts: object[]) {
  const claims = { linked_accounts: JSON.stringify(accounts) };
  const token = await api.stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
  await done(member.with({ "Privy-Id-Token": token }).post("/users"));
}

async function writeProfile(api: Api, admin, member) {
  for (const role of ["organizer", "improver", "proposer", "voter", "issuer", "supervisor", "affiliate"]) {
    await grant(admin, member, role);
  }
  const contact = {
    contact_name: "Zoë O'Fictional 🌁",
    contact_email: "Member@example.org",
    contact_phone: "555 0100",
  };
  await done(member.put("/users", contact));
  const wallet = { type: "wallet", chain_type: "ethereum" };
  await identify(api, member, [
    { type: "email", address: "verified@example.org" },
    { type: "phone", phone_number: "+14155550100" },
    { ...wallet, address: address("12"), wallet_client_type: "privy" },
    { ...wallet, address: address("aB"), wallet_client_type: "metamask" },
    { ...wallet, address: "Fictiona1So1anaAddress111111111111111111111", chain_type: "solana" },
    { type: "smart_wallet", address: address("56"), smart_wallet_type: "safe" },
    {
      type: "cross_app",
      subject: "fictional",
      provider_app_id: "fictional",
      embedded_wallets: [{ address: address("78") }],
      smart_wallets: [],
    },
  ]);
  await done(member.post("/wallets", { name: "Main", is_eoa: true, eoa_address: address("12") }));
  const smart = { eoa_address: address("12"), smart_address: address("56"), smart_index: 0 };
  const id = await done(member.post("/wallets", { name: "Spare", is_eoa: false, ...smart }));
  await done(member.put("/wallets", { id, name: "Savings" }));
}

async function writeSessions(api: Api, admin) {
  await done((await join(api, "member", "member-ended")).post("/auth/logout"));
  await join(api, "member", "no-sid", { sid: undefined });
  await done((await join(api, "merchant", "no-sid", { sid: undefined })).post("/auth/logout"));
  await done(admin.post(`/admin/users/${(await join(api, "suspended")).did}/suspend`));
  await done(admin.post(`/admin/users/${(await join(api, "signedout")).did}/sign-out`));
  const restored = await join(api, "restored");
  for (const step of ["suspend", "restore"]) await done(admin.post(`/admin/users/${restored.did}/${step}`));
  // No request makes time pass, so these two are aged in the database, and then ended by the release.
  for (const [name, column] of [
    ["idle", "last_used_at"],
    ["aged", "created_at"],
  ]) {
    const member = await join(api, name);
    await age(api, member, column, "31 days");
    equal(outcome(await member.get("/users")), "403 session_expired");
  }
}

async function writePasskey(api: Api) {
  const [locked, passkey] = [await join(api, "guarded"), authenticator(api.stack.publicUrl)];
  await grant(api.key, locked, "admin");
  await done(locked.post("/users/passkeys", await creation(locked, passkey)));
  const unlocked = await unlock(locked, passkey);
  await done((await join(api, "guarded", "guarded-locked")).post("/auth/unlock/options"));
  return { cookie: unlocked.headers.Cookie, passkey: passkey.save() };
}

async function writeKeys(api: Api, admin) {
  const make = (name, scopes = ["users:read"], by = admin) => done(by.post("/admin/keys", { name, scopes }));
  const rotate = ({ key }, grace_seconds) =>
    done(admin.post(`/admin/keys/${key.id}/rotate`, { grace_seconds }));
  const active = await make("Active", ["admin"]);
  const scoped = await make("Scoped", ["events:read"], api.as({ "X-Admin-Key": active.secret }));
  const rotatedOut = await make("Rotated");
  const inGrace = await rotate(rotatedOut, 0);
  const rotatedIn = await rotate(inGrace, 3600);
  const revoked = await make("Revoked");
  await done(admin.delete(`/admin/keys/${revoked.key.id}`));
  const expired = await make("Expired", ["users:read"], api.key);
  equal(outcome(await api.as({ "X-Admin-Key": "wrong" }).get("/admin/users")), "403 admin_key_invalid");
  const keys = { active, scoped, rotatedOut, inGrace, rotatedIn, revoked, expired };
  return Object.fromEntries(Object.entries(keys).map(([name, { secret }]) => [name, secret]));
}

const EVERY_FIELD = {
  ...{ name: 'Fictional Café "Ünï" 🌁', description: "Two lines,\nwith a \\ and a ; too", type: "cafe" },
  ...{ city: "San Francisco", state: "CA", zip: "04103", lat: 37.7801, lng: -122.4102, rating: 4.5 },
  ...{ phone: "+1 415 555 0101", email: "cafe@example.org", website: "https://cafe.example.org" },
  ...{ image_url: "https://cafe.example.org/a.png", maps_page: "https://maps.example.org/cafe" },
  ...{ google_id: "fictional-place", opening_hours: ["Monday: 9–5", "Tuesday: closed"] },
  ...{ admin_email: "owner@example.org", admin_phone: "555 0102", contact_phone: "555 0103" },
  ...{ contact_firstname: "Fictional", contact_lastname: "Merchant", pos_system: "Till" },
  ...{ sole_proprietorship: "Yes", tipping_policy: "Optional", tipping_division: "Pooled" },
  ...{ table_coverage: "Sections", service_stations: 2, tablet_model: "Slate", messaging_service: "SMS" },
  reference: "=1+1",
};

async function writeLocations(api: Api, admin, member, merchant) {
  let number = 0;
  const submit = async (owner, fields) =>
    (await done(owner.post("/locations", { street: `${++number} Fictional St`, ...fields }))).location.id;
  const review = (id, verdict) => done(admin.put("/admin/locations", { id, ...verdict }));

  await review(await submit(merchant, EVERY_FIELD), { approval: true });
  const pending = await submit(member, { name: "Fictional Pending" });
  await done(member.put("/locations", { id: pending, admin_email: "pending@example.org" }));
  await review(await submit(member, { name: "Fictional Rejected" }), {
    approval: false,
    review_note: "No shop there.",
  });
  const handedOver = await submit(member, {
    name: "Fictional Handover",
    admin_email: "handover@example.org",
  });
  await review(handedOver, { approval: true });
  await review(handedOver, { owner_id: merchant.did });
  await review(await submit(member, { name: "Fictional Unowned" }), { owner_id: null });
  const deleted = await submit(member, { name: "Fictional Deleted", admin_email: "deleted@example.org" });
  await review(deleted, { approval: true });
  await done(admin.delete(`/locations/${deleted}`));
  await done(member.delete(`/locations/${await submit(member, { name: "Fictional Withdrawn" })}`));
  const file =
    "name,address,lat,lng,admin_email\nFictional Import,90 Fictional St,37.78,-122.41,import@example.org";
  await done(api.key.post("/admin/locations/import", file));
}

async function writeEvents(api: Api, admin, member) {
  const event = await newEvent(
    { key: admin },
    { title: "Fictional clean-up", description: "Bring gloves", codes: 3 },
  );
  await done(admin.post(`/events/${event.id}/codes`, { count: 1 }));
  const paid = await done(member.post("/claims", { code: event.codeIds[0], address: address("12") }));
  await done(admin.put("/admin/claims", { id: paid.id, tx_hash: `0x${"ab".repeat(32)}` }));
  await done(admin.post("/claims", { code: event.codeIds[1], address: address("34") }));
  await newEvent(api, { title: "Fictional past event", expiration: 32_000_000_000 });
  const future = await newEvent(api, { title: "Fictional event", expiration: 32_000_000_000 });
  await done(admin.put(`/events/${future.id}`, { title: "Fictional future event" }));
  await done(admin.delete(`/events/${(await newEvent(api, { title: "Fictional deleted event" })).id}`));
  return event.codeIds[2];
}

async function writeRoles(api: Api, admin) {
  const define = (name, definition) => done(admin.put(`/admin/roles/${name}`, definition));
  await define("support", { scopes: ["users:read", "users:write"], description: "Answers members" });
  await define("pro", { scopes: [], description: "A paid plan" });
  await define("issuer", { scopes: [], description: "Issues credentials" });
  await define("retired", { scopes: [] });
  await done(admin.delete("/admin/roles/retired"));
  const staff = await join(api, "staff");
  for (const role of ["support", "pro"]) await grant(admin, staff, role);
  equal(outcome(await (await sessionOf(api, "suspended", "refused")).get("/users")), "403 account_suspended");
}

/** A location with private details, whose owner then gives it to `heir`, or to nobody. */
async function giveUp(api: Api, owner, name: string, admin_email: string, heir = null) {
  const { id } = await api.location(owner, { name, address: `7 ${name} St`, admin_email });
  await done(api.key.put("/admin/locations", { id, owner_id: heir }));
  return id;
}

/** Resolves to the locations' CSV from just before the erasure. */
async function writeErasure(api: Api, admin, member, merchant) {
  const erased = await join(api, "erased");
  await done(erased.put("/users", { contact_name: "Fictional Erased", contact_email: "erased@example.org" }));
  await identify(api, erased, [{ type: "wallet", chain_type: "ethereum", address: address("9a") }]);
  await done(erased.post("/wallets", { name: "Erased wallet", eoa_address: address("9a") }));
  for (const [n, approval] of [true, null].entries()) {
    const fields = {
      name: `Fictional Left Behind ${n}`,
      address: `8${n} Fictional St`,
      admin_email: "erased@example.org",
    };
    await api.location(erased, fields, approval);
  }
  const { codeIds } = await newEvent(api, { title: "Fictional planting" });
  const { id } = await done(erased.post("/claims", { code: codeIds[0], address: address("9a") }));
  await done(admin.put("/admin/claims", { id, tx_hash: `0x${"cd".repeat(32)}` }));

  await giveUp(api, erased, "Fictional Sold", "erased@example.org", merchant.did);
  await giveUp(api, erased, "Fictional Abandoned", "erased@example.org");
  const vacated = await giveUp(api, member, "Fictional Vacated", "vacated@example.org");
  await done(admin.put(`/admin/locations/${vacated}`, { pos_system: "Added by an admin" }));
  const closed = await giveUp(api, erased, "Fictional Closed", "erased@example.org");
  const { body: file } = await api.key.get("/admin/locations/export?format=csv");
  await done(admin.delete(`/locations/${closed}`));
  await done(erased.delete("/users"));
  return file;
}

/** Resolves to the secrets and the older export that the tests need. */
export async function writeHistory(api: Api) {
  await join(api, "early");
  await done(api.key.post("/admin/sign-out"));
  // Moved back at once, so that it comes before every other session, however far that is aged.
  await api.stack.sql(
    "UPDATE sessions SET created_at = '2019-06-01Z'; UPDATE everyone_signed_out SET at = '2019-07-01Z'",
  );

  const [admin, member, merchant] = [
    await join(api, "admin"),
    await join(api, "member"),
    await join(api, "merchant"),
  ];
  await grant(api.key, admin, "admin");
  await writeProfile(api, admin, member);
  await done(api.key.post("/admin/users/import", [{ id: releasedDid("imported"), is_voter: true }]));
  await writeSessions(api, admin);
  await writeLocations(api, admin, member, merchant);
  const unclaimedCode = await writeEvents(api, admin, member);
  await writeRoles(api, admin);
  const beforeErasure = await writeErasure(api, admin, member, merchant);
  const kept = { unclaimedCode, ...(await writePasskey(api)), secrets: await writeKeys(api, admin) };
  // Reading the feed gives each entry its position.
  await done(api.key.get("/admin/audit/feed"));
  return { ...kept, beforeErasure };
}
