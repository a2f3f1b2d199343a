// Only types come from Playwright, so that the sandbox also serves those who don't have it.
import type { BrowserContext, Fixtures, Page, PlaywrightTestArgs } from "@playwright/test";
import { skipPrivySpinner } from "@/lib/client/privy-spinner";
import { isLoopback } from "@/lib/platform/secure-url";
import { answerForCaptchas } from "./captcha";
import { PRIVY_ORIGIN } from "./origins";
import { type Prompts, prompts } from "./prompts";
import { watchRefusals } from "./refusals";
import { signIn } from "./sign-in-at-once";
import type { CreatedUser, TestUser } from "./test-users";
import { type WaysIn, waysIn } from "./ways-in";

export interface PrivyFixtures {
  /** Where a sandbox is running. Default: `SFLUV_SANDBOX_URL`. */
  sandboxUrl: string | undefined;
  /** Whether to silence the SDK's timer that can fail a return from Google or Apple. Default: true. */
  silencePrivySpinner: boolean;
  privy: WaysIn &
    Prompts & {
      /** Starts a new session with no modal. Call it before `goto`. */
      signIn(page: Page, user?: TestUser): Promise<CreatedUser>;
      /** Prepares a context that the test made itself. The default one is prepared already. */
      attach(context: BrowserContext): Promise<void>;
    };
}

export async function stayOffline(context: BrowserContext): Promise<void> {
  await context.route(
    ({ hostname }) => !isLoopback(hostname),
    (route) => route.abort(),
  );
}

async function loadWallets(sandboxUrl: string): Promise<string> {
  const url = URL.parse("/wallets.js", sandboxUrl);
  const response = url && isLoopback(url.hostname) ? await fetch(url).catch(() => undefined) : undefined;
  if (response?.ok) return response.text();
  throw new Error(
    `No sandbox answers at ${JSON.stringify(sandboxUrl)}. Call startSandbox in Playwright's globalSetup, ` +
      "and put its url in SFLUV_SANDBOX_URL or the sandboxUrl option.",
  );
}

/** The page goes on addressing Privy, so neither the app's code nor its CSP has to change. */
async function answerForPrivy(context: BrowserContext, sandboxUrl: string): Promise<void> {
  await context.route(`${PRIVY_ORIGIN}/**`, async (route) => {
    const url = new URL(sandboxUrl).origin + route.request().url().slice(PRIVY_ORIGIN.length);
    try {
      await route.fulfill({ response: await route.fetch({ url }) });
    } catch {
      // The sandbox has stopped, or the test has ended with this request in flight.
      await route.abort().catch(() => undefined);
    }
  });
}

/** For `test.extend`: Privy's SDK signs in against a sandbox, and no request leaves the machine. */
export const privyFixtures: Fixtures<PrivyFixtures, object, PlaywrightTestArgs> = {
  sandboxUrl: [undefined, { option: true }],
  silencePrivySpinner: [true, { option: true }],
  async privy({ sandboxUrl, silencePrivySpinner }, use) {
    const url = sandboxUrl ?? process.env.SFLUV_SANDBOX_URL ?? "";
    const wallets = await loadWallets(url);
    await use({
      ...waysIn(url),
      ...prompts,
      signIn: (page, user) => signIn(url, page, user),
      async attach(context) {
        // Playwright asks the route that was added last first.
        await stayOffline(context);
        await answerForCaptchas(context);
        await answerForPrivy(context, url);
        await context.addInitScript(`if (window === top && isSecureContext) ${wallets}`);
        if (silencePrivySpinner) await context.addInitScript(skipPrivySpinner);
        watchRefusals(context, url);
      },
    });
  },
  async context({ context, privy }, use) {
    await privy.attach(context);
    await use(context);
  },
};
