import AxeBuilder from "@axe-core/playwright";
import type { BrowserContext, Page } from "@playwright/test";
import { chooseWallet as chooseInModal, stayOffline, type WalletName } from "@/sandbox/playwright";
import { test as base, expect } from "./test";

export { expect, type WalletName };

interface BrowserFixtures {
  /** CSP violations and uncaught errors so far. Any that remain at the end fail the test. */
  faults: string[];
  /** A page in a browser of its own, as if on another device. */
  newDevice: () => Promise<Page>;
}

async function guard(context: BrowserContext, faults: string[]) {
  await stayOffline(context);
  context.on("weberror", (fault) => faults.push(`Uncaught: ${fault.error().stack ?? fault.error()}`));
  await context.exposeFunction("reportViolation", (violation: string) => faults.push(`CSP: ${violation}`));
  await context.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    reportViolation(event.effectiveDirective + " blocked " + event.blockedURI + " in " + event.sourceFile))`);
}

export const test = base.extend<BrowserFixtures>({
  faults: async ({}, use) => {
    const faults: string[] = [];
    await use(faults);
    expect(faults).toEqual([]);
  },
  context: async ({ context, faults }, use) => {
    await guard(context, faults);
    await use(context);
  },
  newDevice: async ({ browser, faults }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      await guard(context, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const signInButton = (page: Page) => page.getByRole("banner").getByRole("button", { name: "Sign in" });
export const accountMenu = (page: Page) => page.getByRole("button", { name: "Account menu" });

/** Picks a wallet in Privy's open modal, and waits until the app knows the user and the modal has gone. */
export async function chooseWallet(page: Page, wallet: WalletName) {
  await chooseInModal(page, wallet);
  await expect(accountMenu(page)).toBeVisible();
}

/** Signs in through Privy's own modal, at `url` or on the page that is open. */
export async function signIn(page: Page, wallet: WalletName, url?: string) {
  if (url) await page.goto(url);
  await signInButton(page).click();
  await chooseWallet(page, wallet);
}

export async function signOut(page: Page) {
  await accountMenu(page).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(signInButton(page)).toBeVisible();
}

/** The access token that Privy's SDK holds just now. */
export async function storedToken(page: Page): Promise<string> {
  return JSON.parse((await page.evaluate(() => localStorage.getItem("privy:token"))) ?? "null");
}

/** Runs axe in light at the present size and in dark at 375 px, where nothing may scroll sideways. */
export async function expectAccessible(page: Page) {
  const size = page.viewportSize() ?? { width: 1280, height: 720 };
  const violations = async () => {
    const results = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
    );
  };

  await page.emulateMedia({ colorScheme: "light" });
  expect(await violations(), "axe, light").toEqual([]);

  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 375, height: 720 });
  const widest = () =>
    page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll("html, [role$=dialog]")].map((element) => element.scrollWidth),
      ),
    );
  await expect.poll(widest, "width at 375 px").toBeLessThanOrEqual(375);
  expect(await violations(), "axe, dark").toEqual([]);

  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize(size);
}
