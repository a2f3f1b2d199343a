import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { apiOf } from "../support/api";
import { expect, expectAccessible, signIn, signOut, storedToken, test } from "../support/browser";
import { newAddress, newEvent } from "../support/records";

const title = (page: Page) => page.getByRole("heading", { level: 1 });

test("a code survives sign-in and a reload, is claimed, and reaches no URL or log", async ({
  page,
  stack,
}) => {
  const api = apiOf(stack);
  const markup = "<b id=planted>Beach day</b>";
  const event = await newEvent(api, {
    title: markup,
    description: markup,
    amount: 25,
    expiration: 4102444800,
  });
  const [code] = event.codeIds;
  const requests: string[] = [];
  page.on("request", (request) => {
    const sent = request.url().includes("/api/claims") ? "" : request.postData();
    requests.push(`${request.url().split("#")[0]} ${JSON.stringify(request.headers())} ${sent}`);
  });

  await page.goto(`${stack.url}/claim#${code}`);
  await expect(title(page)).toHaveText("Sign in to continue");
  await expect(page).toHaveURL(`${stack.url}/claim`);
  await signIn(page, "Demo new member");
  await expect(title(page)).toHaveText(markup);
  await page.reload();
  const {
    wallets,
    user: { id: did },
  } = (await api.as({ "Access-Token": await storedToken(page) }).get("/users")).body;
  await expect(page.getByRole("radio", { name: wallets[0].eoa_address })).toBeChecked();
  await expect(page.locator("#planted")).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Claim 25 SFLUV" }).click();
  await expect(title(page)).toHaveText("You claimed 25 SFLUV");
  await expectAccessible(page);

  const [claim] = (await api.key.get(`/admin/claims?event=${event.id}`)).body;
  expect(claim.address).toBe(wallets[0].eoa_address.toLowerCase());
  await page.setViewportSize({ width: 320, height: 568 });
  await page.getByRole("link", { name: "See your claims" }).click();
  const row = page.getByRole("region", { name: "Claims" }).getByRole("listitem").filter({ hasText: markup });
  await expect(row).toContainText("25 SFLUVNot yet paid");
  await expect(row).toBeInViewport();
  const overflowing = await page
    .locator("section :is(button, a)")
    .evaluateAll((all) =>
      all
        .filter(
          (one) => one.getBoundingClientRect().right > one.closest("section").getBoundingClientRect().right,
        )
        .map((one) => one.textContent),
    );
  expect(overflowing, "at 320 px").toEqual([]);
  await api.key.put("/admin/claims", { id: claim.id, tx_hash: `0x${"ab".repeat(32)}` });
  await page.reload();
  await expect(row).toContainText(/Transaction 0xabab.*Paid/);
  await expectAccessible(page);

  await test.step("the next code goes to the wallet used last, though others have been linked", async () => {
    const [embedded, external] = [`0x${"0".repeat(39)}1`, `0x${"0".repeat(39)}2`];
    await stack.sql(`INSERT INTO wallets (user_id, chain_type, eoa_address, kind) VALUES
      ('${did}', 'ethereum', '${embedded}', 'embedded'), ('${did}', 'ethereum', '${external}', 'external')`);
    await page.getByRole("link", { name: "Claim a code" }).click();
    await page.getByLabel("Code or link").fill((await newEvent(api)).codeIds[0]);
    await page.getByRole("button", { name: "Use this code" }).click();
    await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
    await expect(page.getByRole("group").locator("label")).toHaveText([
      `Your external wallet Used last ${wallets[0].eoa_address}`,
      `Your embedded wallet ${embedded}`,
      `Your external wallet ${external}`,
      "Another address",
    ]);
    await stack.sql(`DELETE FROM wallets WHERE eoa_address IN ('${embedded}', '${external}')`);
    await expect(page.getByRole("radio").first()).toBeChecked();
    await page.getByRole("button", { name: "Enter another code" }).click();
    await expect(page.getByLabel("Code or link")).toBeVisible();
  });

  expect(requests.filter((request) => request.includes(code))).toEqual([]);
  expect(stack.logs()).not.toContain(code);
});

test("a member whose session has ended keeps the code that they have just scanned", async ({
  page,
  stack,
}) => {
  const api = apiOf(stack);
  const { codeIds } = await newEvent(api);
  await signIn(page, "Demo new member", `${stack.url}/account`);
  const token = await storedToken(page);
  await page.goto(`${stack.url}/icon.svg`);
  await api.as({ "Access-Token": token }).post("/auth/logout");

  await page.goto(`${stack.url}/claim#${codeIds[0]}`);
  await expect(page.getByText("You were signed out")).toBeVisible();
  await expect(title(page)).toHaveText("Sign in to continue");
  await signIn(page, "Demo new member");
  await expect(page.getByRole("button", { name: "Claim 5 SFLUV" })).toBeVisible();
});

test("a typed address is checked, and each code that can't be claimed says why", async ({ page, stack }) => {
  const api = apiOf(stack);
  const open = (code: string) => page.goto(`${stack.url}/claim#${code}`);
  const claimButton = page.getByRole("button", { name: "Claim 5 SFLUV" });
  await page.goto(stack.url);
  await page.getByRole("link", { name: "Claim a code" }).click();
  await expect(title(page)).toHaveText("Claim a code");
  await open("3f2b8c1e-5d4a");
  await expect(page.getByText("The link may have been cut short")).toBeVisible();

  const { id, codeIds } = await newEvent(api, { codes: 3 });
  await open(codeIds[0]);
  await signIn(page, "Demo merchant");
  await expect(claimButton).toBeVisible();
  await (await api.member()).post("/claims", { code: codeIds[0], address: newAddress() });
  await claimButton.click();
  await expect(title(page)).toHaveText("This code has been used");
  await expectAccessible(page);

  await page.getByLabel("Code or link").fill(codeIds[1]);
  await page.getByRole("button", { name: "Use this code" }).click();
  await page.getByRole("radio", { name: "Another address" }).check();
  const field = page.getByLabel("Wallet address");
  await field.fill("0x123");
  await claimButton.click();
  await expect(field).toHaveAccessibleDescription(/Must be a wallet address/);
  await expect(field).toHaveValue("0x123");
  const address = newAddress();
  await field.fill(address);
  await claimButton.click();
  await expect(title(page)).toHaveText("You claimed 5 SFLUV");
  expect((await api.key.get(`/admin/claims?event=${id}`)).body[1].address).toBe(address);

  await open(codeIds[2]);
  await expect(title(page)).toHaveText("You have claimed from this event");
  await open(randomUUID());
  await expect(title(page)).toHaveText("This code is not one of ours");
  const past = await newEvent(api);
  await api.key.put(`/events/${past.id}`, { expiration: 1 });
  await open(past.codeIds[0]);
  await expect(title(page)).toHaveText("This code has expired");

  await signOut(page);
  await page.reload();
  await expect(title(page), "a code is not left for the next user").toHaveText("Claim a code");
});
