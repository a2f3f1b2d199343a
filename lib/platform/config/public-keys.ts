import { createPrivateKey, createPublicKey, type JsonWebKey, type KeyObject } from "node:crypto";
import { attempt } from "../attempt";

export interface PublicKey {
  /** Equal for equal keys, however they were written. */
  fingerprint: string;
  kid: string | undefined;
  key: KeyObject;
}

export class KeyFormatError extends Error {
  override name = "KeyFormatError";
  constructor(readonly problem: string) {
    super(`The verification key ${problem}`);
  }
}

const PRIVATE = "is a private key, which this service must never hold.";
const CUT_OFF = "is cut off. In a .env file, wrap a key of several lines in double quotes.";

/** Reads P-256 public keys from PEM, bare base64, base64 of PEM, a JWK or a JWKS, however the lines were broken. */
export function parsePublicKeys(input: string): PublicKey[] {
  const text = input.replace(/\\+[rn]/g, "\n").trim();
  if (text.startsWith("{")) return fromJson(text);
  if (text.includes("-----")) return fromPem(text);
  // Privy's dashboard also hands out authorization keys, which are private and carry this prefix.
  if (text.startsWith("wallet-auth:")) throw new KeyFormatError(PRIVATE);

  const bytes = Buffer.from(text, "base64");
  if (/-----BEGIN|^\s*\{\s*"/.test(bytes.toString("latin1"))) return parsePublicKeys(bytes.toString());
  // Every P-256 public key begins with the same DER header, which is this in base64.
  if (text.startsWith("MFkwEwYH")) return text.split(/[\s,]*(?=MFkwEwYH)/).map(fromBase64);
  if (/^(privy_app_secret_\S+|[a-z\d]{80,96})$/i.test(text)) {
    throw new KeyFormatError("looks like the Privy app secret, which this service never needs.");
  }
  return [fromBase64(text)];
}

export function fromJwk(jwk: unknown): PublicKey {
  if (typeof jwk !== "object" || jwk === null) throw new KeyFormatError("holds something that is not a JWK.");
  const { d, kid, alg, use } = jwk as JsonWebKey;
  if (d !== undefined) throw new KeyFormatError(PRIVATE);
  const key = attempt(() => createPublicKey({ key: jwk as JsonWebKey, format: "jwk" }));
  if (!key) throw new KeyFormatError("is JSON, but not a JWK of a public key.");
  const checked = requireP256(key, typeof kid === "string" ? kid : undefined);
  if ((alg ?? "ES256") !== "ES256" || (use ?? "sig") !== "sig") {
    throw new KeyFormatError("is a JWK marked for something other than ES256 signatures.");
  }
  return checked;
}

function fromJson(text: string): PublicKey[] {
  const json = attempt(() => JSON.parse(text) as { keys?: unknown });
  if (!json) throw new KeyFormatError("starts like a JWK, but is not valid JSON. It may be cut off.");
  if (!Array.isArray(json.keys)) return [fromJwk(json)];
  if (json.keys.length === 0) throw new KeyFormatError("is a JWKS with no keys in it.");
  return json.keys.map(fromJwk);
}

function fromPem(text: string): PublicKey[] {
  if (/PRIVATE\s+KEY/.test(text)) throw new KeyFormatError(PRIVATE);
  if (/BEGIN\s+RSA/.test(text)) throw wrongKind("an RSA key");
  if (/BEGIN\s+CERTIFICATE/.test(text)) throw wrongKind("a certificate");
  const blocks = [...text.matchAll(/-----BEGIN\s+PUBLIC\s+KEY-----([^-]+)-----END\s+PUBLIC\s+KEY-----/g)];
  if (blocks.length === 0 || blocks.length < text.split("-----BEGIN").length - 1) {
    throw new KeyFormatError(CUT_OFF);
  }
  return blocks.map(([, body = ""]) => fromBase64(body));
}

function fromBase64(body: string): PublicKey {
  const der = { key: Buffer.from(body, "base64"), format: "der" } as const;
  const key = attempt(() => createPublicKey({ ...der, type: "spki" }));
  if (key) return requireP256(key, undefined);
  if (
    (["pkcs8", "sec1", "pkcs1"] as const).some((type) => attempt(() => createPrivateKey({ ...der, type })))
  ) {
    throw new KeyFormatError(PRIVATE);
  }
  throw new KeyFormatError(
    body.trim().startsWith("MFkwEwYH") ? CUT_OFF : "is not a public key as PEM, base64, a JWK or a JWKS.",
  );
}

function requireP256(key: KeyObject, kid: string | undefined): PublicKey {
  if (key.asymmetricKeyType?.startsWith("rsa")) throw wrongKind("an RSA key");
  const curve = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType;
  if (curve !== "prime256v1") throw wrongKind(`a key on the curve ${curve}`);
  const { x, y } = key.export({ format: "jwk" });
  return { fingerprint: `${x}.${y}`, kid, key };
}

function wrongKind(kind: string): KeyFormatError {
  return new KeyFormatError(`is ${kind}, but Privy's tokens are verified with a P-256 public key.`);
}

export function privyJwksUrl(appId: string): string {
  return `https://api.privy.io/v1/apps/${encodeURIComponent(appId)}/jwks.json`;
}
