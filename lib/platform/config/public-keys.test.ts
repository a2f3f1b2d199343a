import { generateKeyPairSync } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KeyFormatError, parsePublicKeys } from "./public-keys";

const ec = (namedCurve = "P-256") => generateKeyPairSync("ec", { namedCurve });
const [first, second] = [ec(), ec()];
const rsa = generateKeyPairSync("rsa", { modulusLength: 2048 });

const pemOf = (key, type = "spki") => key.export({ type, format: "pem" });
const base64Of = (key, type = "spki") => key.export({ type, format: "der" }).toString("base64");
const jwkOf = (key, extra = {}) => ({ ...key.export({ format: "jwk" }), ...extra });
const json = JSON.stringify;
const read = (text) => parsePublicKeys(text).map(({ key }) => pemOf(key));

const pem = pemOf(first.publicKey);
const secondPem = pemOf(second.publicKey);
const body = pem.replace(/-----.*\n/g, "");

test.each([
  ["PEM", pem],
  ["PEM with literal \\n", pem.replaceAll("\n", "\\n")],
  ["PEM with doubly escaped \\n", pem.replaceAll("\n", "\\\\n")],
  ["PEM with CRLF", pem.replaceAll("\n", "\r\n")],
  ["PEM with literal \\r\\n", pem.replaceAll("\n", "\\r\\n")],
  ["PEM with spaces for line breaks", pem.replaceAll("\n", " ")],
  ["PEM with no line breaks", pem.replaceAll("\n", "")],
  ["indented PEM", pem.replace(/^/gm, "    ")],
  ["the bare base64 body", base64Of(first.publicKey)],
  ["the body on two lines", body],
  ["base64 of the PEM", btoa(pem)],
  ["base64 of the PEM, wrapped by the base64 command", btoa(pem).replace(/.{76}/g, "$&\n")],
  ["base64 of a file with a line before the PEM", btoa(`Verification key:\r\n${pem}`)],
  ["base64 of a file with a byte-order mark", Buffer.from(`\ufeff${pem}`).toString("base64")],
  ["a JWK", json(jwkOf(first.publicKey))],
  ["an indented JWK", json(jwkOf(first.publicKey), null, 2)],
  ["a JWKS", json({ keys: [jwkOf(first.publicKey, { alg: "ES256", use: "sig" })] })],
])("%s gives the key", (_, text) => {
  expect(read(text)).toEqual([pem]);
  expect(parsePublicKeys(text)[0].fingerprint).toBe(parsePublicKeys(pem)[0].fingerprint);
});

test.each([
  ["two PEM blocks", pem + secondPem],
  ["two PEM blocks with a comma", `${pem.trim()},${secondPem}`],
  ["base64 of two PEM blocks", btoa(pem + secondPem)],
  ["two bodies with a comma", `${base64Of(first.publicKey)}, ${base64Of(second.publicKey)}`],
  ["two bodies run together", base64Of(first.publicKey) + base64Of(second.publicKey)],
  ["a JWKS of two", json({ keys: [jwkOf(first.publicKey), jwkOf(second.publicKey)] })],
])("%s give both keys", (_, text) => {
  expect(read(text)).toEqual([pem, secondPem]);
  expect(new Set(parsePublicKeys(text).map((key) => key.fingerprint)).size).toBe(2);
});

test("a JWK keeps its key ID", () => {
  expect(parsePublicKeys(json(jwkOf(first.publicKey, { kid: "2026" })))[0].kid).toBe("2026");
});

test.each([
  ["PEM cut off after its first line", pem.split("\n")[0], "cut off"],
  ["PEM cut off after its second line", pem.split("\n").slice(0, 2).join("\n"), "cut off"],
  ["PEM with a line missing", pem.split("\n").toSpliced(2, 1).join("\n"), "cut off"],
  ["a whole block and half of another", pem + secondPem.slice(0, 60), "cut off"],
  ["half a body", body.split("\n")[0], "cut off"],
  ["half a JWK", json(jwkOf(first.publicKey)).slice(0, 50), "cut off"],
  ["an RSA key as PEM", pemOf(rsa.publicKey), "an RSA key"],
  ["an RSA key as PKCS #1", pemOf(rsa.publicKey, "pkcs1"), "an RSA key"],
  ["an RSA key as base64", base64Of(rsa.publicKey), "an RSA key"],
  ["an RSA key as a JWK", json(jwkOf(rsa.publicKey)), "an RSA key"],
  ["a P-384 key", pemOf(ec("P-384").publicKey), "secp384r1"],
  ["a wallet's kind of key", pemOf(ec("secp256k1").publicKey), "secp256k1"],
  ["an Ed25519 key", pemOf(generateKeyPairSync("ed25519").publicKey), "ed25519"],
  ["a private key as PKCS #8", pemOf(first.privateKey, "pkcs8"), "private key"],
  ["a private key as SEC 1", pemOf(first.privateKey, "sec1"), "private key"],
  ["a private key as base64", base64Of(first.privateKey, "pkcs8"), "private key"],
  ["a private key as base64 of PEM", btoa(pemOf(first.privateKey, "pkcs8")), "private key"],
  [
    "a private key as base64 of a labelled file",
    btoa(`Key:\n${pemOf(first.privateKey, "sec1")}`),
    "private key",
  ],
  ["a private key as a JWK", json(jwkOf(first.privateKey)), "private key"],
  ["a private key after a public one", pem + pemOf(second.privateKey, "pkcs8"), "private key"],
  ["a Privy authorization key", `wallet-auth:${base64Of(first.privateKey, "pkcs8")}`, "private key"],
  ["the app secret", `privy_app_secret_${"Fictional1".repeat(8)}`, "app secret"],
  ["the app secret without its prefix", "Fictional12".repeat(8), "app secret"],
  ["a certificate", pem.replaceAll("PUBLIC KEY", "CERTIFICATE"), "certificate"],
  ["a JWK for encryption", json(jwkOf(first.publicKey, { use: "enc" })), "other than ES256"],
  ["a JWK for another algorithm", json(jwkOf(first.publicKey, { alg: "ECDH-ES" })), "other than ES256"],
  [
    "a point that is not on the curve",
    json(jwkOf(first.publicKey, { y: jwkOf(second.publicKey).y })),
    "not a JWK",
  ],
  ["a shared secret as a JWK", json({ kty: "oct", k: "ZmljdGlvbmFs" }), "not a JWK"],
  ["an empty JWKS", json({ keys: [] }), "no keys"],
  ["a JWKS of null", json({ keys: [null] }), "not a JWK"],
  ["a placeholder", "your-verification-key", "not a public key"],
])("%s is refused, and named", (_, text, problem) => {
  expect(() => parsePublicKeys(text)).toThrow(problem);
});

test("a key cut at any point is refused with an explanation, or is still the same key", () => {
  const forms = [pem, body, btoa(pem), json(jwkOf(first.publicKey))];
  const cuts = fc.tuple(fc.constantFrom(...forms), fc.nat(240), fc.integer({ min: 1, max: 240 }));
  fc.assert(
    fc.property(cuts, ([text, start, length]) => {
      let keys;
      try {
        keys = read(text.slice(0, start) + text.slice(start + length));
      } catch (error) {
        return error instanceof KeyFormatError;
      }
      return keys.join() === pem;
    }),
    { seed: 7517, numRuns: 500 },
  );
});
