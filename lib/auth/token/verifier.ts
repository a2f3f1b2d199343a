import { compactVerify, errors } from "jose";
import { LRUCache } from "lru-cache";
import type { KeySource } from "./jwks";
import type { PublicKey } from "@/lib/platform/config/public-keys";
import { isDid } from "@/lib/platform/did";
import { ALGORITHM, describeCheck, type Evidence, tokenChecks, type TokenKind } from "./checks";
import { type CheckResult, TokenError } from "./error";
import { decodeToken, type JsonObject, requireToken, WELL_FORMED } from "./format";

export interface VerifiedToken {
  userDid: string;
  /** Privy's `sid`, when the token has one. */
  sessionId: string | undefined;
  /** Unix seconds. */
  issuedAt: number;
  expiresAt: number;
  claims: Readonly<JsonObject>;
  /** The header and payload. Unlike the signature, nobody can rewrite them. */
  signedContent: string;
}

export interface TokenInspection {
  checks: CheckResult[];
  /** Present when the signature holds and names a user, even if another check failed. */
  signed: VerifiedToken | undefined;
}

export interface Verifier {
  /** Throws `TokenError` for a bad token, and `KeysUnavailableError` when it can't tell. */
  verify(value: string | null | undefined, kind?: TokenKind): Promise<VerifiedToken>;
  /** Runs the same checks on an access token, without stopping at the first failure. */
  inspect(value: string): Promise<TokenInspection>;
}

export interface VerifierOptions {
  appId: string;
  keys: KeySource;
  onCacheLookup?: (hit: boolean) => void;
}

const CACHED_TOKENS = 20_000;
const CACHED_CHARACTERS = 12_000_000;

export function createVerifier({ appId, keys, onCacheLookup }: VerifierOptions): Verifier {
  const checks = { access: tokenChecks(appId, "access"), identity: tokenChecks(appId, "identity") };
  // Only the signature is remembered. Every check, expiry included, runs at each use.
  const signed = new LRUCache<string, Evidence & { signer: PublicKey }>({
    max: CACHED_TOKENS,
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (_, token) => token.length,
  });

  async function gatherEvidence(token: string): Promise<Evidence> {
    const cached = signed.get(token);
    if (cached && (await isStillTrusted(cached.signer))) {
      onCacheLookup?.(true);
      return cached;
    }
    const decoded = decodeToken(token);
    if (decoded.header.alg !== ALGORITHM) return { ...decoded, signer: undefined };

    onCacheLookup?.(false);
    const signer = await findSigner(token, decoded.header.kid);
    if (signer) signed.set(token, { ...decoded, signer });
    return { ...decoded, signer };
  }

  async function isStillTrusted(signer: PublicKey): Promise<boolean> {
    return (await keys.current()).some((key) => key.fingerprint === signer.fingerprint);
  }

  async function findSigner(token: string, kid: unknown): Promise<PublicKey | undefined> {
    const current = await keys.current();
    const signer = await firstThatVerifies(token, current);
    if (signer) return signer;
    const latest = await keys.afterMiss(kid);
    return latest === current ? undefined : firstThatVerifies(token, latest);
  }

  return {
    async verify(value, kind = "access") {
      const token = requireToken(value);
      const evidence = await gatherEvidence(token);
      const now = Date.now() / 1000;
      const failed = checks[kind].find((check) => !check.holds(evidence, now));
      if (failed) throw new TokenError(describeCheck(failed, evidence, false));
      return toVerified(token, evidence);
    },

    async inspect(value) {
      try {
        const token = requireToken(value);
        const evidence = await gatherEvidence(token);
        const now = Date.now() / 1000;
        const results = checks.access.map((check) =>
          describeCheck(check, evidence, check.holds(evidence, now)),
        );
        const namesUser = evidence.signer !== undefined && isDid(evidence.claims.sub);
        return {
          checks: [WELL_FORMED, ...results],
          signed: namesUser ? toVerified(token, evidence) : undefined,
        };
      } catch (error) {
        if (error instanceof TokenError) return { checks: [error.check], signed: undefined };
        throw error;
      }
    },
  };
}

/** Only our own keys are tried, whatever `jwk`, `jku` or `x5u` the token carries. */
async function firstThatVerifies(token: string, keys: PublicKey[]): Promise<PublicKey | undefined> {
  for (const candidate of keys) {
    try {
      await compactVerify(token, candidate.key, { algorithms: [ALGORITHM] });
      return candidate;
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
    }
  }
  return undefined;
}

function toVerified(token: string, { claims }: Evidence): VerifiedToken {
  return {
    userDid: claims.sub as string,
    sessionId: typeof claims.sid === "string" && claims.sid !== "" ? claims.sid : undefined,
    issuedAt: claims.iat as number,
    expiresAt: claims.exp as number,
    claims: Object.freeze(claims),
    signedContent: token.slice(0, token.lastIndexOf(".")),
  };
}
