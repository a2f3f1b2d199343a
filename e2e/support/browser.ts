import type { BrowserContext, Page } from "@playwright/test";
import { stayOffline } from "@/sandbox/playwright";
import { signIn as signInAtOnce } from "@/sandbox/sign-in-at-once";
import type { TestUser } from "@/sandbox/test-users";
import { chooseWallet as chooseInModal, type WalletName } from "@/sandbox/ways-in";
import { test as base, expect } from "./test";

export { expectAccessible } from "./accessibility";
export { expect, type WalletName };

interface BrowserFixtures {
  /** CSP violations and uncaught errors so far. Any that remain at the end fail the test. */
  faults: string[];
  /** A page in a browser of its own, as if on another device. */
  newDevice: () => Promise<Page>;
}

/** With no GPU, the blur behind Privy's modal keeps a core busy for the whole of a sign-in. */
function dropBlur() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("#privy-dialog-backdrop { backdrop-filter: none !important; }");
  document.adoptedStyleSheets.push(sheet);
}

async function guard(context: BrowserContext, faults: string[]) {
  await stayOffline(context);
  await context.addInitScript(dropBlur);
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

/** Signs in through Privy's own modal, at `url` or on the page that is open. The SDK is running afterwards. */
export async function signInByModal(page: Page, wallet: WalletName, url?: string) {
  if (url) await page.goto(url);
  await signInButton(page).click();
  await chooseWallet(page, wallet);
}

/** Opens `url` in a new session, with no modal. */
export async function openAs(page: Page, user: TestUser, url: string) {
  // A page's policy names the sandbox that its server trusts.
  const policy = (await fetch(url, { method: "HEAD" })).headers.get("content-security-policy");
  const signedIn = await signInAtOnce(/frame-src (\S+)/.exec(policy)[1], page, user);
  // As the app does after a sign-in.
  await page.context().clearCookies({ name: /^privy-(id-)?token$/ });
  await page.goto(url);
  await expect(accountMenu(page)).toBeVisible();
  return signedIn;
}

/** Opens `url` signed in. With none, it signs in on the page that is open, which only the modal can do. */
export async function signIn(page: Page, wallet: WalletName, url?: string) {
  await (url ? openAs(page, { wallet }, url) : signInByModal(page, wallet));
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
