import type { Page } from "@playwright/test";
import { expect, expectAccessible } from "./browser";

/** Markup, a script link and a word too long for a phone. Each would show if text did not stay text. */
export const rough = (label: string) =>
  `${label} <img src=x onerror=alert(1)><a href="javascript:alert(1)">x</a> ${"Long".repeat(15)}`;

/** Ways to work the console that is open in `page`. */
export function consoleOf(page: Page) {
  const main = page.getByRole("main");
  const dialog = page.locator("[role$=dialog]");
  const button = (name: string) => ({ name, exact: true });
  return {
    main,
    dialog,
    async open(name: string) {
      const tab = page.getByRole("navigation", { name: "Console" }).getByRole("link", { name });
      const href = await tab.getAttribute("href");
      await tab.click();
      await page.waitForURL((url) => url.pathname === href);
    },
    press: (name: string) => main.getByRole("button", button(name)).click(),
    submit: (name: string) => dialog.getByRole("button", button(name)).click(),
    field: (label: string) => dialog.getByLabel(label, { exact: true }),
    /** Once the page has loaded: no markup came alive, axe finds nothing, and it fits a phone. */
    async expectSound() {
      await expect(page.getByText("Loading", { exact: true })).toHaveCount(0);
      await expect(page.locator("img[src=x], [href^='javascript:' i]")).toHaveCount(0);
      await expectAccessible(page);
    },
  };
}

/** Gives the page an authenticator, and returns a way to make its fingerprint reader accept or refuse. */
export async function addAuthenticator(page: Page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("WebAuthn.enable");
  const { authenticatorId } = await cdp.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return (isUserVerified: boolean) =>
    cdp.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified });
}
