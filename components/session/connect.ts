import { ApiError } from "@/lib/client/api-error";
import { type ApiFetch, createAuthFetch, createPublicFetch } from "@/lib/client/fetch";
import { createJsonClient, type JsonClient } from "@/lib/client/json";
import { patiently } from "@/lib/client/patiently";
import { timingOut } from "@/lib/client/timing-out";
import type { Account } from "@/lib/client/openapi.gen";
import { unlockingOnDemand } from "./passkeys";
import type { Privy } from "./privy-bridge";
import { storedToken } from "./privy-storage";
import type { SessionStore } from "./session-store";

export interface Connection {
  /** Where API paths start, such as `https://app.example.org/api`. */
  apiUrl: string;
  authFetch: ApiFetch;
  /** JSON requests as the signed-in user. */
  api: JsonClient;
  /** JSON requests that never wait for Privy. A stored token goes along, so that a member is not counted by address. */
  publicApi: JsonClient;
  /** With no token, so that it is no use of the session. */
  anonymousApi: JsonClient;
  getToken: () => Promise<string | null>;
  /** A `farewell` is shown afterwards, and means that the server has ended the session already. */
  signOut: (farewell?: string) => Promise<void>;
  /** Starts Privy's SDK, if it is not running. */
  loadPrivy: () => Promise<Privy>;
  loadAccount: () => Promise<Account>;
}

const SIGNED_OUT_BECAUSE = new Map([
  [
    "session_revoked",
    "You were signed out because this session was ended, from another device or by an admin or staff.",
  ],
  ["session_expired", "You were signed out because this site ends a session that is old or left unused."],
  [
    "account_suspended",
    "You were signed out because your account is suspended. Ask an admin about restoring it.",
  ],
]);

const SERVER_NOT_TOLD =
  "You are signed out in this browser, but the server could not be told, so this session's token works until " +
  "it expires. To stop it sooner, sign in and end the session on your account page.";

/** Even an expired one: a public route takes any token that it can't accept as none. */
function withStoredToken(send: ApiFetch): ApiFetch {
  return (path, init) => {
    const [headers, token] = [new Headers(init?.headers), storedToken("access")];
    if (token) headers.set("Access-Token", token.value);
    return send(path, { ...init, headers });
  };
}

/** Bound to one user, so that a request or answer that outlives them can't act on the next. */
export function connect(store: SessionStore, backendUrl: string | null, did: string | null): Connection {
  // There is no location while rendering on the server, where nothing is fetched.
  const apiUrl = `${backendUrl ?? globalThis.location?.origin}/api`;
  const tokenFetch = createAuthFetch({
    baseUrl: apiUrl,
    getToken: (expired) => store.getToken(did, expired),
    onRefusal({ code }) {
      const reason = SIGNED_OUT_BECAUSE.get(code);
      if (reason) void store.signOut(did, () => Promise.resolve(reason));
      // The token may be left from another Privy app or key. The SDK checks it with Privy as it starts.
      else if (code.startsWith("token_")) store.sdk.ready().catch(() => undefined);
    },
  });
  const publicFetch = timingOut(createPublicFetch(apiUrl));
  let hasPasskey = false;
  // An API on another origin gets the unlock's cookie only if it is asked for, and only an admin's browser has one.
  const withCookie =
    (send: ApiFetch): ApiFetch =>
    (path, init) =>
      send(path, hasPasskey ? { ...init, credentials: "include" } : init);
  const authFetch = unlockingOnDemand(withCookie(timingOut(tokenFetch)));
  const api = createJsonClient(authFetch);
  let recorded: string | null = null;

  async function endServerSession(): Promise<string | null> {
    try {
      const signal = AbortSignal.timeout(10_000);
      await patiently(() => api.post("/auth/logout", { signal }), signal);
      return null;
    } catch (error) {
      return error instanceof ApiError && error.code.startsWith("session_") ? null : SERVER_NOT_TOLD;
    }
  }

  /** Also passes on each identity token once, so that the server records what Privy vouches for. */
  async function loadAccount(): Promise<Account> {
    const { identityToken } = store.snapshot();
    const account = await (identityToken && identityToken !== recorded
      ? record(identityToken)
      : api.get("/users"));
    hasPasskey = account.user.has_passkey === true;
    // Privy creates a new member's wallet just after their sign-in, often while this first request is under way.
    return store.snapshot().identityToken === identityToken ? account : loadAccount();
  }

  async function record(identityToken: string): Promise<Account> {
    try {
      const account = await api.post("/users", { headers: { "Privy-Id-Token": identityToken } });
      recorded = identityToken;
      return account;
    } catch (error) {
      if (!(error instanceof ApiError) || ![400, 403].includes(error.status)) throw error;
      // A refused identity token costs only an update of the wallets, and would be refused again.
      recorded = identityToken;
      return api.get("/users");
    }
  }

  return {
    apiUrl,
    authFetch,
    api,
    publicApi: createJsonClient(withStoredToken(publicFetch)),
    anonymousApi: createJsonClient(withCookie(publicFetch)),
    getToken: () => store.getToken(did),
    signOut: (farewell) => store.signOut(did, async () => farewell ?? endServerSession()),
    loadPrivy: () => store.sdk.ready(),
    loadAccount: () => patiently(loadAccount),
  };
}
