import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { type CreatedUser, type OpenedSession, SIGN_IN_PATH, type TestUser } from "./test-users";
import { CONNECTED } from "./wallet-script";

const TICKET = "sandbox-sign-in";
/** A browser drops a longer cookie. */
const MAX_COOKIE_BYTES = 4096;

interface Handover {
  ticket: string;
  appOrigins: string[];
  entries: [key: string, value: string][];
}

/**
 * Runs in every page from now on, but acts only in the one that finds the ticket. Storing the tokens again would
 * bring back a used refresh token after a reload, and the whole session after a sign-out.
 */
function storeOnce({ ticket, appOrigins, entries }: Handover): void {
  if (window !== top || !appOrigins.includes(location.origin)) return;
  if (!document.cookie.split("; ").includes(ticket)) return;
  document.cookie = `${ticket}; Path=/; Max-Age=0`;
  for (const [key, value] of entries) localStorage.setItem(key, value);
}

/** What Privy's SDK keeps in localStorage after a sign-in. */
function storageOf({ tokens, demoWallet }: OpenedSession): Handover["entries"] {
  return Object.entries({
    "privy:token": tokens.token,
    "privy:pat": tokens.privy_access_token,
    "privy:refresh_token": tokens.refresh_token,
    "privy:id_token": tokens.identity_token,
    ...(demoWallet && { [CONNECTED + demoWallet]: "connected" }),
  }).flatMap(([key, value]) => (value ? [[key, JSON.stringify(value)]] : []));
}

/** The cookies that the sandbox sets, or else the SDK's own, which a server-rendered app reads. */
function cookiesOf({ tokens }: OpenedSession, { headers }: Response): string[] {
  if (headers.has("set-cookie")) return headers.getSetCookie();
  const identity = tokens.identity_token ? [`privy-id-token=${tokens.identity_token}`] : [];
  return ["privy-session=t", `privy-token=${tokens.token}`, ...identity];
}

/** Leaves the page's browser as a sign-in would have, by the time that it next opens the app. */
export async function signIn(sandboxUrl: string, page: Page, user: TestUser = {}): Promise<CreatedUser> {
  const response = await fetch(new URL(SIGN_IN_PATH, sandboxUrl), {
    method: "POST",
    body: JSON.stringify(user),
  });
  const session = (await response.json()) as OpenedSession & { error: string };
  if (!response.ok) throw new Error(`Could not sign in as ${JSON.stringify(user)}. ${session.error}`);

  const { appOrigins } = session;
  const ticket = `${TICKET}=${randomUUID()}`;
  const cookies = [ticket, ...cookiesOf(session, response)]
    .filter((cookie) => cookie.length <= MAX_COOKIE_BYTES)
    .flatMap((cookie) => {
      const [name = "", value = ""] = cookie.split(/[=;]/);
      const httpOnly = cookie.includes("; HttpOnly");
      return appOrigins.map((origin) => ({
        name,
        value,
        httpOnly,
        domain: new URL(origin).hostname,
        path: "/",
      }));
    });
  await page.context().addInitScript(storeOnce, { ticket, appOrigins, entries: storageOf(session) });
  await page.context().addCookies(cookies);
  return session.user;
}
