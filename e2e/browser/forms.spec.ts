import type { Page, Route } from "@playwright/test";
import { apiOf } from "../support/api";
import { expect, signIn, signOut, test } from "../support/browser";
import { consoleOf } from "../support/console";
import { newEvent } from "../support/records";
import { rememberSecret } from "../support/run";

/** The body of the PUT that `act` causes, once it has been answered. */
async function sentBy(page: Page, act: () => Promise<void>): Promise<unknown> {
  const [response] = await Promise.all([
    page.waitForResponse((one) => one.request().method() === "PUT"),
    act(),
  ]);
  return response.request().postDataJSON();
}

/** The next write reaches the server, and the browser gets `instead` of its answer. */
async function loseNextAnswer(page: Page, instead = (route: Route) => route.abort()): Promise<void> {
  let lost = false;
  await page.route("**/api/**", async (route) => {
    const request = route.request();
    const isOurs = new URL(request.url()).origin === new URL(page.url()).origin;
    if (lost || !isOurs || request.method() === "GET") return route.fallback();
    lost = true;
    expect((await route.fetch()).ok()).toBe(true);
    await instead(route);
  });
}

const refocus = (page: Page) => page.evaluate(() => dispatchEvent(new Event("visibilitychange")));

test("a form sends only what was changed, and keeps what someone else saved meanwhile", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const elsewhere = await api.member(stack.sandbox.accounts.admin.did);
  const { main, dialog, press, submit, field } = consoleOf(page);
  const location = await api.location(
    elsewhere,
    { name: "Corner Shop", description: "One\r\nTwo", address: "1 Main St\nSuite 2" },
    null,
  );
  await signIn(page, "Demo admin", `${stack.url}/account`);

  await test.step("the profile, at each save", async () => {
    await main.getByLabel("Name").fill("Ada");
    await elsewhere.put("/users", { contact_phone: "555 0100" });
    expect(await sentBy(page, () => press("Save profile"))).toEqual({ contact_name: "Ada" });
    await expect(main.getByLabel("Phone")).toHaveValue("555 0100");

    await elsewhere.put("/users", { contact_name: "Grace" });
    await main.getByLabel("Email").fill("ada@example.org");
    expect(await sentBy(page, () => press("Save profile"))).toEqual({ contact_email: "ada@example.org" });
    expect((await elsewhere.get("/users")).body.user).toMatchObject({
      contact_name: "Grace",
      contact_email: "ada@example.org",
      contact_phone: "555 0100",
    });
  });

  await test.step("the profile, between saves", async () => {
    await main.getByLabel("Name").fill("Mine");
    await elsewhere.put("/users", { contact_name: "Theirs", contact_phone: "555 0199" });
    await refocus(page);
    await expect(main.getByLabel("Phone")).toHaveValue("555 0199");
    await expect(main.getByLabel("Name")).toHaveAccessibleDescription(/changed to “Theirs”/);
    expect(await sentBy(page, () => press("Save profile"))).toEqual({ contact_name: "Mine" });
  });

  await test.step("a location, by its owner", async () => {
    const { id } = location;
    await Promise.all([page.waitForResponse(`**/api/locations/${id}`), press("Edit Corner Shop")]);
    await elsewhere.put("/locations", { id, phone: "555 0101", opening_hours: ["Monday: 9 to 5"] });
    await field("Description").focus();
    await field("Street address").focus();
    await expect(field("Street address")).toHaveValue("1 Main St Suite 2");
    await field("Type").fill("Grocery");
    expect(await sentBy(page, () => submit("Save"))).toEqual({
      id,
      type: "Grocery",
      if_revision: location.revision,
    });
    await expect(dialog).toHaveCount(0);
    expect((await elsewhere.get(`/locations/${id}`)).body.location).toMatchObject({
      type: "Grocery",
      phone: "555 0101",
      opening_hours: ["Monday: 9 to 5"],
    });
  });

  await test.step("a reviewer's note", async () => {
    await page.goto(`${stack.url}/console/locations/${location.id}`);
    await press("Reject");
    await api.key.put("/admin/locations", { id: location.id, review_note: "Add a photo." });
    await submit("Reject location");
    await expect(dialog).toContainText("Changed: The note to the owner.");
    await dialog.getByRole("button", { name: "I have read it" }).click();
    expect(await sentBy(page, () => submit("Reject location"))).not.toHaveProperty("review_note");
    await expect(main).toContainText("Last note to the owner: Add a photo.");
  });

  await test.step("an event that another admin ends while its form is open", async () => {
    const { id } = await newEvent(api);
    await page.goto(`${stack.url}/console/events/${id}`);
    await press("Edit");
    await api.key.put(`/events/${id}`, { expiration: 1_700_000_000, description: "Rained off." });
    await refocus(page);
    await expect(page.getByText("Ended", { exact: true })).toBeVisible();
    await field("Title").fill("Beach clean-up");
    expect(await sentBy(page, () => submit("Save"))).toEqual({ title: "Beach clean-up" });
    await expect(dialog).toHaveCount(0);
    expect((await api.key.get(`/events?expired=true&id=${id}`)).body).toMatchObject([
      { title: "Beach clean-up", description: "Rained off.", expiration: 1_700_000_000 },
    ]);
  });
});

test("when a write's answer is lost, the page says that it may have been saved and shows what is stored", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, press, submit, field, expectSound } = consoleOf(page);
  const event = await newEvent(api, { codes: 0 });
  await signIn(page, "Demo admin", `${stack.url}/console/events/${event.id}`);

  const busy = { code: "database_unavailable", detail: "Try again shortly." };
  for (const [how, total, instead] of [
    ["a dropped connection", 50, undefined],
    ["a proxy's timeout", 100, (route: Route) => route.fulfill({ status: 504, body: "Timeout" })],
    ["a database lost at the commit", 150, (route: Route) => route.fulfill({ status: 503, json: busy })],
  ] as const) {
    await test.step(`adding codes, with ${how}`, async () => {
      await press("Add codes");
      await field("How many").fill("50");
      await loseNextAnswer(page, instead);
      await submit("Add codes");
      await expect(dialog.getByRole("alert")).toContainText(/may have been saved.*shows what is stored/);
      await expect(dialog).toContainText(`It has ${total} codes now.`);
      await expect(page.getByText(/try again/i)).toHaveCount(0);
      if (!instead) await expectSound();
      await submit("Cancel");
    });
  }

  await test.step("a page that can't be refreshed does not claim to be current", async () => {
    await press("Add codes");
    await field("How many").fill("1");
    await page.route("**/api/events**", (route) => route.abort());
    await submit("Add codes");
    await expect(dialog.getByRole("alert")).toContainText(/may have been saved.*could not be refreshed/);
    await page.unroute("**/api/events**");
  });

  await test.step("an approval, whose card then leaves the queue", async () => {
    await api.location(await api.member(), { name: "Corner Shop" }, null);
    await page.goto(`${stack.url}/console/locations?search=Corner+Shop`);
    await expect(main.getByRole("article")).toHaveCount(1);
    await loseNextAnswer(page);
    await press("Approve");
    await expect(page.locator("article")).toHaveCount(0);
    await expect(dialog.getByRole("alert")).toContainText("may have been saved");
  });

  await test.step("a profile, whose field is then put back as it was", async () => {
    await page.goto(`${stack.url}/account`);
    const name = main.getByLabel("Name");
    const before = await name.inputValue();
    await name.fill("Mistyped");
    await loseNextAnswer(page);
    await press("Save profile");
    await expect(main.getByRole("alert")).toContainText("may have been saved");
    await expect(main.getByText("Stored: Mistyped")).toBeVisible();
    await expectSound();
    await name.fill(before);
    expect(await sentBy(page, () => press("Save profile"))).toEqual({ contact_name: before });
  });
});

test("a half-filled form outlives Escape, Back, a timed-out session and a hung save, but not signing out", async ({
  page,
  context,
  ownStack,
}) => {
  const stack = await ownStack({ env: { SESSION_IDLE_MINUTES: "30" } });
  const { main, dialog, press, submit, field, expectSound } = consoleOf(page);
  await page.clock.install();
  await signIn(page, "Demo new member", `${stack.url}/claim`);
  await page.getByRole("banner").getByRole("link", { name: "Account" }).click();
  await press("Add a location");
  await field("Name").fill("Corner Shop");

  await test.step("Escape asks, and Back and the end of the session keep a draft", async () => {
    await page.keyboard.press("Escape");
    await expect(page.getByRole("alertdialog", { name: "Discard what you typed?" })).toBeVisible();
    await submit("Keep editing");
    await page.goBack();
    await expect(dialog).toHaveCount(0);
    await page.goForward();
    await press("Add a location");
    await expect(field("Name")).toHaveValue("Corner Shop");
    await expect(field("Name")).toBeFocused();
    await expectSound();

    await field("Street address").fill("1 Main St");
    await stack.sql("UPDATE sessions SET last_used_at = now() - interval '1 hour'");
    await submit("Submit for review");
    await expect(main).toContainText("ends a session that is old or left unused");
    await signIn(page, "Demo new member");
    await press("Add a location");
    await expect(field("Street address")).toHaveValue("1 Main St");
  });

  await test.step("a save that hangs ends, and sending it again with a correction makes one location", async () => {
    let isStored = false;
    await loseNextAnswer(page, async () => void (isStored = true));
    await submit("Submit for review");
    await expect.poll(() => isStored).toBe(true);
    await page.clock.fastForward(20_000);
    await expect(dialog).toContainText("may have been saved");
    await field("Name").fill("Corner Store");
    await submit("Submit for review");
    await expect(dialog).toHaveCount(0);
    expect(await stack.sql("SELECT name FROM locations")).toEqual([{ name: "Corner Store" }]);
  });

  await test.step("a save or a discard ends the draft", async () => {
    await press("Add a location");
    await expect(field("Name")).toHaveValue("");
    await field("Name").fill("Unwanted");
    await submit("Close");
    await submit("Discard");
    await press("Add a location");
    await expect(field("Name")).toHaveValue("");
    await submit("Close");
    await expect(dialog).toHaveCount(0);
  });

  await test.step("signing out drops the drafts of every tab", async () => {
    const other = await context.newPage();
    await other.goto(`${stack.url}/account`);
    const kept = (tab: Page) => tab.evaluate(() => JSON.stringify(sessionStorage)).catch(() => "Private");
    for (const tab of [page, other]) {
      await tab.getByLabel("Name").fill("Private");
      expect(await kept(tab)).toContain("Private");
    }
    await signOut(page);
    for (const tab of [page, other]) await expect.poll(() => kept(tab)).not.toContain("Private");
  });
});

test("only its button closes the dialog with a key's secret", async ({ page, ownStack }) => {
  const stack = await ownStack({ seed: true });
  const { dialog, press, submit, field, expectSound } = consoleOf(page);
  await signIn(page, "Demo admin", `${stack.url}/account`);
  await page.getByRole("link", { name: "Console" }).click();
  await consoleOf(page).open("Keys");
  await press("New key");
  await field("Name").fill("Payouts");
  await field("events:read").check();
  await submit("Create key");
  const secret = await dialog.locator("code").innerText();
  rememberSecret(secret);

  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Escape");
  await page.mouse.click(5, 5);
  await page.evaluate(() => history.go(-2));
  await expect(page.locator("h1")).toHaveText("Your account");
  const asksBeforeLeaving = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
  expect(await page.evaluate(asksBeforeLeaving)).toBe(true);
  await expectSound();
  await expect(dialog.locator("code")).toHaveText(secret);
  await expect(dialog.getByRole("button")).toHaveText(["Copy secret", "Done"]);
  await submit("Done");
  await expect(dialog).toHaveCount(0);
});

test("the map opens on nine merchants when the tenth lacks a minus sign, and its review warns", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const { main, expectSound } = consoleOf(page);
  const owner = await api.admin(stack.sandbox.accounts.admin.did);
  const near = [];
  for (let n = 0; n < 9; n++) {
    const position = { lat: 37.74 + (n % 3) * 0.02, lng: -122.47 + Math.floor(n / 3) * 0.03 };
    near.push(await api.location(owner, { name: `Near ${n}`, ...position }));
  }
  const stray = await api.location(owner, { name: "No Minus", lat: 37.76, lng: 122.42 });

  await page.goto(stack.url);
  const map = page.getByRole("group", { name: "Map of merchants" });
  await expect(map.getByRole("button")).toHaveCount(9);
  for (const { name } of near) await expect(map.getByRole("button", { name })).toBeInViewport();
  await expectSound();

  await api.key.put("/admin/locations", { id: stray.id, approval: null });
  await api.key.put("/admin/locations", { id: near[0].id, approval: null });
  await signIn(page, "Demo admin", `${stack.url}/console/locations`);
  const warningOf = (name: string) => main.getByRole("article", { name }).getByRole("alert");
  await expect(warningOf("No Minus")).toContainText(/is 5,7\d\d miles from most other locations/);
  await expect(main.getByRole("article", { name: "Near 0" })).toBeVisible();
  await expect(warningOf("Near 0")).toHaveCount(0);
  await expectSound();
});
