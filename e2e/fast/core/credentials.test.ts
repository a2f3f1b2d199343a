import { startSandbox } from "@/sandbox";
import { auditOf, issueKey } from "../../support/access";
import { apiOf, expect, newDid, outcome, test } from "../../support/fast";

test("a token is accepted with a Bearer prefix", async ({ api }) => {
  const { token } = await api.member();
  expect(outcome(await api.as({ "Access-Token": `Bearer ${token}` }).get("/users"))).toBe("200");
});

test("a client's word for no token is a missing token", async ({ api }) => {
  for (const word of ["null", "undefined", "", "Bearer null"]) {
    expect(outcome(await api.as({ "Access-Token": word }).get("/users")), word).toBe("403 token_missing");
  }
});

test("a token anywhere but Access-Token is no credential, and the refusal says so", async ({
  api,
  stack,
}) => {
  const { token } = await api.member();
  const answers = {
    Authorization: await api.as({ Authorization: `Bearer ${token}` }).get("/users"),
    cookie: await api.as({ Cookie: `privy-token=${token}` }).get("/users"),
    URL: await api.anonymous.get(`/users?access_token=${token}`),
  };
  for (const [place, answer] of Object.entries(answers)) {
    expect(outcome(answer)).toBe("403 token_missing");
    expect(answer.body.detail).toMatch(new RegExp(`${place}.*Access-Token header`));
  }
  expect(stack.logs()).not.toContain(token);
});

test("a token over 8 KiB is refused", async ({ api, stack }) => {
  const token = await stack.sandbox.mintToken({ did: newDid(), claims: { padding: "x".repeat(6200) } });
  expect(outcome(await api.as({ "Access-Token": token }).get("/users"))).toBe("403 token_malformed");
});

test("tokens in SFLUV's documented form, or from a clock just ahead, are accepted", async ({
  api,
  stack,
}) => {
  const now = Math.floor(Date.now() / 1000);
  for (const claims of [
    { sid: undefined },
    { aud: [stack.sandbox.appId] },
    { iat: now + 2 },
    { exp: 1e300 },
  ]) {
    const token = await stack.sandbox.mintToken({ did: newDid(), claims });
    expect(outcome(await api.as({ "Access-Token": token }).get("/users")), JSON.stringify(claims)).toBe(
      "200",
    );
  }
});

test("a token's own claims grant no role", async ({ api, stack }) => {
  const token = await stack.sandbox.mintToken({
    did: newDid(),
    claims: { is_admin: true, roles: ["admin"] },
  });
  expect(outcome(await api.as({ "Access-Token": token }).get("/admin/users"))).toBe("403 admin_required");
});

test("another Privy app's token is refused, and the log says what did not match", async ({ api, stack }) => {
  const other = await startSandbox({ appOrigins: [stack.publicUrl], appId: "otherapp00000000000000000" });
  const token = await other.mintToken({ did: newDid() });
  await other.close();
  const answer = await api.as({ "Access-Token": token }).get("/users");
  expect(outcome(answer)).toBe("403 token_signature");
  const line = () =>
    stack
      .logs()
      .split("\n")
      .find((text) => text.includes(answer.body.request_id));
  await expect.poll(line).toMatch(new RegExp(`${stack.sandbox.appId}.*audience is.*${other.appId}`));
});

test("a key alone acts as nobody, then as the first active admin; beside a token, as its user", async ({
  ownStack,
}) => {
  const api = apiOf(await ownStack());
  const actor = async (client) => {
    const { id } = await issueKey(api, ["users:read"], { by: client });
    return (await auditOf(api, { target: id }))[0].actor;
  };
  expect(await actor(api.key)).toBeNull();

  await api.admin("did:privy:b");
  await api.admin("did:privy:a");
  expect(await actor(api.key)).toBe("did:privy:a");
  await api.key.post("/admin/users/did:privy:a/suspend");
  expect(await actor(api.key)).toBe("did:privy:b");

  const member = await api.member();
  expect(await actor(member.with(api.key.headers))).toBe(member.did);
  expect(await actor(api.key.with({ "Access-Token": "invalid.token.here" }))).toBe("did:privy:b");
});

test("with ADMIN_KEY unset no key matches, and with PRIVY_VKEY unset the JWKS is used", async ({
  api,
  stack,
}) => {
  const env = { ADMIN_KEY: undefined, PRIVY_VKEY: undefined, PRIVY_JWKS_URL: stack.sandbox.jwksUrl };
  const instance = await stack.startInstance({ env });
  const withKey = async (key) =>
    outcome(await api.as({ "X-Admin-Key": key }).at(instance.url).get("/admin/users"));
  expect(await withKey("")).toBe("403 token_missing");
  expect(await withKey("undefined")).toBe("403 admin_key_invalid");
  expect(outcome(await (await api.member()).at(instance.url).get("/users"))).toBe("200");
  await instance.stop();
});
