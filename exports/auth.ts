import { fixedKeys, type KeySource, KeysUnavailableError, remoteKeys } from "@/lib/auth/token/jwks";
import { parsePublicKeys, privyJwksUrl } from "@/lib/platform/config/public-keys";
import { TokenError } from "@/lib/auth/token/error";
import { createVerifier as createTokenVerifier, type VerifiedToken } from "@/lib/auth/token/verifier";
import { isSecureUrl } from "@/lib/platform/secure-url";

export { AccessError } from "./guard/access-error";
export type { GuardedUser } from "./guard/ask";
export { type AccessRule, createGuard, type Guard, type GuardOptions } from "./guard/guard";
export { KeysUnavailableError, TokenError };

export interface VerifierOptions {
  /** The App ID in Privy's dashboard. */
  appId: string;
  /** The app's public key or keys, as PEM, base64, a JWK or a JWKS. With it, verifying uses no network. */
  verificationKey?: string;
  /** Where keys come from without `verificationKey`. HTTPS or loopback. Default: Privy's JWKS for the app. */
  jwksUrl?: string;
}

/** Times are in Unix seconds, `sessionId` is Privy's `sid` if there is one, and `claims` is the whole payload. */
export type AccessToken = Omit<VerifiedToken, "signedContent">;

export interface Verifier {
  /**
   * Takes the token with or without `Bearer`. Throws `TokenError` for a bad one, whose message says what was expected
   * and found but never holds the token, and `KeysUnavailableError` when the JWKS can't be loaded.
   */
  verify(token: string | null | undefined): Promise<AccessToken>;
}

/**
 * Checks Privy's access tokens, and knows nothing of ended sessions, suspension or roles. Throws at once on a bad option.
 * Make one and keep it: it holds the keys, and remembers the signatures that it has checked.
 */
export function createVerifier(options: VerifierOptions): Verifier {
  const appId = typeof options.appId === "string" ? options.appId.trim() : "";
  if (!appId) throw new Error("appId is missing. Give the App ID in Privy's dashboard.");
  const verifier = createTokenVerifier({ appId, keys: keySource({ ...options, appId }) });
  return {
    async verify(token) {
      const { userDid, sessionId, issuedAt, expiresAt, claims } = await verifier.verify(token);
      return { userDid, sessionId, issuedAt, expiresAt, claims };
    },
  };
}

function keySource({ appId, verificationKey, jwksUrl }: VerifierOptions): KeySource {
  if (verificationKey) return fixedKeys(parsePublicKeys(verificationKey));
  const url = URL.parse(jwksUrl || privyJwksUrl(appId));
  if (!url || !isSecureUrl(url)) {
    throw new Error("jwksUrl must be an https:// URL. Plain http:// is allowed only for localhost.");
  }
  return remoteKeys(url.href);
}
