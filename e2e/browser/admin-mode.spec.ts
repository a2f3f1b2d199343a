import type { Page } from "@playwright/test";
import { apiOf } from "../support/api";
import { expect, expectAccessible, signIn, signInButton, storedToken, test } from "../support/browser";
import { addAuthenticator, consoleOf } from "../support/console";

const title = (page: Page) => page.getByRole("heading", { level: 1 });

async function addPasskeyAndUnlock(page: Page) {
  const { press, submit } = consoleOf(page);
  await press("Add a passkey");
  await submit("Add passkey");
  await expect(title(page)).toHaveText("The console is locked");
  await expectAccessible(page);
  await press("Unlock");
  await expect(page.getByText("Unlocked with your passkey")).toBeVisible();
}

test("an admin adds a passkey, unlocks and creates a key, and their copied tokens open nothing", async ({
  page,
  newDevice,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const { main, dialog, open, press, submit, field } = consoleOf(page);
  const setVerified = await addAuthenticator(page);
  await signIn(page, "Demo admin", `${stack.publicUrl}/console/users`);
  await expect(main.getByRole("row", { name: "Demo admin" })).toContainText("No passkey");
  await addPasskeyAndUnlock(page);
  await expect(main.getByRole("row", { name: "Demo admin" })).not.toContainText("No passkey");

  await test.step("a change of access asks again, and keeps what was typed", async () => {
    await open("Keys");
    await press("New key");
    await field("Name").fill("Typed once");
    await field("audit:read").check();
    await stack.sql("UPDATE sessions SET unlocked_at = now() - interval '11 minutes'");
    await setVerified(false);
    await submit("Create key");
    await expect(dialog.getByRole("alert")).toContainText(/passkey was not used.*needs a PIN/);
    await setVerified(true);
    await submit("Create key");
    await expect(dialog).toContainText("Copy the secret of Typed once");
    await submit("Done");
  });

  await test.step("a thief with everything that a script can read is a member", async () => {
    const loot = await page.evaluate(() => ({ stored: { ...localStorage }, cookies: document.cookie }));
    expect(loot.cookies).not.toContain("unlock");
    const thief = await newDevice();
    await thief.goto(`${stack.publicUrl}/icon.svg`);
    await thief.evaluate((stored) => void Object.assign(localStorage, stored), loot.stored);
    const expired = await stack.sandbox.mintToken({
      did: stack.sandbox.accounts.admin.did,
      expiresInSeconds: -1,
    });
    await thief.evaluate((token) => localStorage.setItem("privy:token", JSON.stringify(token)), expired);
    await thief.goto(`${stack.publicUrl}/console`);
    await expect(title(thief)).toHaveText("The console is locked");

    for (const token of [await storedToken(page), await storedToken(thief)]) {
      const stolen = apiOf(stack).as({ "Access-Token": token });
      expect((await stolen.get("/admin/users")).body.code).toBe("passkey_required");
      expect((await stolen.get("/locations/10")).body.code).toBe("not_found");
      expect((await stolen.get("/auth/check")).headers.get("x-user-roles")).toBe("");
    }
    await open("Audit log");
    await expect(main).toContainText("unlocked with the passkey This device");
  });

  await test.step("an unlock that runs out hides the page, and the next brings it back as it was", async () => {
    await open("Token inspector");
    await main.getByLabel("Access token").fill("kept");
    await stack.sql("UPDATE sessions SET unlocked_at = now() - interval '9 hours'");
    await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
    await press("Unlock");
    await expect(main.getByLabel("Access token")).toHaveValue("kept");
  });

  await press("Lock");
  await expect(title(page)).toHaveText("The console is locked");

  await test.step("an unlock whose cookie is not kept says so", async () => {
    await page.route("**/api/auth/unlock", (route) =>
      route.request().method() === "POST" ? route.fulfill({ status: 204 }) : route.fallback(),
    );
    await press("Unlock");
    await expect(main.getByRole("alert")).toContainText("did not keep the unlock’s cookie");
    await page.unroute("**/api/auth/unlock");
  });

  await page.goto(`${stack.publicUrl}/account`);
  await expect(main).toContainText("A script needs a key");
  await expect(main.getByRole("table", { name: "Passkeys" })).toBeVisible();
  await expectAccessible(page);
  await press("Remove This device");
  await submit("Remove passkey");
  await expect(main).toContainText("No passkeys yet");
});

test("required passkeys work with the API on another origin, and a console left open times out", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const [, pagesUrl, backendUrl] = stack.origins.map((origin) => origin.replace("127.0.0.1", "localhost"));
  const env = { PUBLIC_URL: pagesUrl, ADMIN_PASSKEYS: "required", SESSION_IDLE_MINUTES: "30" };
  await stack.startInstance({ env: { ...env, NEXT_PUBLIC_BACKEND_URL: backendUrl } });
  await stack.startInstance({ env: { ...env, CORS_ALLOWED_ORIGINS: pagesUrl } });
  await addAuthenticator(page);
  await page.clock.install();
  await signIn(page, "Demo admin", `${pagesUrl}/console/users`);
  await expect(title(page)).toHaveText("You need a passkey");
  await addPasskeyAndUnlock(page);
  await expect(page.getByRole("link", { name: "Demo merchant" })).toBeVisible();

  await stack.sql("UPDATE sessions SET last_used_at = now() - interval '20 minutes'");
  const checked = page.waitForResponse("**/auth/inspect");
  await page.clock.fastForward(30_000);
  await checked;
  await stack.sql("UPDATE sessions SET last_used_at = last_used_at - interval '10 minutes'");
  await page.clock.fastForward(30_000);
  await expect(signInButton(page)).toBeVisible();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("old or left unused");
});
