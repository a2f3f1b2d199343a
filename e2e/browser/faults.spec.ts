import { createServer } from "node:http";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import {
  accountMenu,
  chooseWallet,
  expect,
  expectAccessible,
  signIn,
  signInButton,
  signOut,
  storedToken,
  test,
} from "../support/browser";

const alert = (page: Page) => page.getByRole("main").getByRole("alert");
const saveProfile = (page: Page) => page.getByRole("button", { name: "Save profile" }).click();

test.describe("while signed in", () => {
  test.beforeEach(async ({ page, stack }) => {
    await signIn(page, "Demo admin", `${stack.url}/account`);
    await expect(page.getByText("This browser")).toBeVisible();
  });

  test("a token that only the server knows to be expired is renewed unnoticed", async ({ page, stack }) => {
    // What a device with a slow clock sees: the SDK still believes in the token.
    const stale = await storedToken(page);
    const expired = await stack.sandbox.mintToken({
      did: stack.sandbox.accounts.admin.did,
      expiresInSeconds: -1,
    });
    const sent: string[] = [];
    await page.route("**/api/users", (route) => {
      const headers = route.request().headers();
      if (route.request().method() === "PUT") sent.push(headers["access-token"]);
      return route.fallback({
        headers: headers["access-token"] === stale ? { ...headers, "access-token": expired } : headers,
      });
    });
    await saveProfile(page);
    await expect(page.getByText("Profile saved")).toBeVisible();
    expect(sent).toEqual([stale, await storedToken(page)]);
    expect(sent[1]).not.toBe(stale);
    await expect(alert(page)).toHaveCount(0);
  });

  test("a 429, a 5xx or a redirect from the API is an error with a retry, and signs nobody out", async ({
    page,
  }) => {
    let strayRequests = 0;
    const elsewhere = createServer((_, response) => response.end(String(++strayRequests)))
      .listen(0, "127.0.0.1")
      .unref();
    await once(elsewhere, "listening");
    const Location = `http://127.0.0.1:${(elsewhere.address() as AddressInfo).port}/`;

    for (const [answer, message] of [
      [{ status: 429, json: { code: "rate_limited", detail: "Slow down." } }, "Slow down."],
      [{ status: 502, body: "<h1>Bad gateway</h1>" }, "status 502"],
      [{ status: 307, headers: { Location } }, "redirect"],
    ] as const) {
      await page.route("**/api/users", (route) => route.fulfill(answer), { times: 1 });
      await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
      await expect(alert(page)).toContainText(message);
      await alert(page).getByRole("button", { name: "Try again" }).click();
      await expect(alert(page)).toHaveCount(0);
      await expect(accountMenu(page)).toBeVisible();
    }
    elsewhere.close();
    expect(strayRequests).toBe(0);
  });

  test("a 429 or 5xx from a token refresh is an error with a retry, and signs nobody out", async ({
    page,
    stack,
  }) => {
    // This is about an SDK that is running already, which a sign-in through its modal leaves.
    await signOut(page);
    await signIn(page, "Demo admin");
    const refresh = `${stack.sandbox.url}/api/v1/sessions`;
    const headers = { "Access-Control-Allow-Origin": stack.url, "Access-Control-Allow-Credentials": "true" };
    await page.getByLabel("Name").fill("Kept through the outage");
    await page.clock.setSystemTime(Date.now() + 3_590_000);
    for (const status of [429, 503]) {
      await page.route(refresh, (route) => route.fulfill({ status, headers, json: { error: "Not now" } }));
      const asked = page.waitForResponse(refresh);
      await saveProfile(page);
      await asked;
      await expect(alert(page)).toContainText("could not renew your sign-in", { timeout: 40_000 });
      await page.unroute(refresh);
    }
    await saveProfile(page);
    await expect(page.getByText("Profile saved")).toBeVisible();
    await expect(page.getByLabel("Name")).toHaveValue("Kept through the outage");
  });

  test("signing out says so when the server could not be told", async ({ page }) => {
    await page.route("**/api/auth/logout", (route) => route.abort());
    await signOut(page);
    await expect(alert(page)).toContainText("the server could not be told");
    expect(await storedToken(page)).toBeNull();
  });
});

for (const [what, path] of [
  ["Privy", "/api/**"],
  ["the sandbox's wallet script", "/wallets.js"],
]) {
  test(`when ${what} can't be reached, public pages work and sign-in explains and offers a retry`, async ({
    page,
    stack,
  }) => {
    await page.route(stack.sandbox.url + path, (route) => route.abort());
    await page.goto(stack.url);
    await signInButton(page).click();
    await expect(alert(page)).toContainText("could not be reached", { timeout: 40_000 });
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await expectAccessible(page);

    await page.unroute(stack.sandbox.url + path);
    await alert(page).getByRole("button", { name: "Try again" }).click();
    await chooseWallet(page, "Demo new member");
    await expect(alert(page)).toHaveCount(0);
  });
}

test("an app ID that Privy's SDK refuses is explained, and the page stays up", async ({ page, ownStack }) => {
  const stack = await ownStack({ env: { PRIVY_APP_ID: "too-short", NEXT_PUBLIC_PRIVY_APP_ID: undefined } });
  await page.goto(stack.url);
  await signInButton(page).click();
  await expect(alert(page)).toContainText("PRIVY_APP_ID of 25 characters");
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
});
