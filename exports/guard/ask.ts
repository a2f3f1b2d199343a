import { AccessError } from "./access-error";
import { type Credentials, subjectOf } from "./credentials";

export interface GuardedUser {
  /** Like `did:privy:…`. */
  userDid: string;
  /** Those that hold here. An admin passes a rule without holding its roles. */
  roles: string[];
}

/** What `/auth/check` refuses with. Any other status is a fault, or comes from something else. */
const REFUSALS = [400, 403, 429, 503];

/** Resolves only on the server's own yes, given within the time. */
export async function ask(url: string, credentials: Credentials, timeoutMs: number): Promise<GuardedUser> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), timeoutMs);
  try {
    const response = await fetch(url, {
      headers: { "access-token": credentials.token, "user-agent": credentials.userAgent },
      // A redirect would carry the token to another host.
      redirect: "manual",
      // Next wraps `fetch` in a cache.
      cache: "no-store",
      signal: timeout.signal,
    });
    const user = userIn(response, credentials.token);
    if (user) return user;
    throw await refusalIn(response);
  } catch (cause) {
    if (cause instanceof AccessError) throw cause;
    throw unavailable(timeout.signal.aborted ? `took over ${timeoutMs} ms` : "can't be reached", cause);
  } finally {
    clearTimeout(timer);
  }
}

/** A success alone is not a yes. The answer must name the token's user, whom no header of the request names. */
function userIn({ status, headers }: Response, token: string): GuardedUser | undefined {
  const [userDid, roles] = [headers.get("x-user-did"), headers.get("x-user-roles")];
  if (status !== 204 || !userDid || userDid !== subjectOf(token)) return undefined;
  // Some proxies drop a header that is empty.
  return { userDid, roles: roles ? roles.split(",") : [] };
}

async function refusalIn(response: Response): Promise<AccessError> {
  const { status, headers } = response;
  if (REFUSALS.includes(status) && headers.get("content-type")?.startsWith("application/problem+json")) {
    const { code, detail, request_id: requestId } = await problemIn(response);
    if (typeof code === "string" && typeof detail === "string" && typeof requestId === "string") {
      return new AccessError(status, code, detail, { requestId, retryAfter: headers.get("retry-after") });
    }
  } else {
    await response.body?.cancel();
  }
  if (headers.has("location")) return unavailable("redirects, so the guard needs its final address");
  return unavailable(`is failing, or is not at the guard's url: the answer was an unexpected ${status}`);
}

async function problemIn(response: Response): Promise<Record<string, unknown>> {
  try {
    return { ...(JSON.parse(await response.text()) as object) };
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

/** The caller reads this, so it names no address. */
export function unavailable(reason: string, cause?: unknown): AccessError {
  const detail = `Nobody can be let in, because the sign-in server ${reason}.`;
  return new AccessError(503, "auth_unavailable", detail, { cause });
}
