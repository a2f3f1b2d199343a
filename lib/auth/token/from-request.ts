import { Problem } from "@/lib/platform/problem";
import { privy } from "./privy";
import { TokenError } from "./error";
import { decodeToken, tokenIn } from "./format";
import type { VerifiedToken } from "./verifier";

/** The request's verified access token, or the reason that it has none. */
export async function readAccessToken(request: Request): Promise<VerifiedToken | Problem> {
  const token = tokenIn(request.headers.get("access-token"));
  if (token === undefined) {
    return new Problem(
      "token_missing",
      `${misplaced(request)}Send a Privy token in the Access-Token header.`,
    );
  }
  try {
    return await privy().verifier.verify(token);
  } catch (error) {
    // Expiry is checked after the signature, the app and the subject, so an expired token does name its user.
    const hasExpired = error instanceof TokenError && error.code === "token_expired";
    return refusal("Access-Token", error, hasExpired ? String(decodeToken(token).claims.sub) : undefined);
  }
}

/** The claims of the request's identity token, which must be about the user who is calling. */
export async function readIdentityToken(
  request: Request,
  userDid: string,
): Promise<VerifiedToken | undefined> {
  const token = tokenIn(request.headers.get("privy-id-token"));
  if (token === undefined) return undefined;
  const verified = await privy()
    .verifier.verify(token, "identity")
    .catch((error: unknown) => Promise.reject(refusal("Privy-Id-Token", error)));
  if (verified.userDid === userDid) return verified;
  throw new Problem("token_claims", "Privy-Id-Token is for another user. Send the signed-in user's own.");
}

function refusal(header: string, error: unknown, user?: string): Problem {
  if (error instanceof TokenError)
    return new Problem(error.code, `${header} was refused. ${error.message}`, { user });
  throw error;
}

/** These are looked at only to word the refusal. None of them is ever read as a credential. */
function misplaced({ headers, url }: Request): string {
  if (headers.has("authorization")) return "The Authorization header is not read. ";
  if (/[?&][\w-]*(token|jwt)=/i.test(url)) return "A token in the URL is not read. ";
  if (headers.has("x-admin-key")) return "X-Admin-Key opens admin routes only, and a check with keys=true. ";
  if (/token=/i.test(headers.get("cookie") ?? "")) return "A token in a cookie is not read. ";
  return "";
}
