import { randomInt } from "node:crypto";
import { getAddress } from "viem";
import { onTestFinished } from "vitest";
import { test as base, type Client, expect, newDid, outcome } from "../../support/fast";
import { newAddress } from "../../support/records";
import { statementCounter } from "../../support/statement-counter";

const now = () => Math.floor(Date.now() / 1000);
const newEmail = () => `${newDid().slice(-12)}@example.org`;
const newPhone = () => `+1555${randomInt(1_000_000, 9_999_999)}`;
const email = (address) => ({ type: "email", address });
const phone = (phone_number) => ({ type: "phone", phone_number });
const smart = (address) => ({ type: "smart_wallet", address, smart_wallet_type: "safe" });
const wallet = (address, wallet_client_type = "metamask") => ({
  type: "wallet",
  address,
  chain_type: "ethereum",
  wallet_client_type,
});

/** Sends an identity token with these linked accounts, and resolves to the account. */
const test = base.extend<{ vouch }>({
  vouch: ({ stack }, use) =>
    use(async (member: Client, accounts: object[], iat = now()) => {
      const claims = { linked_accounts: JSON.stringify(accounts), iat };
      const token = await stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
      const answer = await member.with({ "Privy-Id-Token": token }).post("/users");
      expect(outcome(answer)).toBe("201");
      return answer.body;
    }),
});

test("each wallet is recorded once with its kind, and smart wallets apart", async ({ api, vouch }) => {
  const [external, embedded, shared, safe, sharedSmart] = [..."abcde"].map(
    (digit) => `0x${digit.repeat(40)}`,
  );
  const solana = "Fictiona1So1anaAddress111111111111111111111";
  const member = await api.member();
  const account = await vouch(member, [
    {
      type: "cross_app",
      embedded_wallets: [{ address: shared }, { address: getAddress(external) }, { address: solana }],
      smart_wallets: [{ address: sharedSmart }, { address: safe }],
    },
    wallet(external),
    wallet(embedded, "privy"),
    smart(safe),
  ]);
  expect(account.wallets).toEqual([
    { eoa_address: external, chain_type: "ethereum", kind: "external" },
    { eoa_address: embedded, chain_type: "ethereum", kind: "embedded" },
    { eoa_address: shared, chain_type: "ethereum", kind: "cross_app" },
    { eoa_address: solana, chain_type: "solana", kind: "cross_app" },
  ]);
  expect(account.smart_wallets).toEqual([
    { address: safe, type: "safe" },
    { address: sharedSmart, type: "cross_app" },
  ]);
  expect((await api.key.get(`/admin/users/${member.did}`)).body).toMatchObject(account);
  expect(await vouch(member, [])).toMatchObject({ wallets: [], smart_wallets: [] });
});

test("the verified email is an email account's, else Google's, else Apple's", async ({ api, vouch }) => {
  const member = await api.member();
  const accounts = [
    { type: "linkedin_oauth", email: "linkedin@example.org" },
    { type: "apple_oauth", email: "apple@example.org" },
    { type: "google_oauth", email: "google@example.org" },
    email("email@example.org"),
  ];
  for (const expected of ["email@example.org", "google@example.org", "apple@example.org", ""]) {
    expect((await vouch(member, accounts)).user.verified_email).toBe(expected);
    accounts.pop();
  }
});

test("an account that is unknown or can't be read is ignored, and the rest are recorded", async ({
  api,
  vouch,
}) => {
  const account = await vouch(await api.member(), [
    { type: "hologram", address: newAddress(), chain_type: "ethereum", email: newEmail() },
    { type: "apple_oauth", email: null },
    email("a\0b@example.org"),
    { type: "smart_wallet" },
    { type: "cross_app", embedded_wallets: [null, { address: "on no chain" }], smart_wallets: null },
    phone("+15555550100"),
  ]);
  expect(account).toMatchObject({
    user: { verified_email: "", verified_phone: "+15555550100" },
    wallets: [],
    smart_wallets: [],
  });
});

test("a user can't set or clear what is verified", async ({ api, vouch }) => {
  const [member, address] = [await api.member(), newEmail()];
  await vouch(member, [email(address)]);
  for (const method of ["PUT", "POST"]) {
    const { body, headers } = await member.send(method, "/users", {
      verified_email: "",
      verified_phone: "1",
    });
    expect(headers.get("x-ignored-fields")).toMatch(/verified_email.*verified_phone/);
    expect(body.user).toMatchObject({ verified_email: address, verified_phone: "" });
  }
});

test("admins find a user by what is verified, whole or in part, until it is unlinked", async ({
  api,
  vouch,
}) => {
  const [real, copier] = [await api.member(), await api.member()];
  const values = [newEmail(), newPhone(), newAddress()];
  const [address, number, safe] = values;
  await vouch(real, [email(address), phone(number), smart(safe)]);
  await real.put("/users", { contact_name: "Edited afterwards" });
  await copier.put("/users", { contact_name: values.join(" ") });
  const found = async (search) =>
    (await api.key.get(`/admin/users?search=${encodeURIComponent(search)}`)).body.map(({ id }) => id);

  for (const value of values) {
    expect(await found(value.toUpperCase()), value).toEqual([real.did]);
    expect(await found(value.slice(2)), value).toEqual([real.did, copier.did]);
  }
  expect(await found(`+1 (555) ${number.slice(5, 8)}-${number.slice(8)}`)).toEqual([real.did]);
  await vouch(real, []);
  for (const value of values) expect(await found(value), value).toEqual([copier.did]);
});

test("a key without users:read sees no verified email or phone, even in the audit log", async ({
  api,
  vouch,
}) => {
  const [admin, verified_email, verified_phone] = [await api.admin(), newEmail(), newPhone()];
  await vouch(admin, [email(verified_email), phone(verified_phone)]);
  const change = { user_id: admin.did, role: "voter", value: false };
  expect((await api.key.put("/admin/users", change)).body).toMatchObject({ verified_email, verified_phone });

  const key = await api.scoped("users:write", "audit:read");
  const changed = await key.put("/admin/users", change);
  const log = await key.get(`/admin/audit?target=${admin.did}&action=user.update`);
  expect(outcome(changed)).toBe("201");
  expect(log.body.map(({ changes }) => changes)).toEqual([
    { verified: { before: null, after: ["verified_email", "verified_phone"] } },
  ]);
  for (const value of [verified_email, verified_phone])
    expect(JSON.stringify(changed.body)).not.toContain(value);
});

test("an older identity token changes nothing, and one from the same second applies", async ({
  api,
  vouch,
}) => {
  const [member, iat] = [await api.member(), now()];
  const unlinked = [wallet(newAddress()), smart(newAddress()), email(newEmail()), phone(newPhone())];
  await vouch(member, [], iat - 9 * 3600);
  // This one lists nothing new, and must still move the time on.
  const current = await vouch(member, [], iat);
  expect(await vouch(member, unlinked, iat - 9 * 3600)).toEqual(current);
  expect(await vouch(member, unlinked, iat - 1)).toEqual(current);
  expect((await vouch(member, unlinked, iat)).wallets).toHaveLength(1);
});

test("of identity tokens that race, the newest wins", async ({ api, vouch }) => {
  const [member, iat] = [await api.member(), now()];
  const addresses = Array.from({ length: 12 }, newAddress);
  await Promise.all(addresses.map((address, age) => vouch(member, [wallet(address)], iat - age)));
  expect((await member.get("/users")).body.wallets).toMatchObject([{ eoa_address: addresses[0] }]);
});

const addressesOf = async (member) => {
  const { wallets, smart_wallets } = (await member.get("/users")).body;
  return [...wallets.map((one) => one.eoa_address), ...smart_wallets.map((one) => one.address)];
};

test.for([
  ["wallet", wallet],
  ["smart wallet", smart],
])("the newer token takes a %s, and an older one does not take it back", async ([, kind], { api, vouch }) => {
  const [former, taker, iat] = [await api.member(), await api.member(), now()];
  const [moved, kept, address] = [newAddress(), newAddress(), newEmail()];
  const found = async (text) =>
    (await api.key.get(`/admin/users?search=${text.slice(2, 20)}`)).body.map(({ id }) => id);
  await vouch(former, [kind(moved), kind(kept), email(address)], iat - 9);
  await vouch(taker, [kind(getAddress(moved))], iat);
  expect(await addressesOf(former)).toEqual([kept]);
  expect([await found(moved), await found(kept), await found(address)]).toEqual([
    [taker.did],
    [former.did],
    [former.did],
  ]);

  await vouch(former, [kind(moved), kind(kept)], iat - 1);
  expect([await addressesOf(former), await addressesOf(taker)]).toEqual([[kept], [getAddress(moved)]]);
  expect(await found(moved)).toEqual([taker.did]);
});

test("Solana addresses that differ in case are different wallets", async ({ api, vouch }) => {
  const [first, second] = [await api.member(), await api.member()];
  const address = "Fictiona1So1anaAddress222222222222222222222";
  await vouch(first, [{ ...wallet(address), chain_type: "solana" }]);
  await vouch(second, [{ ...wallet(address.toLowerCase()), chain_type: "solana" }]);
  expect([await addressesOf(first), await addressesOf(second)]).toEqual([[address], [address.toLowerCase()]]);
});

test("when several users' tokens race for the same wallets, only the newest holds them", async ({
  api,
  vouch,
}) => {
  const [members, start] = [await Promise.all([1, 2, 3, 4].map(() => api.member())), now() - 100];
  let addresses;
  for (let round = 0; round < 8; round++) {
    // Every other round, the wallets already have a holder.
    if (round % 2 === 0) addresses = [newAddress(), newAddress(), newAddress()].sort();
    const listed = (n) => (n % 2 ? addresses : addresses.toReversed()).map((one) => wallet(one));
    members.push(members.shift());
    await Promise.all(members.map((member, n) => vouch(member, listed(n), start + round * 4 + n)));
    expect(await Promise.all(members.map(addressesOf))).toEqual([[], [], [], addresses]);
  }
});

test("a token that takes no wallet from anyone costs one read and one write", async ({
  api,
  stack,
  vouch,
}) => {
  const counter = await statementCounter(stack.databaseUrl);
  const { url, stop } = await stack.startInstance({ env: { DATABASE_URL: counter.url } });
  onTestFinished(async () => {
    await stop();
    counter.close();
  });
  const [member, theirs] = [(await api.member()).at(url), wallet(newAddress())];
  await vouch(await api.member(), [theirs]);
  await vouch(member, [], now() - 9);
  const withoutToken = await counter.during(() => member.post("/users"));
  const withToken = await counter.during(() => vouch(member, [wallet(newAddress()), theirs], now() - 5));
  expect(withToken - withoutToken).toBe(2);
});

test("a users file gives no wallet that someone holds or an earlier row lists, and a token takes one that it gave", async ({
  api,
  vouch,
}) => {
  const [holder, first, second] = [await api.member(), await api.member(), newDid()];
  const [held, twice] = [newAddress(), newAddress()];
  await vouch(holder, [wallet(held)]);
  const file = [
    { id: first.did, linked_accounts: [smart(getAddress(held)), wallet(twice)] },
    { id: second, linked_accounts: [wallet(getAddress(twice))] },
  ];
  const { plan } = (await api.key.post("/admin/users/import?dry_run=true", file)).body;
  expect((await api.key.post(`/admin/users/import?if_plan=${plan}`, file)).body.warnings).toEqual([
    { id: first.did, message: expect.stringContaining(holder.did) },
    { id: second, message: expect.stringContaining(first.did) },
  ]);
  expect(await Promise.all([holder, first, await api.member(second)].map(addressesOf))).toEqual([
    [held],
    [twice],
    [],
  ]);
  await vouch(holder, [wallet(twice)]);
  expect(await addressesOf(first)).toEqual([]);
});
