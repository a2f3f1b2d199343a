import { Problem } from "@/lib/problem";
import { anonymous, type Caller, type Origin, requireScope, type UserCaller } from "./caller";
import { readAccessToken } from "./credentials";
import { readKeyStanding } from "./key-standing";
import type { Scope } from "./scopes";
import { endLapsedSession, noteSessionUse, noteSignIn, recordSession } from "./sessions";
import { proofOf, readStanding, type Standing, standingChecks } from "./standing";
import type { VerifiedToken } from "./verifier";

/** The user whose token the request carries, or the reason that there is none. Outages are thrown. */
export async function identifyUser(request: Request, origin: Origin): Promise<UserCaller | Problem> {
  const token = await readAccessToken(request);
  if (token instanceof Problem) return token;
  return admitSession(token, null, request, origin);
}

/** A key with the scope, or failing a valid key, the token's user. */
export async function identifyKeyOrUser(request: Request, origin: Origin, scope: Scope): Promise<Caller> {
  const secret = request.headers.get("x-admin-key");
  if (!secret) return orRefuse(await identifyUser(request, origin));

  const token = await readAccessToken(request);
  const verified = token instanceof Problem ? undefined : token;
  const { key, firstAdmin, standing } = await readKeyStanding(
    secret,
    verified && proofOf(verified, request),
    origin.network,
  );

  if (key instanceof Problem) {
    if (token instanceof Problem) throw token.code === "token_missing" ? key : token;
    return orRefuse(await admitSession(token, standing, request, origin));
  }
  requireScope({ key }, scope);
  if (!verified) return { ...anonymous(origin), key, userDid: firstAdmin };
  // The key lends the user its scopes and takes none of their roles, so neither gains from the other.
  return {
    ...orRefuse(await admitSession(verified, standing, request, origin)),
    key,
    roles: [],
    adminMode: "none",
  };
}

export function orRefuse<T>(result: T | Problem): T {
  if (result instanceof Problem) throw result;
  return result;
}

async function admitSession(
  token: VerifiedToken,
  known: Standing | null,
  request: Request,
  origin: Origin,
): Promise<UserCaller | Problem> {
  const proof = proofOf(token, request);
  let standing = known ?? (await readStanding(proof));
  // Even a session that is about to be refused is recorded, or a sign-out would miss Privy's next token for it.
  if (!standing.session_id) {
    await recordSession(token, proof);
    standing = await readStanding(proof);
  }
  const { session_id: sessionId, roles, admin_mode: adminMode, ended_by: end } = standing;
  if (!sessionId) throw new Error("A session was recorded but can't be read.");

  // The mark keeps the session ended, whatever the limits are later changed to.
  if (end && !standing.marked_ended) await endLapsedSession(sessionId, end, origin);
  const failed = standingChecks(standing).find((check) => !check.passed);
  if (failed) return new Problem(failed.code, `${failed.found} ${failed.fix}`, { user: token.userDid });

  if (!standing.admitted) await noteSignIn(sessionId, request.headers.get("user-agent"), origin);
  if (standing.last_use_is_stale) await noteSessionUse(sessionId, token, origin);
  const signedInRecently = standing.began_recently;
  return { userDid: token.userDid, roles, adminMode, sessionId, proof, signedInRecently, key: null, origin };
}
