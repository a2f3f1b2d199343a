import { test as base, expect, type Page } from "@playwright/test";
import { type PrivyFixtures, privyFixtures } from "sfluv/testing";

const test = base.extend<PrivyFixtures>(privyFixtures);

test("with no modal, a user is signed in until they sign out", async ({ page, privy }) => {
  const { did } = await privy.signIn(page, { email: "pro@example.org", customMetadata: { plan: "pro" } });
  await page.goto("/");
  await expect(page.getByText("Plan: pro")).toBeVisible();

  await page.reload();
  await page.getByRole("button", { name: "Who am I?" }).click();
  await expect(page.getByRole("status")).toHaveText(did);

  await page.getByRole("button", { name: "Log out" }).click();
  await expect(page.getByRole("button", { name: "Log in" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("button", { name: "Log in" })).toBeVisible();
});

test("a user links Google, and unlinks it", async ({ page, privy }) => {
  await privy.signIn(page, { embeddedWallet: true });
  await page.goto("/community");
  await page.getByRole("button", { name: "Link Google" }).click();
  await privy.signInWithGoogle(page, "linked@example.org");
  await expect(page.getByRole("listitem")).toHaveText(["email", "ethereum wallet", "google_oauth"]);
  await page.getByRole("button", { name: "Unlink Google" }).click();
  await expect(page.getByRole("listitem")).toHaveText(["email", "ethereum wallet"]);
});

test("a wallet signs in, is known to the server after a reload, and signs out", async ({ page, privy }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Log in" }).click();
  await privy.chooseWallet(page, "Demo new member");

  await page.reload();
  await page.getByRole("button", { name: "Who am I?" }).click();
  await expect(page.getByRole("status")).toHaveText("did:privy:demomember");

  await page.getByRole("button", { name: "Log out" }).click();
  await expect(page.getByRole("button", { name: "Log in" })).toBeVisible();
});

async function openModal(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await page.getByRole("button", { name: "Log in" }).click();
}

async function reloadSignAndLeave(
  page: Page,
  privy: PrivyFixtures["privy"],
  accounts: string[],
): Promise<void> {
  const listed = page.getByRole("list", { name: "Accounts" }).getByRole("listitem");
  // The SDK refreshes after it creates a wallet, and a reload meanwhile would lose the new refresh token.
  await expect(listed).toHaveText(accounts);
  await page.reload();
  await expect(listed).toHaveText(accounts);

  await page.getByRole("button", { name: "Sign a message" }).click();
  await privy.approve(page);
  await expect(page.getByRole("status")).toHaveText("Signed by your wallet");

  await page.getByRole("button", { name: "Log out" }).click();
  await expect(page.getByRole("button", { name: "Log in" })).toBeVisible();
}

test("with the starters' settings, SMS gives a wallet on each chain", async ({ page, privy }) => {
  await openModal(page, "/starter");
  await privy.signInWithPhone(page, "+14155550100");
  await reloadSignAndLeave(page, privy, ["phone", "ethereum wallet", "solana wallet"]);
});

test("with SFLUV's settings, email gives an Ethereum wallet", async ({ page, privy }) => {
  await openModal(page, "/community");
  await privy.signInWithEmail(page, "member@example.org");
  await reloadSignAndLeave(page, privy, ["email", "ethereum wallet"]);
});

test("with SFLUV's settings, Google and Apple return to the allowed redirect", async ({ page, privy }) => {
  await openModal(page, "/community");
  await privy.signInWithGoogle(page, "google-member@example.org");
  await expect(page).toHaveURL("/community/signed-in");
  await reloadSignAndLeave(page, privy, ["google_oauth", "ethereum wallet"]);

  await openModal(page, "/community");
  await privy.signInWithApple(page, "apple-member@example.org");
  await expect(page).toHaveURL("/community/signed-in");
  await expect(page.getByRole("listitem")).toHaveText(["apple_oauth", "ethereum wallet"]);
});
