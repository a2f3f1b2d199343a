import { Problem } from "@/lib/platform/problem";
import { anonymous, type Caller, type RequestMeta, type UserCaller } from "./caller";
import { identifyKeyOrUser, identifyUser, orRefuse } from "./guard";
import {
  requireRecentUnlock,
  requireRightToGrantAny,
  requireRole,
  requireScope,
  type Scope,
} from "./permissions";
import { tokenIn } from "./token/format";

/** Who may call a route. `admit` gives the caller that the route receives, or throws the refusal. */
export interface Access<C extends Caller = Caller> {
  kind: "probe" | "public" | "user" | "role" | "admins_token" | "owner" | "admin" | "change_of_access";
  scope?: Scope;
  roles?: string[];
  /** For the reference: whom it admits besides those that its kind and scope say, and a scope that they may have. */
  also?: { who: string; scope?: Scope };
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

/** As `userUnlessOptional`, but with `?keys=true` any valid key passes too. The route must then require a scope. */
export const userOrKeyIfAsked: Access = {
  kind: "user",
  also: { who: "with `keys=true`, a key that has `scope`", scope: "app:NAME" },
  admit(request, meta) {
    const readsKey =
      request.headers.has("x-admin-key") && new URL(request.url).searchParams.get("keys") === "true";
    return readsKey ? identifyKeyOrUser(request, meta) : userUnlessOptional.admit(request, meta);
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
  admit: async (request, meta) => requireStaff(await user.admit(request, meta)),
};

/** As `adminsToken`, but former staff pass too while they have a passkey, so that they can see and remove it. */
export const passkeyOwner: Access<UserCaller> = {
  kind: "admins_token",
  also: { who: "any user who still has a passkey" },
  async admit(request, meta) {
    const caller = await user.admit(request, meta);
    return caller.hasPasskey ? caller : requireStaff(caller);
  },
};

function requireStaff(caller: UserCaller): UserCaller {
  if (caller.adminMode !== "none") return caller;
  throw new Problem("admin_required", "Only admins and staff use passkeys here.", { user: caller.userDid });
}

/** Any user, or a key with the scope. The route must confine a caller who lacks the scope to their own records. */
export function ownerOrAdmin(scope: Scope): Access {
  return {
    kind: "owner",
    scope,
    admit: (request, meta) => identifyKeyOrUser(request, meta, (byKey) => requireScope(byKey, scope)),
  };
}

/** An admin, or staff or a key with the scope. */
export function admin(scope: Scope): Access {
  return { kind: "admin", scope, admit: keyOrUserWho((caller, note) => requireScope(caller, scope, note)) };
}

/** As `admin("users:write")`, but any `grant:` scope passes too. The route must check it against the role. */
export const granter: Access = {
  kind: "admin",
  scope: "users:write",
  also: { who: "staff or a key with `grant:ROLE`, for that role", scope: "grant:ROLE" },
  admit: keyOrUserWho(requireRightToGrantAny),
};

function keyOrUserWho(passes: (caller: Caller, note?: string) => void): Access["admit"] {
  return async (request, meta) => {
    const caller = await identifyKeyOrUser(request, meta, passes);
    const note = request.headers.get("x-admin-key")
      ? "X-Admin-Key is not valid, so the token was used. "
      : "";
    passes(caller, note);
    return caller;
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
