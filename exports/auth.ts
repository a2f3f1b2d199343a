import { fixedKeys, type KeySource, KeysUnavailableError, remoteKeys } from "@/lib/auth/token/jwks";
import { parsePublicKeys, privyJwksUrl } from "@/lib/platform/config/public-keys";
import { TokenError } from "@/lib/auth/token/error";
import { createVerifier as createTokenVerifier, type VerifiedToken } from "@/lib/auth/token/verifier";
import { isSecureUrl } from "@/lib/platform/secure-url";

export { KeysUnavailableError, TokenError };

export interface VerifierOptions {
  /** The App ID in Privy's dashboard. */
  appId: string;
  /** The app's public key or keys, as PEM, base64, a JWK or a JWKS. With it, verifying uses no network. */
  verificationKey?: string;
  /** Where keys come from without `verificationKey`. Default: Privy's JWKS for the app. */
  jwksUrl?: string;
}

export type AccessToken = Omit<VerifiedToken, "signedContent">;

export interface Verifier {
  /** Throws `TokenError` for a bad token, and `KeysUnavailableError` when it can't tell. */
  verify(token: string | null | undefined): Promise<AccessToken>;
}

/** Checks Privy's access tokens. It knows nothing of ended sessions, suspension or roles. */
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
