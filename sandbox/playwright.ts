// Only types come from Playwright, so that the sandbox also serves those who don't have it.
import type { BrowserContext, Fixtures, Locator, Page, PlaywrightTestArgs } from "@playwright/test";
import { isLoopback } from "@/lib/secure-url";
import { PRIVY_ORIGIN } from "./origins";

export type WalletName = "Demo admin" | "Demo merchant" | "Demo new member";

export interface PrivyFixtures {
  /** Where a sandbox is running. Default: `SFLUV_SANDBOX_URL`. */
  sandboxUrl: string | undefined;
  privy: {
    /** Signs in with a demo wallet in Privy's open modal, and waits until the modal has gone. */
    chooseWallet(page: Page, wallet: WalletName): Promise<void>;
    /** Prepares a context that the test made itself. The default one is prepared already. */
    attach(context: BrowserContext): Promise<void>;
  };
}

/** An app that offers other login methods has the wallets on a second screen, behind this button. */
const WALLET_LIST = "Continue with a wallet";

export async function stayOffline(context: BrowserContext): Promise<void> {
  await context.route(
    ({ hostname }) => !isLoopback(hostname),
    (route) => route.abort(),
  );
}

/** Privy can swap a screen for a spinner at any moment, and a real click that straddles the swap is lost. */
async function press(button: Locator): Promise<void> {
  await button.click({ trial: true });
  await button.dispatchEvent("click");
}

export async function chooseWallet(page: Page, wallet: WalletName): Promise<void> {
  const modal = page.locator("#privy-dialog");
  const choice = modal.getByRole("button", { name: wallet });
  const walletList = modal.getByRole("button", { name: WALLET_LIST });
  // One step both waits and reads, because what was there a moment ago may be behind the spinner now.
  const offered = await choice.or(walletList).first().textContent();
  if (offered?.includes(WALLET_LIST)) await press(walletList);
  await press(choice);
  await modal.waitFor({ state: "detached" });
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
  async privy({ sandboxUrl }, use) {
    const url = sandboxUrl ?? process.env.SFLUV_SANDBOX_URL ?? "";
    const wallets = await loadWallets(url);
    await use({
      chooseWallet,
      async attach(context) {
        // Playwright asks the route that was added last first.
        await stayOffline(context);
        await answerForPrivy(context, url);
        await context.addInitScript(`if (window === top && isSecureContext) ${wallets}`);
      },
    });
  },
  async context({ context, privy }, use) {
    await privy.attach(context);
    await use(context);
  },
};
