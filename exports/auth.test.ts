import { afterAll, expect, test } from "vitest";
import { createVerifier, KeysUnavailableError, TokenError } from "./auth";
import { startSandbox } from "./testing";

const sandbox = await startSandbox({ appOrigins: [] });
afterAll(sandbox.close);
const { appId, jwksUrl } = sandbox;
const did = "did:privy:someone";

test.each([
  ["a key", { verificationKey: sandbox.env.PRIVY_VKEY }],
  ["a JWKS", { jwksUrl }],
])("with %s, an access token verifies and no other kind does", async (_, keys) => {
  const { verify } = createVerifier({ appId, ...keys });
  const token = await sandbox.mintToken({ did, sessionId: "one" });
  expect(await verify(`Bearer ${token}`)).toMatchObject({ userDid: did, sessionId: "one" });
  await expect(verify(undefined)).rejects.toBeInstanceOf(TokenError);
  const identity = await sandbox.mintIdentityToken({ did, wallets: [] });
  await expect(verify(identity, "identity")).rejects.toMatchObject({ code: "token_type" });
});

test("a JWKS that can't be loaded is not blamed on the token", async () => {
  const { verify } = createVerifier({ appId, jwksUrl: `${sandbox.url}/nothing` });
  await expect(verify(await sandbox.mintToken({ did }))).rejects.toBeInstanceOf(KeysUnavailableError);
});

test.each([
  [{ appId: undefined }, "appId is missing"],
  [{ appId: " " }, "appId is missing"],
  [{ appId, jwksUrl: "http://keys.example.org" }, "jwksUrl must be"],
  [{ appId, jwksUrl: "nonsense" }, "jwksUrl must be"],
  [{ appId, verificationKey: "privy_app_secret_fictional" }, "app secret"],
])("the options %j are refused at once", (options, message) => {
  expect(() => createVerifier(options)).toThrow(message);
});
