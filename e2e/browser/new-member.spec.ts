import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { answerForCaptchas } from "@/sandbox/captcha";
import { signIn } from "@/sandbox/sign-in-at-once";
import { chooseWallet, waysIn } from "@/sandbox/ways-in";
import { apiOf } from "../support/api";
import { accountMenu, expect, expectAccessible, signInButton, storedToken, test } from "../support/browser";
import { newAddress, newEvent } from "../support/records";
import type { Stack } from "../support/stack";

test.use({ viewport: { width: 375, height: 720 } });

const title = (page: Page) => page.getByRole("heading", { level: 1 });
const newEmail = () => `${randomUUID().slice(0, 8)}@example.org`;
const accountOf = async (page: Page, stack: Stack) =>
  (
    await apiOf(stack)
      .as({ "Access-Token": await storedToken(page) })
      .get("/users")
  ).body;

/** Opens a new code's link, signs in with `wayIn`, and claims with one press. Returns the address that is owed. */
async function claimAfter(page: Page, stack: Stack, wayIn: () => Promise<void>, pageLoads = 1) {
  const api = apiOf(stack);
  const event = await newEvent(api);
  let loads = 0;
  page.on("domcontentloaded", () => page.url().startsWith(stack.url) && loads++);
  await page.goto(`${stack.url}/claim?from=poster#${event.codeIds[0]}`);
  await signInButton(page).click();
  await wayIn();
  await expect(page.getByRole("radio", { name: /^Your (embedded )?wallet 0x/ })).toBeChecked();
  await expect(page).toHaveURL(`${stack.url}/claim?from=poster`);
  await page.getByRole("button", { name: "Claim 5 SFLUV" }).click();
  await expect(title(page)).toHaveText("You claimed 5 SFLUV");
  expect(loads).toBe(pageLoads);
  return (await api.key.get(`/admin/claims?event=${event.id}`)).body[0].address;
}

test("a new member reads their email's code on the page, claims to a new wallet, and links another", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack();
  const email = newEmail();
  const owed = await claimAfter(page, stack, async () => {
    await page.locator("#email-input").fill(email);
    await page.locator("#email-input").press("Enter");
    const shown = await page.getByText(`Sandbox code for ${email}`).locator("strong").innerText();
    await page.locator("input[name=code-0]").fill(shown);
    await expect(page.locator("#privy-dialog")).toHaveCount(0);
  });
  const { user, wallets } = await accountOf(page, stack);
  expect(user.verified_email).toBe(email);
  expect(wallets).toEqual([
    { eoa_address: expect.stringMatching(RegExp(owed, "i")), chain_type: "ethereum", kind: "embedded" },
  ]);
  expect(JSON.stringify(await page.context().cookies()), "the SDK's copies of its tokens").not.toContain(
    "eyJ",
  );

  await page.goto(`${stack.url}/account`);
  await expect(
    page.getByRole("region", { name: "Identity" }).getByTitle(wallets[0].eoa_address),
  ).toBeVisible();
  await page.getByRole("button", { name: "Link a wallet" }).click();
  await chooseWallet(page, "Demo new member");
  await expect(page.getByTitle(stack.sandbox.accounts.member.address)).toBeVisible();
  await expect.poll(async () => (await accountOf(page, stack)).wallets.length).toBe(2);
  await expectAccessible(page);
});

/** The SDK's timer for a screen that is slow to load. It fires at the worst moment: just as the screen is drawn. */
function lateSpinner() {
  const [set, clear] = [window.setTimeout, window.clearTimeout];
  const waiting = new Map();
  window.setTimeout = (callback, ms, ...rest) => {
    if (ms !== 150 || location.pathname !== "/signed-in") return set(callback, ms, ...rest);
    const id = set(() => undefined);
    waiting.set(id, callback);
    return id;
  };
  window.clearTimeout = (id) => (waiting.delete(id), clear(id));
  new MutationObserver(() => {
    if (!document.querySelector("#privy-dialog")?.textContent.includes("Verifying connection")) return;
    for (const callback of waiting.values()) callback();
    waiting.clear();
  }).observe(document, { childList: true, subtree: true });
}

test("by Google, they come back through the one allowed redirect to where they were", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ privy: (url) => ({ allowedRedirects: [`${url}/signed-in`] }) });
  const email = newEmail();
  await page.addInitScript(lateSpinner);
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes("Verifying connection to")) await sleep(300);
    await route.fulfill({ response });
  });
  const owed = await claimAfter(
    page,
    stack,
    () => waysIn(stack.sandbox.url).signInWithGoogle(page, email),
    2,
  );
  const { user, wallets } = await accountOf(page, stack);
  expect([user.verified_email, wallets[0].eoa_address.toLowerCase()]).toEqual([email, owed]);
});

test("by SMS, behind Turnstile and with on-device wallets, their phone is recorded", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ privy: () => ({ captcha: "turnstile", walletMode: "on-device" }) });
  await answerForCaptchas(page.context());
  await claimAfter(page, stack, () => waysIn(stack.sandbox.url).signInWithPhone(page, "+14155552671"));
  expect((await accountOf(page, stack)).user.verified_phone).toBe("+14155552671");
});

test("with identity tokens off, they are offered the wallet that the SDK reports", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ privy: () => ({ identityTokens: false }) });
  const owed = await claimAfter(page, stack, () =>
    waysIn(stack.sandbox.url).signInWithEmail(page, newEmail()),
  );
  expect((await accountOf(page, stack)).wallets).toEqual([]);
  await page.goto(`${stack.url}/account`);
  await expect(page.getByRole("region", { name: "Identity" }).getByTitle(RegExp(owed, "i"))).toBeVisible();
});

test("a member who signed in when no wallet was made gets one at their next visit", async ({
  page,
  stack,
}) => {
  await signIn(stack.sandbox.url, page);
  await page.goto(`${stack.url}/account`);
  await expect(page.getByRole("region", { name: "Identity" }).getByTitle(/^0x/)).toBeVisible();
  await expect.poll(async () => (await accountOf(page, stack)).wallets).toMatchObject([{ kind: "embedded" }]);
});

test("a member whose browser blocks the wallet frame is told, and can type an address", async ({
  page,
  stack,
}) => {
  const { codeIds } = await newEvent(apiOf(stack));
  await signIn(stack.sandbox.url, page);
  await page.route("**/embedded-wallets*", (route) => route.abort());
  await page.goto(`${stack.url}/claim#${codeIds[0]}`);
  await expect(page.getByText("wallet service did not load")).toBeVisible({ timeout: 60_000 });
  await expect(page.getByLabel("Wallet address")).toBeVisible();
});

test("hCaptcha passes the CSP, even when its script comes after the modal", async ({ page, ownStack }) => {
  const stack = await ownStack({ privy: () => ({ captcha: "hcaptcha" }) });
  await answerForCaptchas(page.context());
  await page.route("https://js.hcaptcha.com/**", async (route) => {
    await sleep(3000);
    await route.fallback();
  });
  await page.goto(stack.url);
  await signInButton(page).click();
  await waysIn(stack.sandbox.url).signInWithEmail(page, newEmail());
  await expect(accountMenu(page)).toBeVisible();
});

test("someone who cancels at Apple comes back signed out, to where they were", async ({ page, stack }) => {
  await page.goto(`${stack.url}/account`);
  await signInButton(page).click();
  await page.getByRole("button", { name: "Apple" }).click();
  await expect(page.getByRole("note")).toContainText("This is not Apple");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Cancel" }).click();
  await expect(page.getByText("Authentication failed")).toBeVisible();
  await page.getByRole("button", { name: "close modal" }).click();
  await expect(title(page)).toHaveText("Sign in to continue");
  await expect(page).toHaveURL(`${stack.url}/account`);
});

test("a code is copied to another browser, and pasted or typed there", async ({ page, newDevice, stack }) => {
  const api = apiOf(stack);
  const event = await newEvent(api);
  const [code] = event.codeIds;
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${stack.url}/claim#${code}`);
  await page.getByRole("button", { name: "Copy code" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  await expectAccessible(page);

  const wallet = await newDevice();
  await wallet.goto(`${stack.url}/claim`);
  const field = wallet.getByLabel("Code or link");
  await field.fill(code.slice(0, 20));
  await field.press("Enter");
  await expect(field).toHaveAccessibleDescription(/32 digits/);
  await expectAccessible(wallet);
  await field.fill(` ${code.toUpperCase().replaceAll("-", " ")} `);
  await field.press("Enter");
  await signInButton(wallet).click();
  await chooseWallet(wallet, "Demo merchant");
  const address = newAddress();
  await wallet.getByRole("radio", { name: "Another address" }).check();
  await wallet.getByLabel("Wallet address").fill(`ethereum:${address}@1`);
  await wallet.getByRole("button", { name: "Claim 5 SFLUV" }).click();
  await expect(title(wallet)).toHaveText("You claimed 5 SFLUV");
  expect((await api.key.get(`/admin/claims?event=${event.id}`)).body[0].address).toBe(address);
});
