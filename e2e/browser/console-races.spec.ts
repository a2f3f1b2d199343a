import { readFileSync } from "node:fs";
import { apiOf } from "../support/api";
import { expect, signIn, test } from "../support/browser";
import { consoleOf } from "../support/console";
import { newAddress, newEvent } from "../support/records";

const hashOf = (digit: string) => `0x${digit.repeat(64)}`;

test.use({ timezoneId: "America/Los_Angeles" });

test("an admin works beside another, and no refusal passes for a success", async ({ page, ownStack }) => {
  test.slow();
  const stack = await ownStack();
  const api = apiOf(stack);
  const me = await api.admin(stack.sandbox.accounts.admin.did);
  const { main, dialog, open, press, submit, field, expectSound } = consoleOf(page);
  const alert = dialog.getByRole("alert");
  const event = await newEvent(api, { codes: 5, expiration: Date.parse("2099-06-02T01:30Z") / 1000 });
  const claim = async (n: number) =>
    (await api.member()).post("/claims", { code: event.codeIds[n], address: newAddress() });
  for (const n of [0, 1, 2]) await claim(n);
  await signIn(page, "Demo admin", `${stack.url}/console/events/${event.id}?paid=false`);

  await test.step("an open event shows a new claim, and what is owed", async () => {
    await expect(main).toContainText("15 tokens owed on 3 claims");
    await claim(3);
    await expect(main).toContainText("20 tokens owed on 4 claims", { timeout: 20_000 });
    await expect(main.getByRole("row")).toHaveCount(5);
  });

  await test.step("a second payment is refused in a dialog that outlives its row", async () => {
    await main.getByRole("row", { name: "No. 1" }).getByRole("button", { name: "Mark paid" }).click();
    await field("Transaction hash").fill(hashOf("b"));
    await api.key.put("/admin/claims", { id: 1, tx_hash: hashOf("a") });
    await submit("Mark paid");
    await expect(page.locator("main").getByText("No. 1")).toHaveCount(0);
    await expect(alert).toContainText("Check for a double payment");
    await expect(field("Transaction hash")).toHaveValue(hashOf("b"));
    await submit("Cancel");
  });

  await test.step("a refusal that comes after its dialog was closed is still shown", async () => {
    const held = page.waitForRequest("**/claims/payments");
    let release = () => Promise.resolve();
    const json = { code: "already_paid", detail: "Paid while you waited." };
    await page.route(
      "**/claims/payments",
      (route) => void (release = () => route.fulfill({ status: 409, json })),
      { times: 1 },
    );
    await main.getByRole("row", { name: "No. 2" }).getByRole("button", { name: "Mark paid" }).click();
    await field("Transaction hash").fill(hashOf("b"));
    await submit("Mark paid");
    await held;
    await submit("Cancel");
    await release();
    await expect(page.getByRole("status").getByText(json.detail)).toBeVisible();
  });

  await test.step("a selection is exported and paid, after a warning for a hash seen before", async () => {
    const [file] = await Promise.all([page.waitForEvent("download"), press("Export these claims as CSV")]);
    expect(readFileSync(await file.path(), "utf8").match(/^\d+(?=,0x)/gm)).toEqual(["2", "3", "4"]);
    await press("All");
    await press("Select all unpaid");
    await main.getByLabel("Select claim 4").uncheck();
    await expectSound();
    await press("Mark 2 paid");
    await field("Transaction hash").fill(hashOf("a"));
    await submit("Mark paid");
    await expect(alert).toContainText("already recorded for claim 1");
    await expectSound();
    await field("It is right: one transaction paid them all").check();
    await submit("Mark paid");
    await expect(main).toContainText("5 tokens owed on 1 claim");

    await press("Take back the payment of claim 2");
    await expect(dialog).toContainText("a payout script will pay it");
    await submit("Mark unpaid");
    await expect(main).toContainText("10 tokens owed on 2 claims");
  });

  await test.step("a voucher says where to type its code, and the zone of its end", async () => {
    await main.getByRole("link", { name: "QR codes" }).click();
    await expect(main.getByRole("listitem")).toContainText(/type this at \S+:\d+\/claim.*6:30\sPM PDT/);
  });

  const [owner, next] = [await api.member(), await api.member()];
  await owner.put("/users", { contact_name: "Fictional owner", contact_email: "typed@example.org" });
  await next.put("/users", { contact_name: "Fictional buyer" });
  const shop = await api.location(
    owner,
    { name: "Nook Cafe", address: "3 Fable St", admin_phone: "555 0100" },
    null,
  );
  const twin = await api.location(next, { name: "nook cafe", address: "3 Fable Street" }, null);
  const stored = async () => (await me.get(`/locations/${shop.id}`)).body.location;
  const card = (name: string) => page.locator(`article[aria-label="${name}"]`);
  const onCard = (name: string, button: string) => card(name).getByRole("button", { name: button }).click();

  await test.step("the queue names a twin, and a verdict just after another's is refused for all to see", async () => {
    await open("Locations");
    await expect(card(twin.name)).toContainText("may be the same place as Nook Cafe at 3 Fable St");
    await expectSound();
    await onCard(twin.name, "Reject");
    await field("Note to the owner").fill("Listed already.");
    await api.key.put("/admin/locations", { id: twin.id, approval: false });
    await submit("Reject location");
    await expect(card(twin.name)).toHaveCount(0);
    await expect(alert).toContainText("nothing was saved");
    await expect(field("Note to the owner")).toHaveValue("Listed already.");
    await submit("Cancel");
  });

  await test.step("an admin edits a location from the queue, which is no news to them", async () => {
    await onCard(shop.name, "Edit");
    await field("Type").fill("Café");
    await submit("Save");
    await expect(dialog).toHaveCount(0);
    await expect(card(shop.name)).toContainText("Café");
    await expect(card(shop.name).getByRole("alert")).toHaveCount(0);

    await api.key.put("/admin/locations", { id: shop.id, approval: true });
    await onCard(shop.name, "Approve");
    await expect(card(shop.name)).toHaveCount(0);
    await expect(dialog).toHaveAccessibleName("Your approval was not saved");
    await submit("Close");
  });

  await test.step("a new owner is not given the former owner's private details", async () => {
    await press("Approved");
    await main.getByRole("link", { name: shop.name }).click();
    await press("Set owner");
    await dialog.getByRole("radio", { name: "Fictional buyer" }).check();
    await expect(field("Clear its private details first")).toHaveAccessibleDescription(/can read: .*phone/i);
    await expectSound();
    await submit("Set owner");
    await expect(card(shop.name)).toContainText("Owned by Fictional buyer");
    expect(await stored()).toMatchObject({ type: "Café", approval: true, admin_phone: "" });
    await main.getByRole("link", { name: "History" }).click();
    await expect(main).toContainText("Fictional owner added the location Nook Cafe");
    await expect(main.getByRole("list", { name: "Entries" })).not.toContainText("claim");
  });

  await test.step("a suspended user is found, and once erased is marked and no longer named", async () => {
    await api.key.post(`/admin/users/${owner.did}/suspend`);
    await open("Users");
    await main.getByLabel("Suspension").selectOption("Suspended");
    await expect(main.getByRole("row")).toHaveText([/User/, /Not verified: typed@example.org/]);
    await main.getByRole("link", { name: "Fictional owner" }).click();
    await press("Delete their account");
    await submit("Delete account");
    await expect(main).toContainText("This account was deleted on");
    await expectSound();
    await open("Audit log");
    await expect(main).toContainText(/deleted the account of \S+ \(deleted\)/);
    await expect(main).not.toContainText("Fictional owner");
  });

  await test.step("what an admin did leaves out what keys did as them", async () => {
    await page.goto(`${stack.url}/console/users/${me.did}`);
    await main.getByRole("link", { name: "what they did" }).click();
    await expect(main).toContainText("took back the payment of claim 2");
    await expect(main).not.toContainText("The key");
  });

  await test.step("signing everyone out says that it worked", async () => {
    await open("Users");
    await press("Sign everyone out");
    await submit("Sign everyone out");
    await expect(main.getByRole("alert")).toContainText("Everyone has been signed out");
  });
});
