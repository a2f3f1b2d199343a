import { createHmac, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  CLAIMS,
  encode,
  newKey,
  newVerifier,
  NOW,
  signParts,
  token,
  trusted,
  verdict,
} from "@/e2e/support/handmade-tokens";

beforeAll(() => void vi.useFakeTimers({ toFake: ["Date"], now: NOW * 1000 }));
afterAll(() => void vi.useRealTimers());

const HEADER = { alg: "ES256" };
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
const forger = newKey("trusted");
const signedBy = (makeSignature, header = {}) => token({}, header, { sign: makeSignature });
const scalars = (...values) =>
  Buffer.from(values.map((n) => n.toString(16).padStart(64, "0")).join(""), "hex");

// Sections 3.5 (passwords as keys) and most of 3.6 concern HMAC and encryption, which are refused outright.
describe("RFC 8725", () => {
  test.each(["none", "None", "NONE", "", null, undefined])(
    "3.1: alg %j with no signature is refused",
    async (alg) => {
      expect(await verdict(signedBy(() => "", { alg }))).toBe("token_algorithm");
    },
  );

  test.each([
    ["PEM", trusted.pem],
    ["DER", trusted.publicKey.export({ type: "spki", format: "der" })],
    ["JWK", JSON.stringify(trusted.jwk)],
  ])("3.1: HS256 with our public key's %s as the secret is refused", async (_, secret) => {
    const hmac = (data) => createHmac("sha256", secret).update(data).digest();
    expect(await verdict(signedBy(hmac, { alg: "HS256" }))).toBe("token_algorithm");
  });

  test.each([["es256"], ["ES256 "], ["ES256K"], ["ES512"], ["RS256"], ["EdDSA"], [["ES256"]]])(
    "3.2: alg %j is refused even under our own signature",
    async (alg) => expect(await verdict(token({}, { alg }))).toBe("token_algorithm"),
  );

  test.each([
    ["empty", () => ""],
    ["all zeros", () => scalars(0n, 0n)],
    ["the curve's order", () => scalars(P256_ORDER, P256_ORDER)],
    ["a byte short", (data) => trusted.sign(data).subarray(1)],
    ["a byte long", (data) => Buffer.concat([trusted.sign(data), Buffer.alloc(1)])],
    ["in DER form", (data) => sign("sha256", Buffer.from(data), trusted.privateKey)],
    ["made on another curve", newKey("trusted", "secp256k1").sign],
  ])("3.3, 3.4: a signature that is %s is refused", async (_, makeSignature) => {
    expect(await verdict(signedBy(makeSignature))).toBe("token_signature");
  });

  const text = JSON.stringify({ ...CLAIMS, note: "é" });
  const [header, payload, signature] = token().split(".");

  test.each([
    ["3.3: a token nested in another", signParts({ ...HEADER, cty: "JWT" }, token())],
    ["3.3: an encrypted token's five parts", `${token()}.${payload}.${signature}`],
    ["3.3: the JSON serialization", JSON.stringify({ protected: header, payload, signature })],
    ["3.3: a critical extension", token({}, { crit: ["b64"], b64: false })],
    ["3.6: a compressed payload", signParts({ ...HEADER, zip: "DEF" }, deflateRawSync(text))],
    ["3.7: a payload in UTF-16", signParts(HEADER, Buffer.from(text, "utf16le"))],
    ["3.7: a payload in Latin-1", signParts(HEADER, Buffer.from(text, "latin1"))],
    ["3.7: a payload with a byte-order mark", signParts(HEADER, `\ufeff${text}`)],
    ["3.7: a header in UTF-16", signParts(Buffer.from(JSON.stringify(HEADER), "utf16le"), CLAIMS)],
  ])("%s is malformed", async (_, value) => expect(await verdict(value)).toBe("token_malformed"));

  test.each([
    ["3.8: our key does not vouch for another issuer", token({ iss: "example.org" }), "token_issuer"],
    ["3.8: our issuer's name does not vouch for another key", token({}, {}, forger), "token_signature"],
    ["3.8: the subject must be a DID", token({ sub: "admin" }), "token_claims"],
    ["3.9: the audience must be this app", token({ aud: "*" }), "token_audience"],
    ["3.10: a claim in the header counts for nothing", token({ aud: undefined }, CLAIMS), "token_audience"],
  ])("%s", async (_, value, code) => expect(await verdict(value)).toBe(code));

  test.each([["trusted"], ["../keys"], ["' OR 1=1"], ["__proto__"], [{ toString: 1 }], [null]])(
    "3.10: the key ID %j selects nothing",
    async (kid) => expect(await verdict(token({}, { kid }, forger))).toBe("token_signature"),
  );

  test("3.10: a key that the token carries or links to is neither used nor fetched", async () => {
    const serveKey = vi.fn((_, response) => response.end(JSON.stringify({ keys: [forger.jwk] })));
    const server = createServer(serveKey).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}/`;
    const x5c = [forger.publicKey.export({ type: "spki", format: "der" }).toString("base64")];
    for (const field of [{ jwk: forger.jwk }, { jku: url }, { x5u: url }, { x5c }, { kid: url }]) {
      expect(await verdict(token({}, field, forger))).toBe("token_signature");
    }
    expect(serveKey).not.toHaveBeenCalled();
  });

  // Privy gives both kinds the typ JWT, so the explicit typing of 3.11 is not available.
  test("3.11, 3.12: no token is both an access token and an identity token", async () => {
    const verifier = newVerifier();
    const asBoth = async (value) => [
      await verdict(value, verifier, "identity"),
      await verdict(value, verifier),
    ];
    expect(await asBoth(token())).toEqual(["token_type", "accepted"]);
    expect(await asBoth(token({ linked_accounts: "[]" }))).toEqual(["accepted", "token_type"]);
  });
});

describe("altering a token", () => {
  const original = token();
  const [header, payload, signature] = original.split(".");
  const verifier = newVerifier();
  const holds = (arbitrary, predicate) =>
    fc.assert(fc.asyncProperty(arbitrary, predicate), { seed: 8725, numRuns: 1000 });

  // With the original in the cache, a cache keyed on only part of a token would show here too.
  beforeAll(() => verifier.verify(original));

  async function isRefused(altered) {
    // Spaces around a header's value are not part of it.
    fc.pre(altered.trim() !== original);
    return (await verdict(altered, verifier)) !== "accepted";
  }

  test("by inserting, deleting or replacing characters gets it refused", () => {
    const inserted = fc.oneof(
      fc.stringMatching(/^[\w.=+/ -]{0,3}$/),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    return holds(fc.tuple(fc.nat(original.length), fc.nat(3), inserted), ([at, removed, text]) =>
      isRefused(original.slice(0, at) + text + original.slice(at + removed)),
    );
  });

  test("by changing any claim or header field gets it refused", () => {
    const names = fc.constantFrom(...Object.keys(CLAIMS), "nbf", "alg", "typ", "kid", "crit", "b64", "jwk");
    return holds(fc.tuple(fc.boolean(), names, fc.jsonValue()), ([inHeader, name, value]) =>
      isRefused(
        inHeader
          ? `${encode({ alg: "ES256", typ: "JWT", [name]: value })}.${payload}.${signature}`
          : `${header}.${encode({ ...CLAIMS, [name]: value })}.${signature}`,
      ),
    );
  });

  test("by flipping any one bit of the signature gets it refused", async () => {
    for (let bit = 0; bit < 512; bit++) {
      const bytes = Buffer.from(signature, "base64url");
      bytes[bit >> 3] ^= 1 << (bit & 7);
      expect(await verdict(`${header}.${payload}.${encode(bytes)}`, verifier)).toBe("token_signature");
    }
  });

  test("by spelling the same signature another way gets it refused", async () => {
    const spareBitSet =
      original.slice(0, -1) + String.fromCharCode(original.charCodeAt(original.length - 1) + 1);
    for (const value of [spareBitSet, `${original}==`]) {
      expect(Buffer.from(value.split(".")[2], "base64url")).toEqual(Buffer.from(signature, "base64url"));
      expect(await verdict(value, verifier)).toBe("token_malformed");
    }
  });

  test("by mirroring the signature, which ECDSA allows anyone, leaves it the same session", async () => {
    const hex = Buffer.from(signature, "base64url").toString("hex");
    const mirrored = scalars(BigInt(`0x${hex.slice(0, 64)}`), P256_ORDER - BigInt(`0x${hex.slice(64)}`));
    expect(await verifier.verify(`${header}.${payload}.${encode(mirrored)}`)).toEqual(
      await verifier.verify(original),
    );
  });

  test("under our own signature, any value for a claim gets a verdict and the inspector's agreement", () =>
    holds(fc.tuple(fc.constantFrom(...Object.keys(CLAIMS), "nbf"), fc.jsonValue()), async ([name, claim]) => {
      const value = token({ [name]: claim });
      const { checks } = await verifier.inspect(value);
      expect(await verdict(value, verifier)).toBe(checks.find(({ passed }) => !passed)?.code ?? "accepted");
    }));
});
