import { createHash, randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { accountChooser, CHOSEN_PATH, PROVIDERS } from "./account-chooser";
import { Email } from "./code-routes";
import { Asset, type Call, Redirect, Refusal, type Routes, unsupported } from "./http";
import type { Settings } from "./options";
import type { SignIns } from "./sign-ins";
import { type Account, oauthAccount } from "./users";

const Start = z.object({
  redirect_to: z.string(),
  code_challenge: z.string(),
  state_code: z.string(),
});
type Provider = keyof typeof PROVIDERS;
type Start = z.infer<typeof Start> & { provider: Provider };

const Finish = z.object({
  authorization_code: z.string(),
  state_code: z.string(),
  code_verifier: z.string(),
});

const OPEN_FLOWS = { max: 1000, ttl: 10 * 60_000 };

const sha256 = (text: string): string => createHash("sha256").update(text).digest("base64url");

async function providerOf(call: Call): Promise<Provider> {
  const { provider } = await call.body(z.object({ provider: z.string() }));
  if (provider === "google" || provider === "apple") return provider;
  throw unsupported(`${provider} login. Its social logins are Google and Apple`);
}

/** Signing in with Google or Apple, or linking either: out to an account chooser, and back with a code that works once. */
export function oauthRoutes(signIns: SignIns, { appOrigins, allowedRedirects }: Settings): Routes {
  const started = new LRUCache<string, Start>(OPEN_FLOWS);
  const granted = new LRUCache<string, Start & { email: string }>(OPEN_FLOWS);
  const isAllowed = (url: string): boolean =>
    allowedRedirects?.includes(url) ?? appOrigins.includes(URL.parse(url)?.origin ?? "");

  function flowOf({ url }: Call): [id: string, flow: Start] {
    const id = url.searchParams.get("flow") ?? "";
    const flow = started.get(id);
    if (!flow)
      throw new Refusal(404, "not_found", "This sign-in is over. Go back to the app and start again.");
    return [id, flow];
  }

  async function grantedAccount(call: Call): Promise<Account> {
    const { authorization_code, state_code, code_verifier } = await call.body(Finish);
    const grant = granted.get(authorization_code);
    granted.delete(authorization_code);
    if (grant?.state_code !== state_code || grant.code_challenge !== sha256(code_verifier)) {
      throw new Refusal(422, "invalid_credentials", "This code is wrong, used or for another sign-in.");
    }
    return oauthAccount(grant.provider, grant.email);
  }

  return {
    async "POST /api/v1/oauth/init"(call) {
      // No captcha is asked for: once a visitor has passed one, the SDK leaves its token out of this request.
      const flow = { provider: await providerOf(call), ...(await call.body(Start)) };
      if (!isAllowed(flow.redirect_to)) throw new Refusal(401, "invalid_data", "Redirect URL is not allowed");
      const id = randomUUID();
      started.set(id, flow);
      return { url: `${call.url.origin}/oauth/choose?flow=${id}` };
    },

    "GET /oauth/choose"(call) {
      const [id, { provider }] = flowOf(call);
      return new Asset("text/html", accountChooser(PROVIDERS[provider], id));
    },

    [`GET ${CHOSEN_PATH}`](call) {
      const [id, flow] = flowOf(call);
      started.delete(id);
      const email = Email.safeParse(call.url.searchParams.get("email")).data;
      // Privy passes on a refusal as this word.
      const code = email ? randomUUID() : "undefined";
      if (email) granted.set(code, { ...flow, email });
      const back = new URL(flow.redirect_to);
      back.searchParams.set("privy_oauth_state", flow.state_code);
      back.searchParams.set("privy_oauth_provider", flow.provider);
      back.searchParams.set("privy_oauth_code", code);
      return new Redirect(back.href);
    },

    "POST /api/v1/oauth/authenticate": async (call) => signIns.start(call, await grantedAccount(call)),
    "POST /api/v1/oauth/link": async (call) => signIns.link(call, await grantedAccount(call)),
    async "POST /api/v1/oauth/unlink"(call) {
      const provider = await providerOf(call);
      const { subject } = await call.body(z.object({ subject: z.string() }));
      return signIns.unlink(call, { type: `${provider}_oauth`, subject, email: "" });
    },
  };
}
