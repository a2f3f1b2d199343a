import { watchScripts } from "@/bench/script-weight";
import { expect, expectAccessible, signInButton, test } from "../support/browser";

test("an anonymous visit loads under 260 kB of gzipped JavaScript, and nothing of Privy", async ({
  page,
  stack,
}) => {
  const urls: string[] = [];
  const weighScripts = watchScripts(page);
  page.on("request", (request) => urls.push(request.url()));
  await page.goto(stack.url, { waitUntil: "networkidle" });
  await expect(signInButton(page)).toBeVisible();

  const { kB } = await weighScripts();
  test.info().annotations.push({ type: "gzipped JavaScript", description: `${kB} kB` });
  expect(kB).toBeGreaterThan(0);
  expect(kB).toBeLessThan(260);
  expect(urls.filter((url) => url.startsWith(stack.sandbox.url))).toEqual([]);
});

test("the signed-out account page and the not-found page are accessible", async ({ page, stack }) => {
  await page.goto(`${stack.url}/account`);
  await expect(page.getByRole("heading", { name: "Sign in to continue" })).toBeVisible();
  await expectAccessible(page);

  expect((await page.goto(`${stack.url}/no-such-page`))?.status()).toBe(404);
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
  await expectAccessible(page);
});
