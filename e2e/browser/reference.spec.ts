import { apiOf } from "../support/api";
import { expect, expectAccessible, test } from "../support/browser";

test("the reference renders from our origin alone, and tries a request with a key that it does not store", async ({
  page,
  context,
  stack,
}) => {
  const member = await apiOf(stack).member();
  await page.goto(stack.url);
  const link = page.getByRole("contentinfo").getByRole("link", { name: "API reference" });
  const href = await link.getAttribute("href");
  // The directory asks another host for its map, and that must not count against the reference.
  await page.goto("about:blank");

  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  const served = await page.goto(stack.url + href);
  expect(served.headers()["content-security-policy"]).toContain("'strict-dynamic'");
  await expect(page.getByRole("heading", { name: "SFLUV API", level: 1 })).toBeVisible({ timeout: 60_000 });
  // The operations are drawn some time after the heading.
  await expect(page.getByRole("button", { name: "Test Request (get /users)" })).toBeAttached();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("body")).toContainClass("dark-mode");

  const sidebar = page.getByRole("complementary", { name: /^Sidebar/ });
  await sidebar.getByRole("button", { name: /^Users/ }).click();
  await sidebar.getByRole("button", { name: /^List users/ }).click();
  await page.getByRole("button", { name: "Test Request (get /admin/users)" }).click();
  const client = page.getByRole("dialog", { name: "API Client" });
  await client.getByRole("button", { name: /Selected Auth Type/ }).click();
  await page
    .getByRole("option", { name: /adminKey/ })
    .first()
    .click();
  await page.keyboard.press("Escape");
  await client.getByRole("button", { name: "adminKey", exact: true }).click();
  await client.getByRole("textbox", { name: "Value" }).first().fill(stack.adminKey);
  await client.getByRole("textbox", { name: "Value" }).first().blur();
  const answered = page.waitForResponse((one) => new URL(one.url()).pathname === "/admin/users");
  await client.getByRole("button", { name: /^Send get request/ }).click();
  const response = await answered;
  expect(response.request().headers()["x-admin-key"]).toBe(stack.adminKey);
  expect(await response.json()).toContainEqual(expect.objectContaining({ id: member.did }));
  await expect(client.getByRole("region", { name: "Response", exact: true })).toContainText("200 OK");

  await page.keyboard.press("Escape");
  await sidebar.getByRole("button", { name: /^Bring users/ }).click();
  await page.getByRole("button", { name: "Test Request (post /admin/users/import)" }).click();
  const imported = page.waitForResponse((one) => new URL(one.url()).pathname === "/admin/users/import");
  await client.getByRole("button", { name: /^Send post request/ }).click();
  expect(await (await imported).json()).toMatchObject({ created: 1 });

  // Storage is read after a reload, to catch whatever the page saves as it is left.
  await page.reload();
  await expect(page.getByRole("heading", { name: "SFLUV API", level: 1 })).toBeAttached({ timeout: 60_000 });
  const stored = [
    page.url(),
    await context.storageState({ indexedDB: true }),
    await page.evaluate(() => ({ ...sessionStorage })),
  ];
  expect(JSON.stringify(stored)).not.toContain(stack.adminKey);
  expect([...origins]).toEqual([stack.url]);
});
