import { isDid } from "@/lib/platform/did";
import type { PublicKey } from "@/lib/platform/config/public-keys";
import type { CheckResult, TokenErrorCode } from "./error";
import type { DecodedToken } from "./format";

export type TokenKind = "access" | "identity";

export interface Evidence extends DecodedToken {
  /** The trusted key that verifies the signature, if one does. */
  signer: PublicKey | undefined;
}

export interface Check {
  name: string;
  code: TokenErrorCode;
  expected: string;
  holds(token: Evidence, nowSeconds: number): boolean;
  found(token: Evidence): string;
  fix: string;
}

export const ALGORITHM = "ES256";
const ISSUER = "privy.io";
const CLOCK_SKEW_SECONDS = 60;
const USE_PRIVY = "Send a token that Privy issued, unchanged.";

/** Every rule that a well-formed token must meet. The first that fails names the refusal. */
export function tokenChecks(appId: string, kind: TokenKind): Check[] {
  const isOurs = (aud: unknown): boolean => (Array.isArray(aud) ? aud[0] : aud) === appId;
  return [
    {
      name: "algorithm",
      code: "token_algorithm",
      expected: `alg "${ALGORITHM}"`,
      holds: ({ header }) => header.alg === ALGORITHM,
      found: ({ header }) => show(header.alg),
      fix: USE_PRIVY,
    },
    {
      name: "signature",
      code: "token_signature",
      expected: `a signature by a key of the Privy app "${appId}"`,
      holds: ({ signer }) => signer !== undefined,
      found: ({ signer, claims }) => {
        if (signer) return "a signature by a trusted key";
        // Each Privy app has its own key, so a token for the wrong app fails here, before its audience is read.
        const otherApp = isOurs(claims.aud) ? "" : `, on a token whose audience is ${show(claims.aud)}`;
        return `one that no trusted key verifies${otherApp}`;
      },
      fix: "Sign in to this app. If the token is from it, check the server's PRIVY_VKEY or PRIVY_JWKS_URL.",
    },
    {
      name: "type",
      code: "token_type",
      expected: `an ${kind} token`,
      holds: (token) => kindOf(token) === kind,
      found: (token) => `an ${kindOf(token)} token`,
      fix: "Send getAccessToken() in Access-Token, and the identity token in Privy-Id-Token.",
    },
    {
      name: "issuer",
      code: "token_issuer",
      expected: `iss "${ISSUER}"`,
      holds: ({ claims }) => claims.iss === ISSUER,
      found: ({ claims }) => show(claims.iss),
      fix: USE_PRIVY,
    },
    {
      name: "audience",
      code: "token_audience",
      expected: `aud "${appId}"`,
      holds: ({ claims }) => isOurs(claims.aud),
      found: ({ claims }) => show(claims.aud),
      fix: "Sign in to the Privy app that the server's PRIVY_APP_ID names.",
    },
    {
      name: "subject",
      code: "token_claims",
      expected: "sub to be a DID of at most 255 printable ASCII characters",
      holds: ({ claims }) => isDid(claims.sub),
      found: ({ claims }) => show(claims.sub),
      fix: USE_PRIVY,
    },
    {
      name: "times",
      code: "token_claims",
      expected: "exp, iat and any nbf to be numbers",
      holds: ({ claims: { exp, iat, nbf = 0 } }) => [exp, iat, nbf].every(Number.isFinite),
      found: ({ claims: { exp, iat, nbf } }) => `exp: ${show(exp)}, iat: ${show(iat)}, nbf: ${show(nbf)}`,
      fix: USE_PRIVY,
    },
    {
      name: "expiry",
      code: "token_expired",
      expected: "exp in the future",
      holds: ({ claims: { exp } }, now) => typeof exp === "number" && exp > now,
      found: ({ claims }) => showTime(claims.exp),
      fix: "Get a fresh token from Privy's getAccessToken() and try again.",
    },
    {
      name: "start",
      code: "token_not_yet_valid",
      expected: `iat and nbf at most ${CLOCK_SKEW_SECONDS} seconds ahead`,
      holds: ({ claims: { iat, nbf = 0 } }, now) =>
        [iat, nbf].every((time) => typeof time === "number" && time <= now + CLOCK_SKEW_SECONDS),
      found: ({ claims }) => `iat: ${showTime(claims.iat)}, nbf: ${showTime(claims.nbf)}`,
      fix: "Check the server's clock, or wait until the token starts.",
    },
  ];
}

export function describeCheck(check: Check, token: Evidence, passed: boolean): CheckResult {
  const { name, code, expected } = check;
  return { name, passed, code, expected, found: check.found(token), fix: passed ? null : check.fix };
}

// Identity tokens share the key, issuer and audience, so only this claim tells them apart.
function kindOf({ claims }: DecodedToken): TokenKind {
  return "linked_accounts" in claims ? "identity" : "access";
}

/** A claim is the sender's text, so it is quoted and cut short, and never opened past one level. */
function show(value: unknown): string {
  if (value === undefined) return "none";
  const flat = (item: unknown): unknown => (typeof item === "object" && item !== null ? {} : item);
  const text = JSON.stringify(Array.isArray(value) ? value.map(flat) : flat(value));
  return text.length > 80 ? `${text.slice(0, 80).toWellFormed()}…` : text;
}

function showTime(seconds: unknown): string {
  const date = new Date(typeof seconds === "number" ? seconds * 1000 : NaN);
  return Number.isNaN(date.getTime()) ? show(seconds) : date.toISOString();
}
