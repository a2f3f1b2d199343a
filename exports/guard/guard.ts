import { isRoleName } from "@/lib/auth/roles";
import { secureBaseUrl } from "@/lib/platform/secure-url";
import { AccessError } from "./access-error";
import { ask, type GuardedUser, unavailable } from "./ask";
import { readCredentials, type TokenSource } from "./credentials";

export interface GuardOptions {
  /** Where the sfluv server is. HTTPS, or plain HTTP on loopback. If it is unset, `createGuard` throws. */
  url: string | undefined;
  /** How long to wait for the server's whole answer. Default: 5000. */
  timeoutMs?: number;
}

export interface AccessRule {
  /** Lets in a holder of any of these, or an admin. Without it, anyone signed in. An empty list lets nobody in. */
  roles?: readonly string[];
}

export interface Guard {
  /** Asks the server, and caches nothing. Throws `AccessError` unless the caller is let in. */
  check(source: TokenSource, rule?: AccessRule): Promise<GuardedUser>;
  /** Runs `handler` for a caller who is let in, and answers any other with the problem. */
  protect<R extends Request, Rest extends unknown[]>(
    rule: AccessRule,
    handler: (request: R, user: GuardedUser, ...rest: Rest) => Response | Promise<Response>,
  ): (request: R, ...rest: Rest) => Promise<Response>;
}

/** Puts an sfluv server's sign-in, roles and revocations in front of your own routes. It needs no key. */
export function createGuard({ url, timeoutMs = 5000 }: GuardOptions): Guard {
  const checkUrl = `${secureBaseUrl("url", url)}/auth/check`;
  if (!(Number.isInteger(timeoutMs) && timeoutMs >= 1 && timeoutMs <= 600_000)) {
    throw new Error("timeoutMs must be a whole number from 1 to 600000.");
  }

  async function check(source: TokenSource, rule: AccessRule): Promise<GuardedUser> {
    const anyOf = rolesIn(rule);
    if (!anyOf) return ask(checkUrl, readCredentials(source), timeoutMs);
    const user = await ask(`${checkUrl}?role=${anyOf.join()}`, readCredentials(source), timeoutMs);
    if (user.roles.some((role) => role === "admin" || anyOf.includes(role))) return user;
    throw unavailable("did not check the role. A proxy in front of it may be dropping the query");
  }

  return {
    // Only here is the rule optional. `protect` takes a missing one for a mistake.
    check: (source, rule = {}) => check(source, rule),
    protect(rule, handler) {
      if (typeof handler !== "function") {
        throw new Error("protect takes a rule and then a handler. The rule {} lets in anyone signed in.");
      }
      return async (request, ...rest) => {
        const user = await check(request, rule).catch((error: unknown) => {
          if (error instanceof AccessError) return error;
          throw error;
        });
        return user instanceof AccessError ? user.getResponse() : handler(request, user, ...rest);
      };
    },
  };
}

/** Strict, because a slip such as `role` for `roles`, or a misspelt constant, would otherwise let every member in. */
function rolesIn(rule: AccessRule): readonly string[] | undefined {
  const isObject = Object.prototype.toString.call(rule) === "[object Object]";
  if (isObject && Object.keys(rule).every((key) => key === "roles")) {
    if (!("roles" in rule)) return undefined;
    const { roles } = rule;
    const areNames =
      Array.isArray(roles) && roles.every((role) => typeof role === "string" && isRoleName(role));
    if (areNames && roles.length > 0) return roles;
  }
  const detail = `This route's rule lets nobody in. It must be {}, or name roles like { roles: ["editor"] }.`;
  throw new AccessError(400, "invalid_input", detail);
}
