import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Call, Refusal, type Routes } from "./http";
import type { Issuer } from "./issuer";
import type { Settings } from "./options";
import type { Session, Sessions } from "./sessions";
import { apiUser, identityClaims } from "./user-views";
import type { Account, User, Users } from "./users";

export interface Tokens {
  token: string;
  privy_access_token: string;
  refresh_token: string;
  identity_token: string | undefined;
}

/** What every way in shares, once it has proved that the caller holds an account. */
export interface SignIns {
  /** A sign-in by code or by wallet starts with this. */
  checkCaptcha(call: Call): Promise<void>;
  start(call: Call, account: Account): Promise<object>;
  /** A new session, for which nothing was proved. */
  open(call: Call, user: User): Promise<Tokens>;
  link(call: Call, account: Account): Promise<object>;
  unlink(call: Call, account: Account): Promise<object>;
  /** The user whose token the call carries. */
  userOf(call: Call): Promise<User>;
  routes: Routes;
}

const WithCaptcha = z.object({ token: z.string().nullish() });
const WithMode = z.object({ mode: z.string().nullish() });
const WithRefreshToken = z.object({ refresh_token: z.string().nullish() });

const REFRESH_COOKIE = "privy-refresh-token";
const COOKIE_SECONDS = 30 * 86_400;

/** On this code, and no other, the SDK forgets its tokens. */
const signedOut = (): Refusal =>
  new Refusal(
    401,
    "missing_or_invalid_token",
    "This sign-in has ended, or its refresh token was used before. A saved storageState works only once: " +
      "call privy.signIn in each test instead.",
  );

/** Scripts can read the second cookie, which only says that the first exists. */
function setCookies(call: Call, refreshToken: string): void {
  const rules = `Path=/; SameSite=Strict; Max-Age=${refreshToken ? COOKIE_SECONDS : 0}`;
  call.setCookies([`${REFRESH_COOKIE}=${refreshToken}; HttpOnly; ${rules}`, `privy-session=t; ${rules}`]);
}

export function createSignIns(settings: Settings, issuer: Issuer, users: Users, sessions: Sessions): SignIns {
  async function profile(user: User): Promise<{ user: object; identity_token: string | undefined }> {
    const identity = { did: user.did, wallets: [], claims: identityClaims(user, settings.walletMode) };
    return {
      user: apiUser(user, settings.walletMode),
      identity_token: settings.identityTokens ? await issuer.mintIdentityToken(identity) : undefined,
    };
  }

  async function tokens(
    call: Call,
    user: User,
    sessionId: string,
  ): Promise<Tokens & { session_update_action: "set" }> {
    // Rotated before the first await, so that only one of two racing refreshes succeeds.
    const refreshToken = sessions.rotate({ id: sessionId, did: user.did });
    if (settings.httpOnlyCookies) setCookies(call, refreshToken);
    return {
      ...(await profile(user)),
      token: await issuer.mintToken({ did: user.did, sessionId }),
      privy_access_token: await issuer.mintPrivyToken({ did: user.did, sessionId }),
      refresh_token: settings.httpOnlyCookies ? "deprecated" : refreshToken,
      session_update_action: "set",
    };
  }

  async function refreshTokenIn(call: Call): Promise<string> {
    if (settings.httpOnlyCookies) return call.cookie(REFRESH_COOKIE);
    return (await call.body(WithRefreshToken)).refresh_token ?? "";
  }

  function ownerOf(session: Session | undefined): [User, string] {
    const user = session && users.byDid(session.did);
    if (!user) throw signedOut();
    return [user, session.id];
  }

  const userOf = async (call: Call): Promise<User> =>
    ownerOf(sessions.byId((await issuer.sessionIdOf(call.bearer)) ?? ""))[0];

  const changing = (change: Users["unlink"]) => async (call: Call, account: Account) => {
    const user = await userOf(call);
    change(user, account);
    return apiUser(user, settings.walletMode);
  };

  return {
    userOf,
    open: (call, user) => tokens(call, user, randomUUID()),
    link: changing(users.link),
    unlink: changing(users.unlink),

    async checkCaptcha(call) {
      // Someone who is signed in, and is linking an account, is shown no captcha.
      if (
        !settings.captcha ||
        (await call.body(WithCaptcha)).token ||
        (await issuer.sessionIdOf(call.bearer))
      )
        return;
      throw new Refusal(401, "invalid_captcha", "This sign-in came with no captcha token.");
    },

    async start(call, account) {
      const { mode } = await call.body(WithMode);
      const known = users.holderOf(account);
      if (!known && mode === "no-signup")
        throw new Refusal(404, "user_does_not_exist", "There is no such user.");
      return { ...(await tokens(call, known ?? users.create(account), randomUUID())), is_new_user: !known };
    },

    routes: {
      "POST /api/v1/sessions": async (call) =>
        tokens(call, ...ownerOf(sessions.byRefreshToken(await refreshTokenIn(call)))),
      async "POST /api/v1/sessions/logout"(call) {
        const session = sessions.byRefreshToken(await refreshTokenIn(call));
        if (session) sessions.end(session.id);
        if (settings.httpOnlyCookies) setCookies(call, "");
        return {};
      },
      "GET /api/v1/users/me": async (call) => profile(await userOf(call)),
    },
  };
}
