import { config } from "@/lib/platform/config";
import { hashSecret } from "../api-key/secret";

export const UNLOCK_SECONDS = 8 * 60 * 60;

/** The prefix keeps another host of the same site from setting it, and needs `Secure`. */
const SECURE_NAME = "__Host-sfluv-unlock";
/** Safari keeps no `Secure` cookie from plain HTTP, which the settings allow only for localhost. */
const LOOPBACK_NAME = "sfluv-unlock";

const isLoopback = (): boolean => config().publicOrigin.startsWith("http:");

const valueOf = (name: string, cookies: string): string | undefined =>
  new RegExp(`(?:^|; *)${name}=([\\w-]+)`).exec(cookies)?.[1];

/** An empty secret deletes the cookie. */
export function unlockCookie(secret: string): string {
  const [name, secure] = isLoopback() ? [LOOPBACK_NAME, ""] : [SECURE_NAME, " Secure;"];
  return `${name}=${secret}; Path=/; Max-Age=${secret ? UNLOCK_SECONDS : 0}; HttpOnly;${secure} SameSite=Strict`;
}

/** The cookie is no credential. It only shows that the token beside it is in the browser that used the passkey. */
export function unlockHashIn({ headers }: Request): string | null {
  const cookies = headers.get("cookie");
  if (!cookies) return null;
  // Earlier releases used the secure name on localhost too.
  const secret = (isLoopback() && valueOf(LOOPBACK_NAME, cookies)) || valueOf(SECURE_NAME, cookies);
  if (!secret) return null;
  // A browser also attaches it for other pages of the same site, which must not borrow the unlock.
  // No browser sends a blank Origin, but Caddy does for a caller who sent none.
  const { publicOrigin } = config();
  return (headers.get("origin") || publicOrigin) === publicOrigin ? hashSecret(secret) : null;
}
