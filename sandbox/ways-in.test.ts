import { createHash } from "node:crypto";
import { PrivyClient, verifyIdentityToken } from "@privy-io/node";
import { verifyMessage } from "viem";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { startSandbox } from "./index";
import { waysIn } from "./ways-in";

const APP = "http://localhost:3000";
const email = "member@example.org";
let sandbox;

async function restart(options = {}) {
  await sandbox?.close();
  sandbox = await startSandbox({ appOrigins: [APP], ...options });
}
beforeEach(() => restart());
afterEach(async () => {
  vi.useRealTimers();
  await sandbox.close();
});

async function send(path, body, headers) {
  const response = await fetch(sandbox.url + path, { method: "POST", body: JSON.stringify(body), headers });
  return { status: response.status, ...(await response.json()) };
}
const post = (path, body, token = "") =>
  send(`/api/v1/${path}`, body, { origin: APP, authorization: `Bearer ${token}` });
const codeFor = (to) => waysIn(sandbox.url).codeFor(to);

async function withCode(action, address = email, token?) {
  await post("passwordless/init", { email: address });
  return post(`passwordless/${action}`, { email: address, code: await codeFor(address) }, token);
}
const signIn = (address?) => withCode("authenticate", address);
const identity = ({ identity_token }) =>
  verifyIdentityToken({ identity_token, app_id: sandbox.appId, verification_key: sandbox.env.PRIVY_VKEY });

describe("a code", () => {
  test("signs an address in as the same user, however it is spelt", async () => {
    const [first, second] = [await signIn(), await signIn("Member@Example.org")];
    expect([first.is_new_user, second.is_new_user, second.user.id]).toEqual([true, false, first.user.id]);
    expect((await identity(second)).linked_accounts).toMatchObject([{ type: "email", address: email }]);
  });

  test("signs in a number as the SDK formats it", async () => {
    const phoneNumber = "+1 (415) 555-0100";
    await post("passwordless_sms/init", { phoneNumber });
    const session = await post("passwordless_sms/authenticate", {
      phoneNumber,
      code: await codeFor("+14155550100"),
    });
    expect((await identity(session)).linked_accounts).toMatchObject([{ phoneNumber: "+14155550100" }]);
  });

  test("can be tried again after a mistake, and works once", async () => {
    await post("passwordless/init", { email });
    const code = await codeFor(email);
    const attempt = (tried) => post("passwordless/authenticate", { email, code: tried });
    expect(await attempt("wrong")).toMatchObject({ status: 422, code: "invalid_credentials" });
    expect((await attempt(code)).status).toBe(200);
    expect((await attempt(code)).status).toBe(422);
    await expect(codeFor(email)).rejects.toThrow(`No code is waiting for ${email}`);
  });

  test("is spoilt by five mistakes, or ten minutes", async () => {
    await post("passwordless/init", { email });
    for (let n = 0; n < 5; n++) await post("passwordless/authenticate", { email, code: "wrong" });
    expect((await post("passwordless/authenticate", { email, code: await codeFor(email) })).status).toBe(429);
    await post("passwordless/init", { email });
    const code = await codeFor(email);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 600_000 });
    expect((await post("passwordless/authenticate", { email, code })).status).toBe(422);
  });

  test("makes no user in no-signup mode", async () => {
    await post("passwordless/init", { email });
    const body = { email, code: await codeFor(email), mode: "no-signup" };
    expect((await post("passwordless/authenticate", body)).code).toBe("user_does_not_exist");
  });
});

describe("Google and Apple", () => {
  const start = (fields = {}) =>
    post("oauth/init", {
      provider: "google",
      redirect_to: `${APP}/back`,
      code_challenge: createHash("sha256").update("verifier").digest("base64url"),
      state_code: "state",
      ...fields,
    });
  async function granted(fields?) {
    const url = (await start(fields)).url.replace("choose", "chosen");
    const { headers } = await fetch(`${url}&email=${email}`, { redirect: "manual" });
    const authorization_code = new URL(headers.get("location")).searchParams.get("privy_oauth_code");
    return { authorization_code, state_code: "state", code_verifier: "verifier" };
  }

  test.each(["google", "apple"])("%s comes back with a code that works once", async (provider) => {
    const grant = await granted({ provider });
    const session = await post("oauth/authenticate", grant);
    expect((await identity(session)).linked_accounts).toMatchObject([{ type: `${provider}_oauth`, email }]);
    expect((await post("oauth/authenticate", grant)).status).toBe(422);
  });

  test.each(["google", "apple"])("%s is linked to one user, and unlinked", async (provider) => {
    const [{ token, user }, stranger] = [await signIn(), await signIn("stranger@example.org")];
    const [, { subject }] = (await post("oauth/link", await granted({ provider }), token)).linked_accounts;
    expect((await post("oauth/authenticate", await granted({ provider }))).user.id).toBe(user.id);
    expect((await post("oauth/link", await granted({ provider }), stranger.token)).code).toBe(
      "linked_to_another_user",
    );
    expect((await post("oauth/unlink", { provider, subject }, stranger.token)).status).toBe(400);
    expect((await post("oauth/unlink", { provider, subject }, token)).linked_accounts).toHaveLength(1);
  });

  test.each(["state_code", "code_verifier"])("another %s is refused", async (field) => {
    expect((await post("oauth/authenticate", { ...(await granted()), [field]: "other" })).status).toBe(422);
  });

  test("a redirect must be the app's, and on the list exactly if there is one", async () => {
    expect((await start({ redirect_to: "https://example.org/" })).status).toBe(401);
    await restart({ allowedRedirects: [`${APP}/back`] });
    expect((await start()).status).toBe(200);
    expect((await start({ redirect_to: `${APP}/back?q=1` })).error).toBe("Redirect URL is not allowed");
  });

  test("no captcha token is needed, since the SDK may send none", async () => {
    await restart({ captcha: "hcaptcha" });
    expect((await start()).status).toBe(200);
  });

  test("an email is linked to one user, who keeps at least one way in", async () => {
    const { token, user } = await post("oauth/authenticate", await granted());
    const stranger = await signIn("stranger@example.org");
    expect((await withCode("link", "stranger@example.org", token)).code).toBe("linked_to_another_user");
    expect((await withCode("link", email, token)).linked_accounts).toHaveLength(2);
    expect((await withCode("link", "second@example.org", token)).code).toBe("cannot_link_more_of_type");
    expect((await signIn()).user.id).toBe(user.id);

    expect((await post("passwordless/unlink", { address: email }, token)).linked_accounts).toHaveLength(1);
    expect((await signIn()).user.id).not.toBe(user.id);
    expect(
      (await post("passwordless/unlink", { address: "stranger@example.org" }, stranger.token)).status,
    ).toBe(400);
  });
});

test("embedded wallets come after the sign-in, and the Ethereum one signs", async () => {
  const session = await signIn();
  const frame = (event, data = {}, origin = "https://auth.privy.io") =>
    send("/wallets/embedded", { event, ...data }, { origin, authorization: `Bearer ${session.token}` });
  expect(session.user.linked_accounts).toHaveLength(1);
  const { address } = await frame("privy:wallet:create");
  const { publicKey } = await frame("privy:solana-wallet:create");
  expect((await identity(await post("sessions", session))).linked_accounts.slice(1)).toMatchObject([
    { address, chain_type: "ethereum", connector_type: "embedded" },
    { address: publicKey, chain_type: "solana", connector_type: "embedded" },
  ]);

  const request = { method: "personal_sign", params: ["0x6869", address] };
  const { response } = await frame("privy:wallets:rpc", { chainType: "ethereum", request });
  expect(await verifyMessage({ address, message: "hi", signature: response.data })).toBe(true);
  expect((await frame("privy:wallets:rpc", { chainType: "solana", request })).error).toContain("no key");
  expect((await frame("privy:wallet:create", {}, "https://example.org")).status).toBe(403);
  expect((await post("siwe/unlink", { address }, session.token)).status).toBe(400);
});

test("identity tokens can be off, and a captcha required", async () => {
  await restart({ identityTokens: false });
  expect(await signIn()).not.toHaveProperty("identity_token");
  await restart({ captcha: "hcaptcha" });
  expect((await post("passwordless/init", { email })).code).toBe("invalid_captcha");
  expect((await post("passwordless/init", { email, token: "any" })).status).toBe(200);
});

test("Privy's server library finds a user by DID, and the app's settings hold its key", async () => {
  const { user } = await signIn();
  const users = (appId) => new PrivyClient({ appId, appSecret: "any", apiUrl: sandbox.url }).users();
  expect(await users(sandbox.appId)._get(user.id)).toEqual(user);
  await expect(users(sandbox.appId)._get("did:privy:nobody")).rejects.toThrow("404");
  await expect(users("anotherapp")._get(user.id)).rejects.toThrow("401");
  const settings = await (await fetch(`${sandbox.url}/api/v1/apps/${sandbox.appId}`)).json();
  expect(settings.verification_key).toBe(sandbox.env.PRIVY_VKEY);
});
