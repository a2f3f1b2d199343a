import { verifyAccessToken } from "@privy-io/node";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  APP_ID,
  CLAIMS,
  DID,
  newKey,
  newVerifier,
  NOW,
  signParts,
  token,
  trusted,
  trusting,
  verdict,
} from "@/e2e/support/handmade-tokens";
import { startSandbox } from "@/sandbox";
import { fixedKeys, KeysUnavailableError, remoteKeys } from "./jwks";
import { parsePublicKeys } from "@/lib/platform/config/public-keys";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: NOW * 1000 }));
afterEach(() => void vi.useRealTimers());

const stranger = newKey("stranger");
const withRawExp = (exp) =>
  signParts({ alg: "ES256", typ: "JWT" }, JSON.stringify(CLAIMS).replace(CLAIMS.exp, exp));

const privyAccepts = (access_token) =>
  verifyAccessToken({ access_token, app_id: APP_ID, verification_key: trusted.pem }).then(
    () => true,
    () => false,
  );

const AGREED = [
  ["a token as Privy issues it", token(), "accepted"],
  ["a token with other claims too", token({ role: "admin" }), "accepted"],
  ["a DID of another method", token({ sub: "did:example:123" }), "accepted"],
  ["a DID of 255 characters", token({ sub: "did:".padEnd(255, "x") }), "accepted"],
  ["exp one second ahead", token({ exp: NOW + 1 }), "accepted"],
  ["iat two seconds ahead", token({ iat: NOW + 2 }), "accepted"],
  ["iat 60 seconds ahead", token({ iat: NOW + 60 }), "accepted"],
  ["nbf now", token({ nbf: NOW }), "accepted"],
  ["no value", undefined, "token_missing"],
  ["null", null, "token_missing"],
  ...["", " ", "null", "undefined", "Bearer", "Bearer null"].map((text) => [
    `"${text}"`,
    text,
    "token_missing",
  ]),
  ["invalid.token.here", "invalid.token.here", "token_malformed"],
  ["a token in quotes", `"${token()}"`, "token_malformed"],
  ["Bearer with no space", `Bearer${token()}`, "token_malformed"],
  ["Bearer after the token", `${token()}Bearer`, "token_signature"],
  ["two tokens", `${token()}, ${token()}`, "token_malformed"],
  ["an algorithm other than ES256", token({}, { alg: "ES384" }), "token_algorithm"],
  ["a signature by another key", token({}, {}, stranger), "token_signature"],
  ["another issuer", token({ iss: "https://privy.io" }), "token_issuer"],
  ["the issuer in capitals", token({ iss: "Privy.io" }), "token_issuer"],
  ["the issuer in an array", token({ iss: ["privy.io"] }), "token_issuer"],
  ["no issuer", token({ iss: undefined }), "token_issuer"],
  ["another app's audience", token({ aud: "otherapp00000000000000000" }), "token_audience"],
  ["an audience that only starts with ours", token({ aud: `${APP_ID}x` }), "token_audience"],
  ["our audience second in an array", token({ aud: ["other", APP_ID] }), "token_audience"],
  ["our audience in a nested array", token({ aud: [[APP_ID]] }), "token_audience"],
  ["an empty list of audiences", token({ aud: [] }), "token_audience"],
  ["no audience", token({ aud: undefined }), "token_audience"],
  ["no subject", token({ sub: undefined }), "token_claims"],
  ["a subject in an array", token({ sub: [DID] }), "token_claims"],
  ["no exp", token({ exp: undefined }), "token_claims"],
  ["exp as text", token({ exp: String(NOW + 60) }), "token_claims"],
  ["no iat", token({ iat: undefined }), "token_claims"],
  ["iat as text", token({ iat: String(NOW) }), "token_claims"],
  ["nbf as null", token({ nbf: null }), "token_claims"],
  ["exp exactly now", token({ exp: NOW }), "token_expired"],
  ["exp an hour ago", token({ iat: NOW - 7200, exp: NOW - 3600 }), "token_expired"],
  ["nbf 61 seconds ahead", token({ nbf: NOW + 61 }), "token_not_yet_valid"],
  ["an identity token", token({ sid: undefined, linked_accounts: "[]" }), "token_type"],
];

const DIFFERENT = [
  ["a Bearer prefix", `Bearer ${token()}`, "accepted"],
  ["spaces around a Bearer prefix", ` bearer   ${token()} `, "accepted"],
  ["no sid", token({ sid: undefined }), "accepted"],
  ["no typ", token({}, { typ: undefined }), "accepted"],
  ["our audience first in an array", token({ aud: [APP_ID, "other"] }), "accepted"],
  ["nbf 60 seconds ahead", token({ nbf: NOW + 60 }), "accepted"],
  ["iat 61 seconds ahead", token({ iat: NOW + 61 }), "token_not_yet_valid"],
  ["an exp that overflows to infinity", withRawExp("1e999"), "token_claims"],
  ["linked_accounts beside a sid", token({ linked_accounts: "[]" }), "token_type"],
  ["linked_accounts as null", token({ linked_accounts: null }), "token_type"],
  ["a DID of 256 characters", token({ sub: "did:".padEnd(256, "x") }), "token_claims"],
  ...["someone", `x${DID}`, "did:", `${DID}\n`, "did:\0", "did:privy:é"].map((sub) => [
    `the subject ${JSON.stringify(sub)}`,
    token({ sub }),
    "token_claims",
  ]),
  ["a token over 8 KiB", token({ padding: "x".repeat(8192) }), "token_malformed"],
];

describe.each([
  ["in agreement with @privy-io/node", AGREED, true],
  ["where the contract differs from @privy-io/node", DIFFERENT, false],
])("%s", (_, cases, agrees) => {
  test.each(cases.map(([name, value, expected]) => [name, expected, value]))(
    "%s: %s",
    async (_, expected, value) => {
      expect(await verdict(value)).toBe(expected);
      expect((await privyAccepts(value)) === (expected === "accepted")).toBe(agrees);
    },
  );
});

test("the inspector's first failed check is always the guard's refusal", async () => {
  const verifier = newVerifier();
  for (const [name, value, expected] of [...AGREED, ...DIFFERENT]) {
    const { checks } = await verifier.inspect(value);
    expect(checks.find(({ passed }) => !passed)?.code ?? "accepted", name).toBe(expected);
  }
});

test("the inspector lists every failure, and names the user only under a good signature", async () => {
  const faults = { aud: "other", exp: NOW - 1 };
  const { checks, signed } = await newVerifier().inspect(token(faults));
  expect(checks.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual(["audience", "expiry"]);
  expect(signed.userDid).toBe(DID);
  expect((await newVerifier().inspect(token(faults, {}, stranger))).signed).toBeUndefined();
  expect((await newVerifier().inspect(token({ sub: "someone" }))).signed).toBeUndefined();
});

test("a verified token gives the user, the session and its times", async () => {
  const expected = { userDid: DID, sessionId: "s1", issuedAt: NOW, expiresAt: NOW + 3600 };
  expect(await newVerifier().verify(token())).toMatchObject(expected);
  for (const sid of [undefined, "", 1]) {
    expect((await newVerifier().verify(token({ sid }))).sessionId).toBeUndefined();
  }
  const value = token();
  expect((await newVerifier().verify(value)).signedContent).toBe(value.split(".", 2).join("."));
});

test("the inspector says what each check found in a good token, and offers no fix", async () => {
  const { checks } = await newVerifier().inspect(token());
  expect(checks.map(({ name, found }) => [name, found])).toEqual([
    ["format", "a well-formed JWT"],
    ["algorithm", '"ES256"'],
    ["signature", "a signature by a trusted key"],
    ["type", "an access token"],
    ["issuer", '"privy.io"'],
    ["audience", `"${APP_ID}"`],
    ["subject", `"${DID}"`],
    ["times", `exp: ${NOW + 3600}, iat: ${NOW}, nbf: none`],
    ["expiry", "2027-01-15T09:00:00.000Z"],
    ["start", "iat: 2027-01-15T08:00:00.000Z, nbf: none"],
  ]);
  for (const { expected, code, fix } of checks) {
    expect([expected, code, fix]).toEqual([
      expect.stringMatching(/\w/),
      expect.stringMatching(/^token_/),
      null,
    ]);
  }
});

test("to the inspector, a time written as text is no time", async () => {
  const { checks } = await newVerifier().inspect(token({ exp: String(NOW + 60), iat: String(NOW) }));
  expect(checks.filter(({ passed }) => !passed)).toMatchObject([
    { name: "times" },
    { name: "expiry", found: `"${NOW + 60}"` },
    { name: "start" },
  ]);
});

test.each([
  ["8193 characters", "x".repeat(8193)],
  ["no dots", "x".repeat(8192)],
  ["2 parts", "a.b'"],
  ["quotes around it", `'${token()}'`],
  ["a header that is not a JSON object", signParts("null", CLAIMS)],
  ["a payload that is not a JSON object", signParts({}, [])],
  ["a payload that is not a JSON object", signParts({}, 1)],
  ["a signature that is not base64url", `${token()}=`],
  ["one that no trusted key verifies", token({}, {}, stranger)],
  ["{}", token({ iss: { a: 1 } })],
  ['[{},null,"a"]', token({ iss: [[1], null, "a"] })],
  [`"${"x".repeat(78)}"`, token({ iss: "x".repeat(78) })],
  [`"${"x".repeat(79)}…`, token({ iss: "x".repeat(79) })],
])("a refusal says that it found %s, and what to do", async (found, value) => {
  await expect(newVerifier().verify(value)).rejects.toMatchObject({
    check: { found, passed: false, fix: expect.any(String) },
  });
});

test("8 KiB is the exact limit", async () => {
  const sized = Array.from({ length: 400 }, (_, extra) => token({ padding: "x".repeat(5700 + extra) }));
  expect(await verdict(sized.findLast(({ length }) => length <= 8192))).toBe("accepted");
  expect(await verdict(sized.find(({ length }) => length > 8192))).toBe("token_malformed");
});

test("the refusal of another app's token names both apps, and no part of the token", async () => {
  const value = token({ aud: "otherapp00000000000000000" }, {}, stranger);
  const { message } = await newVerifier()
    .verify(value)
    .catch((error) => error);
  expect(message).toMatch(new RegExp(`${APP_ID}.*otherapp00000000000000000`));
  expect(value.split(".").filter((part) => message.includes(part.slice(0, 12)))).toEqual([]);
});

test("a claim quoted in a refusal stays on one short line", async () => {
  const { check } = await newVerifier()
    .verify(token({ iss: "a\r\n".repeat(900) }))
    .catch((error) => error);
  expect(check.found).toMatch(/^[^\r\n]{1,90}$/);
});

describe("keys", () => {
  test("during a rotation, either configured key verifies, whatever the key ID", async () => {
    const verifier = newVerifier({ keys: trusting(trusted, stranger) });
    expect(await verdict(token(), verifier)).toBe("accepted");
    expect(await verdict(token({}, { kid: "trusted" }, stranger), verifier)).toBe("accepted");
  });

  test("a key that appears in the source after a miss verifies at once", async () => {
    const keys = { ...trusting(trusted), afterMiss: trusting(stranger).current };
    expect(await verdict(token({}, { kid: "stranger" }, stranger), newVerifier({ keys }))).toBe("accepted");
  });

  test("with no keys to be had, a token is neither accepted nor called bad", async () => {
    const unavailable = () => Promise.reject(new KeysUnavailableError());
    const verifier = newVerifier({ keys: { current: unavailable, afterMiss: unavailable } });
    await expect(verifier.verify(token())).rejects.toThrow(KeysUnavailableError);
    await expect(verifier.inspect(token())).rejects.toThrow(KeysUnavailableError);
    expect(await verdict("rubbish", verifier)).toBe("token_malformed");
    expect(await verdict(token({}, { alg: "none" }), verifier)).toBe("token_algorithm");
  });

  test("a key that can't be used is our fault, not the token's", async () => {
    const verifier = newVerifier({ keys: fixedKeys([{ key: "not a key" }]) });
    await expect(verifier.verify(token())).rejects.toThrow(TypeError);
  });

  test("a forgery costs one try of each key", async () => {
    const [{ key }] = await trusting(trusted).current();
    const tried = vi.fn(() => key);
    const keys = fixedKeys([Object.defineProperty({}, "key", { get: tried })]);
    expect(await verdict(token({}, {}, stranger), newVerifier({ keys }))).toBe("token_signature");
    expect(tried).toHaveBeenCalledOnce();
  });

  test("the sandbox's tokens verify by its key and by its JWKS, and nowhere else", async ({
    onTestFinished,
  }) => {
    const sandbox = await startSandbox({ appOrigins: [], appId: APP_ID });
    onTestFinished(sandbox.close);
    const value = await sandbox.mintToken({ did: DID });
    for (const keys of [fixedKeys(parsePublicKeys(sandbox.env.PRIVY_VKEY)), remoteKeys(sandbox.jwksUrl)]) {
      expect(await verdict(value, newVerifier({ keys }))).toBe("accepted");
    }
    expect(await verdict(value)).toBe("token_signature");
  });
});

describe("while a token's signature is cached", () => {
  let value, keys, verifier, hits;
  beforeEach(async () => {
    [value, keys, hits] = [token(), trusting(trusted), []];
    verifier = newVerifier({ keys, onCacheLookup: (hit) => hits.push(hit) });
    await verifier.verify(value);
  });

  test("it works until the millisecond that it expires", async () => {
    vi.setSystemTime(CLAIMS.exp * 1000 - 1);
    expect(await verdict(value, verifier)).toBe("accepted");
    vi.setSystemTime(CLAIMS.exp * 1000);
    expect(await verdict(value, verifier)).toBe("token_expired");
    expect(hits).toEqual([false, true, true]);
  });

  test("it stays cached when another key is added", async () => {
    Object.assign(keys, trusting(stranger, trusted));
    await verifier.verify(value);
    expect(hits).toEqual([false, true]);
  });

  test("it is refused once its key is withdrawn", async () => {
    Object.assign(keys, trusting(stranger));
    expect(await verdict(value, verifier)).toBe("token_signature");
  });

  test("it can't pass for an identity token", async () => {
    expect(await verdict(value, verifier, "identity")).toBe("token_type");
  });

  test("its content under another signature is refused, and never cached", async () => {
    const forged = token({}, {}, stranger);
    expect([await verdict(forged, verifier), await verdict(forged, verifier)]).toEqual(
      Array(2).fill("token_signature"),
    );
    expect(hits).not.toContain(true);
  });

  test("one caller can't change the claims that the next one sees", async () => {
    Reflect.set((await verifier.verify(value)).claims, "sub", "did:privy:other");
    expect((await verifier.verify(value)).userDid).toBe(DID);
  });
});
