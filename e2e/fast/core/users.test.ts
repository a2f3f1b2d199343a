import { expect, faultyFields, newDid, outcome, test } from "../../support/fast";
import { newAddress } from "../../support/records";

test("a first request creates a user with no roles", async ({ api, stack }) => {
  const did = newDid();
  const { body } = await api.as({ "Access-Token": await stack.sandbox.mintToken({ did }) }).get("/users");
  const roles = "admin merchant organizer improver proposer voter issuer supervisor affiliate".split(" ");
  expect(body.user).toEqual({
    id: did,
    ...Object.fromEntries(roles.map((role) => [`is_${role}`, false])),
    roles: [],
    scopes: [],
    contact_name: "",
    contact_email: "",
    contact_phone: "",
    verified_email: "",
    verified_phone: "",
    suspended: false,
    created_at: expect.stringMatching(/^\d{4}-.*Z$/),
  });
  expect(body).toMatchObject({ wallets: [], smart_wallets: [] });
});

test("twenty first requests at once all succeed, and make one user and one session", async ({
  api,
  stack,
}) => {
  const did = newDid();
  const client = api.as({ "Access-Token": await stack.sandbox.mintToken({ did }) });
  const answers = await Promise.all(Array.from({ length: 20 }, () => client.get("/users")));
  expect(answers.map(outcome)).toEqual(Array(20).fill("200"));
  expect((await api.key.get(`/admin/users?search=${did}`)).body).toHaveLength(1);
  expect((await client.get("/users/sessions")).body).toHaveLength(1);
});

test("a PUT changes only the fields that it carries", async ({ api }) => {
  const member = await api.member();
  await member.put("/users", { contact_name: " Café owner ", contact_email: "owner@example.org" });
  const { status, body } = await member.put("/users", { contact_phone: "555 0100", contact_email: "" });
  expect(status).toBe(201);
  expect(body.user).toMatchObject({
    contact_name: "Café owner",
    contact_email: "",
    contact_phone: "555 0100",
  });
});

test("text that can't be stored is refused by field, and length counts characters", async ({ api }) => {
  const member = await api.member();
  for (const contact_name of ["a\0b", "\ud83d", "x".repeat(201), 7, {}]) {
    expect(faultyFields(await member.put("/users", { contact_name }))).toEqual(["contact_name"]);
  }
  expect(faultyFields(await member.put("/users", { contact_email: "nobody" }))).toEqual(["contact_email"]);
  expect(outcome(await member.put("/users", { contact_name: "🌁".repeat(200) }))).toBe("201");
});

test("wallets are the ones that Privy last vouched for", async ({ api, stack }) => {
  const member = await api.member();
  const register = async (accounts, did = member.did) => {
    const claims = { linked_accounts: typeof accounts === "string" ? accounts : JSON.stringify(accounts) };
    return member.with({ "Privy-Id-Token": await stack.sandbox.mintToken({ did, claims }) }).post("/users");
  };
  const wallet = (address) => ({ type: "wallet", address, chain_type: "ethereum" });
  const [first, second] = [newAddress(), newAddress()];

  await register([wallet(first)]);
  const { body } = await register([
    wallet(second),
    wallet(second),
    { type: "email", address: "a@example.org" },
  ]);
  expect(body.wallets).toEqual([{ eoa_address: second, chain_type: "ethereum", kind: "external" }]);

  expect(outcome(await register([wallet(first)], newDid()))).toBe("403 token_claims");
  expect(outcome(await register("not JSON"))).toBe("403 token_claims");
  expect(outcome(await member.with({ "Privy-Id-Token": member.token }).post("/users"))).toBe(
    "403 token_type",
  );
  const claimed = await member.post("/users", { wallets: [{ eoa_address: first, chain_type: "ethereum" }] });
  expect(claimed.headers.get("x-ignored-fields")).toBe("wallets");
  expect(claimed.body.wallets).toEqual(body.wallets);

  const found = async (search) =>
    (await api.key.get(`/admin/users?search=${search}`)).body.map(({ id }) => id);
  expect(await found(second.toUpperCase())).toEqual([member.did]);
  expect(await found(first)).toEqual([]);
});

test("admins find users by plain text and by role, a page at a time", async ({ api }) => {
  const tag = newDid().slice(-12);
  const members = [];
  for (const contact_name of [`${tag} 100% Niño`, `${tag} 100x`, `${tag} a_b\\(`]) {
    members.push(await api.member());
    await members
      .at(-1)
      .put("/users", { contact_name, contact_email: `m${members.length}.${tag}@example.org` });
  }
  await api.key.put("/admin/users", { user_id: members[1].did, role: "voter", value: true });
  const found = async (search, more = "") =>
    (await api.key.pages(`/admin/users?search=${encodeURIComponent(search)}${more}`)).map((page) =>
      page.map(({ id }) => members.findIndex(({ did }) => did === id)),
    );

  expect(await found(tag, "&count=2")).toEqual([[0, 1], [2]]);
  expect(await found(tag, "&count=1&page=1")).toEqual([[1], [2]]);
  expect(await found(`${tag} 100%`)).toEqual([[0]]);
  expect(await found(`${tag} 100% NINO`)).toEqual([[0]]);
  expect(await found(`${tag} 10_`)).toEqual([[]]);
  expect(await found(`${tag} a_b\\(`)).toEqual([[2]]);
  expect(await found(`M2.${tag}@`)).toEqual([[1]]);
  expect(await found(tag, "&role=voter")).toEqual([[1]]);
});

test("a role is granted and removed by name, for a user who exists", async ({ api }) => {
  const { did } = await api.member();
  const set = (change) =>
    api.key.put("/admin/users", { user_id: did, role: "issuer", value: true, ...change });
  expect((await set({})).body.is_issuer).toBe(true);
  expect((await set({ value: false })).body.is_issuer).toBe(false);
  expect(outcome(await set({ user_id: newDid() }))).toBe("404 not_found");
  expect(faultyFields(await set({ role: "owner" }))).toEqual(["role"]);
  expect(faultyFields(await set({ role: "An owner", value: "yes" }))).toEqual(["role", "value"]);
});

test("a user whose DID has characters that URLs reserve can be looked up", async ({ api }) => {
  const member = await api.member(`${newDid()}/a%2F?#`);
  const { body } = await api.key.get(`/admin/users/${encodeURIComponent(member.did)}`);
  expect(body).toMatchObject({
    user: { id: member.did },
    sessions: [{ current: false }],
  });
});

test("requests that arrive together each get their own account and their own refusal", async ({ api }) => {
  const members = await Promise.all(Array.from({ length: 30 }, () => api.member()));
  const isOut = (n) => n % 3 === 0;
  for (const [n, member] of members.entries()) if (isOut(n)) await member.post("/auth/logout");
  const burst = Array.from({ length: 150 }, (_, n) => n % members.length);
  const answers = await Promise.all(burst.map((n) => members[n].get("/users")));
  expect(answers.map(({ body }) => body.user?.id ?? body.code)).toEqual(
    burst.map((n) => (isOut(n) ? "session_revoked" : members[n].did)),
  );
});

test("a whole DID or email finds its user, and not one who copied it into their name", async ({ api }) => {
  const [real, copier] = [await api.member(), await api.member()];
  const email = `${real.did.slice(-12)}@example.org`;
  await real.put("/users", { contact_email: email });
  await copier.put("/users", { contact_name: `${real.did} ${email}` });
  const found = async (search) =>
    (await api.key.get(`/admin/users?search=${search}`)).body.map(({ id }) => id);
  for (const whole of [real.did, email.toUpperCase()]) expect(await found(whole)).toEqual([real.did]);
  expect(await found(real.did.slice(0, -1))).toEqual([real.did, copier.did]);
});

test("the list of users is filtered by suspension", async ({ api }) => {
  const { did } = await api.member();
  await api.key.post(`/admin/users/${did}/suspend`);
  const found = async (value) =>
    (await api.key.get(`/admin/users?search=${did}&suspended=${value}`)).body.length;
  expect([await found(true), await found(false), await found("")]).toEqual([1, 0, 1]);
});
