import { test as base, expect } from "@playwright/test";
import { type PrivyFixtures, privyFixtures } from "sfluv/testing";

const test = base.extend<PrivyFixtures>(privyFixtures);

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
