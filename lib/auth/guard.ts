import { Problem } from "@/lib/platform/problem";
import { readKeyState } from "./api-key/state";
import { anonymous, type Caller, poolForChecks, type RequestMeta, type UserCaller } from "./caller";
import { type AccessState, holdings, proofOf, readAccessState, stateChecks } from "./session/state";
import { endLapsedSession, noteSessionUse, noteSignIn, recordSession } from "./session/store";
import { readAccessToken } from "./token/from-request";
import type { VerifiedToken } from "./token/verifier";

/** The user whose token the request carries, or the reason that there is none. Outages are thrown. */
export async function identifyUser(request: Request, meta: RequestMeta): Promise<UserCaller | Problem> {
  const token = await readAccessToken(request);
  if (token instanceof Problem) return token;
  return admitSession(token, null, request, meta);
}

/** A key, or failing a valid key, the token's user. `checkKey` may refuse the key before any session is recorded. */
export async function identifyKeyOrUser(
  request: Request,
  meta: RequestMeta,
  checkKey?: (byKey: Caller) => void,
): Promise<Caller> {
  const secret = request.headers.get("x-admin-key");
  if (!secret) return orRefuse(await identifyUser(request, meta));

  const token = await readAccessToken(request);
  const verified = token instanceof Problem ? undefined : token;
  const { key, firstAdmin, state } = await readKeyState(secret, verified && proofOf(verified, request), meta);

  if (key instanceof Problem) {
    if (token instanceof Problem) throw token.code === "token_missing" ? key : token;
    return orRefuse(await admitSession(token, state, request, meta));
  }
  const byKey = { ...anonymous(meta), key, scopes: key.scopes, userDid: firstAdmin };
  checkKey?.(byKey);
  if (!verified) return byKey;
  // The key lends the user its scopes and takes none of their roles, so neither gains from the other.
  const { userDid, sessionId, proof } = orRefuse(await admitSession(verified, state, request, meta));
  return { ...byKey, userDid, sessionId, proof };
}

export function orRefuse<T>(result: T | Problem): T {
  if (result instanceof Problem) throw result;
  return result;
}

async function admitSession(
  token: VerifiedToken,
  known: AccessState | null,
  request: Request,
  meta: RequestMeta,
): Promise<UserCaller | Problem> {
  const proof = proofOf(token, request);
  let state = known ?? (await readAccessState(proof, poolForChecks(meta)));
  // Even a session that is about to be refused is recorded, or a sign-out would miss Privy's next token for it.
  if (!state.session_id) {
    const isAllowed = stateChecks(state).every((check) => check.passed);
    await recordSession(token, proof, { userAgent: request.headers.get("user-agent"), meta, isAllowed });
    state = await readAccessState(proof, poolForChecks(meta));
  }
  const { session_id: sessionId, ended_by: end } = state;
  if (!sessionId) throw new Error("A session was recorded but can't be read.");

  // The mark keeps the session ended, whatever the limits are later changed to.
  if (end && !state.marked_ended) await endLapsedSession(sessionId, end, meta);
  const failed = stateChecks(state).find((check) => !check.passed);
  if (failed) return new Problem(failed.code, `${failed.found} ${failed.fix}`, { user: token.userDid });

  if (!state.admitted) await noteSignIn(sessionId, { userAgent: request.headers.get("user-agent"), meta });
  if (state.last_use_is_stale) await noteSessionUse(sessionId, token, meta);
  const { roles, lockedRoles, scopes, adminMode } = holdings(state);
  const signedInRecently = state.began_recently;
  return {
    userDid: token.userDid,
    roles,
    lockedRoles,
    scopes,
    adminMode,
    sessionId,
    proof,
    signedInRecently,
    hasPasskey: state.has_passkey,
    key: null,
    meta,
  };
}
