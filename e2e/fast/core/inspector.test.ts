import { codeOf, setRole, signIn } from "../../support/access";
import { expect, newDid, test } from "../../support/fast";

const inspect = async (api, token) => (await api.anonymous.post("/auth/inspect", { token })).body;
const failures = ({ checks }) => checks.filter(({ passed }) => !passed);

test("the inspector gives the verdict that the guard gives, with a fix", async ({ api, stack }) => {
  const minted = async (claims) => (await signIn(api, stack, claims)).token;
  const [good, ended, suspended] = [await api.member(), await api.member(), await api.member()];
  await ended.post("/auth/logout");
  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  const tokens = {
    token_missing: "undefined",
    token_malformed: "invalid.token.here",
    token_algorithm: good.token.replace(/^[^.]+/, Buffer.from('{"alg":"HS256"}').toString("base64url")),
    token_signature: good.token.replace(/[^.]+$/, ended.token.split(".")[2]),
    token_type: await minted({ linked_accounts: "[]" }),
    token_issuer: await minted({ iss: "example.org" }),
    token_audience: await minted({ aud: "another-app" }),
    token_claims: await minted({ sub: "admin" }),
    token_expired: await minted({ exp: 1 }),
    token_not_yet_valid: await minted({ nbf: 4e9 }),
    session_revoked: ended.token,
    account_suspended: suspended.token,
  };
  for (const [code, token] of Object.entries(tokens)) {
    const inspection = await inspect(api, token);
    expect(inspection).toMatchObject({ valid: false, code });
    expect(failures(inspection)[0]).toMatchObject({ code, fix: expect.stringMatching(/\w/) });
    expect(await codeOf(api.as({ "Access-Token": token }).get("/users"))).toBe(code);
  }
  expect(await inspect(api, `Bearer ${good.token}`)).toMatchObject({ valid: true, code: null });
});

test("every failed check says what was expected and what was found", async ({ api, stack }) => {
  const { token } = await signIn(api, stack, { aud: "another-app", exp: 86_400 });
  expect(failures(await inspect(api, token))).toMatchObject([
    { name: "audience", expected: `aud "${stack.sandbox.appId}"`, found: '"another-app"' },
    { name: "expiry", expected: "exp in the future", found: "1970-01-02T00:00:00.000Z" },
  ]);
});

test("an account's state shows only under a good signature", async ({ api }) => {
  const [member, other] = [await api.member(), await api.member()];
  await setRole(api.key, member, "voter", true);
  const { account } = await inspect(api, member.token);
  expect(account).toEqual({ id: member.did, known: true, roles: ["voter"], scopes: [], suspended: false });

  const unsigned = await inspect(api, member.token.replace(/[^.]+$/, other.token.split(".")[2]));
  expect(unsigned.account).toBeNull();
  expect(unsigned.checks.filter(({ name }) => ["account", "session"].includes(name))).toEqual([]);
});

test("inspecting a token creates no user and no session", async ({ api, stack }) => {
  const did = newDid();
  const inspection = await inspect(api, await stack.sandbox.mintToken({ did }));
  expect(inspection).toMatchObject({ valid: true, account: { known: false } });
  expect(await stack.sql("SELECT FROM users WHERE id = $1", [did])).toEqual([]);
});
