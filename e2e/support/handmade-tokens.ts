import { generateKeyPairSync, sign } from "node:crypto";
import { fixedKeys } from "@/lib/auth/token/jwks";
import { fromJwk } from "@/lib/platform/config/public-keys";
import { TokenError } from "@/lib/auth/token/error";
import { createVerifier } from "@/lib/auth/token/verifier";

// For the verifier's unit tests. Tokens are put together by hand, since a JWT library won't write the bad ones.

export const APP_ID = "fictionalapp0000000000000";
export const DID = "did:privy:fictional";
export const NOW = 1_800_000_000;
export const CLAIMS = { iss: "privy.io", aud: APP_ID, sub: DID, sid: "s1", iat: NOW, exp: NOW + 3600 };

export function newKey(kid = undefined, namedCurve = "P-256") {
  const pair = generateKeyPairSync("ec", { namedCurve });
  return {
    ...pair,
    jwk: { ...pair.publicKey.export({ format: "jwk" }), kid },
    pem: pair.publicKey.export({ type: "spki", format: "pem" }),
    sign: (data) => sign("sha256", Buffer.from(data), { key: pair.privateKey, dsaEncoding: "ieee-p1363" }),
  };
}

export const trusted = newKey("trusted");

/** Text and bytes are encoded as they are, and anything else as JSON. */
export const encode = (part) =>
  Buffer.from(typeof part === "string" || Buffer.isBuffer(part) ? part : JSON.stringify(part)).toString(
    "base64url",
  );

export function signParts(header, payload, key = trusted) {
  const content = `${encode(header)}.${encode(payload)}`;
  return `${content}.${encode(key.sign(content))}`;
}

/** A good token, but for the claims and header fields given. */
export const token = (claims = {}, header = {}, key = trusted) =>
  signParts({ alg: "ES256", typ: "JWT", ...header }, { ...CLAIMS, ...claims }, key);

export const trusting = (...keys) => fixedKeys(keys.map(({ jwk }) => fromJwk(jwk)));

export const newVerifier = (options = {}) =>
  createVerifier({ appId: APP_ID, keys: trusting(trusted), ...options });

/** "accepted", or the refusal's code. Any other error fails the test. */
export const verdict = (value, verifier = newVerifier(), kind = undefined) =>
  verifier.verify(value, kind).then(
    () => "accepted",
    (error) => (error instanceof TokenError ? error.code : Promise.reject(error)),
  );
