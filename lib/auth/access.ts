import { Problem } from "@/lib/problem";
import {
  adminRequired,
  anonymous,
  type Caller,
  isPrivileged,
  type Origin,
  requireRecentUnlock,
  type UserCaller,
} from "./caller";
import { identifyKeyOrUser, identifyUser, orRefuse } from "./guard";
import type { Scope } from "./scopes";
import { tokenIn } from "./token-format";

/** Who may call a route. `admit` gives the caller that the route receives, or throws the refusal. */
export interface Access<C extends Caller = Caller> {
  kind: "probe" | "public" | "user" | "admins_token" | "owner" | "admin" | "change_of_access";
  scope?: Scope;
  admit(request: Request, origin: Origin): Promise<C>;
}

/** For health checks, which read no credential and count against no limit. */
export const probe: Access = {
  kind: "probe",
  admit: (_, origin) => Promise.resolve(anonymous(origin)),
};

/** A bad token makes the caller anonymous. */
export const anyone: Access = {
  kind: "public",
  async admit(request, origin) {
    const caller = await identifyUser(request, origin);
    return caller instanceof Problem ? anonymous(origin, caller) : caller;
  },
};

export const user: Access<UserCaller> = {
  kind: "user",
  admit: async (request, origin) => orRefuse(await identifyUser(request, origin)),
};

/** As `user`, but with `?optional=true` a request that has no token is anonymous. A bad token is still refused. */
export const userUnlessOptional: Access<UserCaller | (Caller & { userDid: null })> = {
  kind: "user",
  async admit(request, origin) {
    const caller = await identifyUser(request, origin);
    if (!(caller instanceof Problem)) return caller;
    if (tokenIn(request.headers.get("access-token")) !== undefined) throw caller;
    if (new URL(request.url).searchParams.get("optional") !== "true") throw caller;
    return { ...anonymous(origin), userDid: null };
  },
};

/** An admin's own token, locked or not, for the routes that add a passkey and unlock with it. */
export const adminsToken: Access<UserCaller> = {
  kind: "admins_token",
  async admit(request, origin) {
    const caller = await user.admit(request, origin);
    if (caller.adminMode !== "none") return caller;
    throw new Problem("admin_required", "Only admins have passkeys here.", { user: caller.userDid });
  },
};

/** Any user, or a key with the scope. The route must confine a caller who is not privileged to their own records. */
export function ownerOrAdmin(scope: Scope): Access {
  return { kind: "owner", scope, admit: (request, origin) => identifyKeyOrUser(request, origin, scope) };
}

/** A user with the admin role, or a key with the scope. */
export function admin(scope: Scope): Access {
  return {
    kind: "admin",
    scope,
    async admit(request, origin) {
      const caller = await identifyKeyOrUser(request, origin, scope);
      if (isPrivileged(caller)) return caller;
      const note = request.headers.get("x-admin-key")
        ? "X-Admin-Key is not valid, so the token was used. "
        : "";
      throw adminRequired(caller, note);
    },
  };
}

/** An admin who, if they have a passkey, has just used it. Or a key with every scope. */
export const changeOfAccess: Access = {
  kind: "change_of_access",
  scope: "admin",
  async admit(request, origin) {
    const caller = await admin("admin").admit(request, origin);
    requireRecentUnlock(caller);
    return caller;
  },
};
