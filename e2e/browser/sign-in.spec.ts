import { decodeJwt } from "jose";
import {
  accountMenu,
  expect,
  signIn,
  signInButton,
  signInByModal,
  signOut,
  storedToken,
  test,
} from "../support/browser";

test("a visitor signs in, adds a location, reloads, outlives a token and signs out", async ({
  page,
  context,
  request,
  ownStack,
}) => {
  // Privy's SDK renews a token 30 s before it expires, so each of these is used for about 3 s.
  const stack = await ownStack({ tokenSeconds: 33 });
  const status = async (token: string) =>
    (await request.get(`${stack.url}/users`, { headers: { "Access-Token": token } })).status();
  const { did, address } = stack.sandbox.accounts.member;

  await signInByModal(page, "Demo new member", `${stack.url}/account`);
  await expect(page.getByRole("complementary", { name: "Sandbox" })).toBeVisible();
  await expect(page.getByTitle(did)).toBeVisible();
  await expect(page.getByTitle(address)).toBeVisible();
  const firstToken = await storedToken(page);

  await page.getByRole("button", { name: "Add a location" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name", { exact: true }).fill("Coffee Shop");
  await dialog.getByLabel("Street address").fill("123 Main St");
  await dialog.getByLabel("Latitude").fill("37.7749");
  await dialog.getByLabel("Longitude").fill("-122.4194");
  await dialog.getByRole("button", { name: "Submit for review" }).click();
  const row = page.getByRole("listitem").filter({ hasText: "Coffee Shop" });
  await expect(row).toContainText("In review");
  expect(await stack.sql("SELECT owner_id, lat, lng FROM locations")).toEqual([
    { owner_id: did, lat: 37.7749, lng: -122.4194 },
  ]);

  await page.reload();
  await expect(row).toBeVisible();

  const heldToken = await storedToken(page);
  await expect.poll(() => status(heldToken), { timeout: 45_000, intervals: [1000] }).toBe(403);
  await page.getByLabel("Name").fill("After the expiry");
  await page.getByRole("button", { name: "Save profile" }).click();
  await expect(page.getByText("Profile saved")).toBeVisible();
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  const lastToken = await storedToken(page);
  expect(decodeJwt(lastToken).sid).toBe(decodeJwt(firstToken).sid);

  const keysHoldingTokens = async () => {
    const { cookies, origins } = await context.storageState({ indexedDB: true });
    const session = await page.evaluate(() =>
      Object.entries(sessionStorage).map(([name, value]) => ({ name, value })),
    );
    const stored = origins.flatMap((origin) => [
      ...origin.localStorage,
      ...((origin as { indexedDB?: { name: string }[] }).indexedDB ?? []),
    ]);
    return [...cookies, ...session, ...stored]
      .filter((entry) => /eyJ[\w-]+\.eyJ/.test(JSON.stringify(entry)))
      .map(({ name }) => name);
  };
  const keys = await keysHoldingTokens();
  expect(keys).toContain("privy:token");
  expect(keys.filter((key) => !/^privy[:-]/.test(key))).toEqual([]);

  expect(await status(lastToken)).toBe(200);
  await signOut(page);
  expect(await status(lastToken)).toBe(403);
  expect(await keysHoldingTokens()).toEqual([]);
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Sign in to continue" })).toBeVisible();
});

test("nothing of one user is shown to the next, in this tab or another", async ({ page, context, stack }) => {
  const { merchant, member } = stack.sandbox.accounts;
  await signIn(page, "Demo merchant", `${stack.url}/account`);
  await page.getByLabel("Phone").fill("typed, never saved");
  const otherTab = await context.newPage();
  await otherTab.goto(`${stack.url}/account`);
  await expect(otherTab.getByTitle(merchant.did)).toBeVisible();

  await signOut(page);
  await expect(otherTab.getByRole("heading", { name: "Sign in to continue" })).toBeVisible();

  // Holding back the API's answers leaves the page with only what it remembers.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/api/users{,/*}", (route) => held.then(() => route.fallback()));
  await signIn(page, "Demo new member");
  await expect(page.getByRole("main").getByRole("status")).toHaveText("Loading");
  expect(await page.content()).not.toContain(merchant.did);
  release();

  for (const tab of [page, otherTab]) {
    await expect(tab.getByTitle(member.did)).toBeVisible();
    await expect(tab.getByLabel("Phone")).toHaveValue("");
    expect(await tab.content()).not.toContain(merchant.did);
  }
});

test("a session ended from another device, or a suspension, signs the browser out and says why", async ({
  page,
  newDevice,
  ownStack,
}) => {
  const stack = await ownStack();
  const other = await newDevice();
  await signIn(other, "Demo new member", `${stack.url}/account`);
  await expect(other.getByText("This browser")).toBeVisible();
  await signIn(page, "Demo new member", `${stack.url}/account`);

  await page.getByRole("button", { name: /^End session on/ }).click();
  await page.getByRole("alertdialog").getByRole("button", { name: "End session" }).click();
  await expect(page.getByText("Session ended")).toBeVisible();
  await other.getByRole("button", { name: "Save profile" }).click();
  await expect(other.getByRole("main").getByRole("alert")).toContainText("this session was ended");
  await expect(signInButton(other)).toBeVisible();
  expect(await storedToken(other)).toBeNull();

  await expect(accountMenu(page)).toBeVisible();
  await stack.sql("UPDATE users SET suspended = true");
  await page.reload();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("your account is suspended");
  await expect(signInButton(page)).toBeVisible();
});
