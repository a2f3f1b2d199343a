import { Problem } from "@/lib/platform/problem";
import { anonymous, type Caller, type RequestMeta, type UserCaller } from "./caller";
import { identifyKeyOrUser, identifyUser, orRefuse } from "./guard";
import { requireRecentUnlock, requireRole, requireScope, type Scope } from "./permissions";
import { tokenIn } from "./token/format";

/** Who may call a route. `admit` gives the caller that the route receives, or throws the refusal. */
export interface Access<C extends Caller = Caller> {
  kind: "probe" | "public" | "user" | "role" | "admins_token" | "owner" | "admin" | "change_of_access";
  scope?: Scope;
  roles?: string[];
  admit(request: Request, meta: RequestMeta): Promise<C>;
}

/** For health checks, which read no credential and count against no limit. */
export const probe: Access = {
  kind: "probe",
  admit: (_, meta) => Promise.resolve(anonymous(meta)),
};

/** A bad token makes the caller anonymous. */
export const anyone: Access = {
  kind: "public",
  async admit(request, meta) {
    const caller = await identifyUser(request, meta);
    return caller instanceof Problem ? anonymous(meta, caller) : caller;
  },
};

export const user: Access<UserCaller> = {
  kind: "user",
  admit: async (request, meta) => orRefuse(await identifyUser(request, meta)),
};

/** As `user`, but with `?optional=true` a request that has no token is anonymous. A bad token is still refused. */
export const userUnlessOptional: Access<UserCaller | (Caller & { userDid: null })> = {
  kind: "user",
  async admit(request, meta) {
    const caller = await identifyUser(request, meta);
    if (!(caller instanceof Problem)) return caller;
    if (tokenIn(request.headers.get("access-token")) !== undefined) throw caller;
    if (new URL(request.url).searchParams.get("optional") !== "true") throw caller;
    return { ...anonymous(meta), userDid: null };
  },
};

/** A holder of any of these roles, or an admin. */
export function role(...roles: [string, ...string[]]): Access<UserCaller> {
  return {
    kind: "role",
    roles,
    async admit(request, meta) {
      const caller = await user.admit(request, meta);
      requireRole(caller, roles);
      return caller;
    },
  };
}

/** An admin's or staff's own token, locked or not, for the routes that add a passkey and unlock with it. */
export const adminsToken: Access<UserCaller> = {
  kind: "admins_token",
  async admit(request, meta) {
    const caller = await user.admit(request, meta);
    if (caller.adminMode !== "none") return caller;
    throw new Problem("admin_required", "Only admins and staff have passkeys here.", {
      user: caller.userDid,
    });
  },
};

/** Any user, or a key with the scope. The route must confine a caller who lacks the scope to their own records. */
export function ownerOrAdmin(scope: Scope): Access {
  return { kind: "owner", scope, admit: (request, meta) => identifyKeyOrUser(request, meta, scope) };
}

/** An admin, or staff or a key with the scope. */
export function admin(scope: Scope): Access {
  return {
    kind: "admin",
    scope,
    async admit(request, meta) {
      const caller = await identifyKeyOrUser(request, meta, scope);
      const note = request.headers.get("x-admin-key")
        ? "X-Admin-Key is not valid, so the token was used. "
        : "";
      requireScope(caller, scope, note);
      return caller;
    },
  };
}

/** An admin who, if they have a passkey, has just used it. Or a key with every scope. */
export const changeOfAccess: Access = {
  kind: "change_of_access",
  scope: "admin",
  async admit(request, meta) {
    const caller = await admin("admin").admit(request, meta);
    requireRecentUnlock(caller);
    return caller;
  },
};
