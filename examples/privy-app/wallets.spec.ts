import { test as base, expect, type Page } from "@playwright/test";
import { type PrivyFixtures, privyFixtures } from "sfluv/testing";
import { type Hex, recoverTypedDataAddress } from "viem";
import { ORDER } from "./settings";

const test = base.extend<PrivyFixtures>(privyFixtures);

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function signerOfOrder(page: Page): Promise<string> {
  await expect(page.getByRole("status")).toHaveText(/^0x\w{130}$/);
  const signature = (await page.getByRole("status").innerText()) as Hex;
  return recoverTypedDataAddress({ ...ORDER, primaryType: "Order", signature });
}

/** The app's chain recovers the sender from the transaction's signature. */
async function payment(page: Page): Promise<object> {
  await expect(page.getByRole("status")).toHaveText(/^0x\w{64}$/);
  const data = { method: "eth_getTransactionReceipt", params: [await page.getByRole("status").innerText()] };
  return (await (await page.request.post("/rpc", { data })).json()).result;
}

const ONE_ETHER = { value: "0xde0b6b3a7640000", chainId: 31337 };

test("an embedded wallet signs typed data and pays", async ({ page, privy }) => {
  const { walletAddress } = await privy.signIn(page, { email: "buyer@example.org", embeddedWallet: true });
  await page.goto("/");
  await press(page, "Order");
  await privy.approve(page);
  expect(await signerOfOrder(page)).toBe(walletAddress);

  await press(page, "Pay");
  await privy.approve(page);
  expect(await payment(page)).toMatchObject({ from: walletAddress, ...ONE_ETHER });
});

test("a rejected prompt and sponsored gas each fail with their reason", async ({ page, privy }) => {
  await privy.signIn(page, { email: "buyer@example.org", embeddedWallet: true });
  await page.goto("/");
  await press(page, "Order");
  await privy.reject(page);
  await expect(page.getByRole("status")).toHaveText("The user rejected the request.");
  await press(page, "Pay");
  await privy.reject(page);
  await expect(page.getByRole("status")).toHaveText("The user rejected the request");

  await press(page, "Pay with no gas");
  await expect(privy.approve(page)).rejects.toThrow(/sponsor/i);
});

test("a demo wallet signs typed data and pays, with no prompt", async ({ page, privy }) => {
  const { walletAddress } = await privy.signIn(page, { wallet: "Demo merchant" });
  await page.goto("/");
  await press(page, "Order");
  expect(await signerOfOrder(page)).toBe(walletAddress);
  await press(page, "Pay");
  expect(await payment(page)).toMatchObject({ from: walletAddress, ...ONE_ETHER });
});
