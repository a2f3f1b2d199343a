import { create } from "qrcode";
import { apiOf, outcome } from "../support/api";
import { expect, signIn, storedToken, test } from "../support/browser";
import { consoleOf, rough } from "../support/console";
import { newAddress, newEvent } from "../support/records";
import { rememberSecret } from "../support/run";

test("an admin runs keys, events and claims, and inspects tokens", async ({ page, context, ownStack }) => {
  test.slow();
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, open, press, submit, field, expectSound } = consoleOf(page);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await signIn(page, "Demo admin", `${stack.url}/console/keys`);

  await test.step("a key is made, used, rotated and revoked, and each secret is shown once", async () => {
    const name = rough("Key");
    const row = main.getByRole("listitem").filter({ hasText: name });
    const use = async (secret: string, path = "/events") =>
      outcome(await api.as({ "X-Admin-Key": secret }).get(path));
    async function takeSecret() {
      await submit("Copy secret");
      await expect(page.getByText("Copied the secret")).toBeVisible();
      const secret = await page.evaluate(() => navigator.clipboard.readText());
      rememberSecret(secret);
      await submit("Done");
      expect(await page.content()).not.toContain(secret);
      return secret;
    }
    async function rotate(grace: string) {
      await press(`Rotate ${name}`);
      await field("The old secret stops working").selectOption(grace);
      if (grace === "At once") await expectSound();
      await submit("Rotate key");
      return takeSecret();
    }

    await expect(main.getByText("No keys yet")).toBeVisible();
    await press("New key");
    await field("Name").fill(name);
    await field("Days until it expires").fill("3");
    await submit("Create key");
    await expect(dialog.getByRole("alert")).toHaveText("Choose at least one scope.");
    await expectSound();
    await field("events:read").check();
    await submit("Create key");
    await expect(dialog.getByText("shown only this once")).toBeVisible();
    await expectSound();
    const first = await takeSecret();
    expect([await use(first), await use(first, "/admin/users")]).toEqual(["200", "403 scope_required"]);
    await expect(row).toContainText("Expires soon");

    const second = await rotate("In an hour");
    expect([await use(first), await use(second)]).toEqual(["200", "200"]);
    await expect(row).toContainText("Old secret works until");
    await expectSound();
    const third = await rotate("At once");
    expect([await use(second), await use(third)]).toEqual(["403 admin_key_invalid", "200"]);

    const former = await api.admin();
    await former.post("/admin/keys", { name: "Left behind", scopes: ["audit:read", "users:read"] });
    await api.key.put("/admin/users", { user_id: former.did, role: "admin", value: false });
    await press(`Revoke ${name}`);
    await submit("Revoke key");
    await expect(row).toContainText("Revoked");
    expect(await use(third)).toBe("403 admin_key_invalid");
    await expect(main.getByRole("listitem").filter({ hasText: "Left behind" })).toContainText(
      "no longer an admin",
    );
    await expectSound();
  });

  const stored = async () => (await api.key.get("/events?search=Picnic")).body[0];
  await test.step("an event is created, edited and given more codes", async () => {
    await open("Events");
    await press("New event");
    await field("Title").fill(rough("Picnic"));
    await field("Description").fill(rough("About"));
    await field("Number of codes").fill("2");
    await submit("Create event");
    await expect(field("Tokens per code")).toBeFocused();
    await field("Tokens per code").fill("5");
    await field("Stop claims at a set time").check();
    await submit("Create event");
    await expect(field("Ends")).toHaveAccessibleDescription("Give a full date and time.");
    await expectSound();
    await field("Ends").fill("1970-01-01T00:00");
    await submit("Create event");
    await expect(field("Ends")).toHaveAccessibleDescription(/^Check the year/);
    await field("Ends").fill("2020-06-01T18:30");
    await expect(dialog.getByRole("alert")).toContainText("That time has passed");
    await field("Ends").fill("2099-06-01T18:30");
    await expect(dialog.getByRole("alert")).toHaveCount(0);
    await submit("Create event");
    await expect(main.getByRole("heading", { name: rough("Picnic") })).toBeVisible();
    expect((await stored()).expiration).toBe(new Date("2099-06-01T18:30").getTime() / 1000);

    await press("Edit");
    await expect(field("Ends")).toHaveValue("2099-06-01T18:30");
    await field("Stop claims at a set time").uncheck();
    await submit("Save");
    await expect(main).toContainText("No end date");
    await press("Add codes");
    await field("How many").fill("2");
    await expectSound();
    await submit("Add codes");
    await expect(main).toContainText("Codes left 4");
  });

  await test.step("the sheet has a QR code of the claim URL for each unclaimed code", async () => {
    const [claimed, ...left] = (await api.key.get(`/events/${(await stored()).id}`)).body.map(({ id }) => id);
    await (await api.member()).post("/claims", { code: claimed, address: newAddress() });
    await main.getByRole("link", { name: "QR codes" }).click();
    const links = main.getByRole("list", { name: "Codes" }).getByRole("link");
    await expect(links).toHaveCount(3);
    for (const [index, code] of left.entries()) {
      const url = `${stack.url}/claim#${code}`;
      const { size, data } = create(url).modules;
      await expect(links.nth(index)).toHaveAttribute("href", url);
      const drawn = await links
        .nth(index)
        .locator("path")
        .evaluate((path: SVGPathElement, size) => {
          const centre = (n: number) => new DOMPoint((n % size) + 0.5, Math.floor(n / size) + 0.5);
          return Array.from({ length: size * size }, (_, n) => Number(path.isPointInFill(centre(n))));
        }, size);
      expect(drawn).toEqual([...data]);
    }
    await expectSound();
    await page.emulateMedia({ media: "print" });
    await expect(links.first()).toBeVisible();
    await expect(page.getByRole("navigation").or(page.getByRole("button"))).toHaveCount(0);
    await page.emulateMedia({ media: null });
  });

  await test.step("a claim is marked paid, and its event can't be deleted", async () => {
    await main.getByRole("link", { name: rough("Picnic") }).click();
    await expect(main.getByRole("row", { name: "Unpaid" })).toBeVisible();
    await expectSound();
    await press("Delete");
    await submit("Delete event");
    await expect(dialog.getByRole("alert")).toContainText("has claims");
    await submit("Cancel");

    await open("Claims");
    await expect(main.getByRole("row", { name: rough("Picnic") })).toBeVisible();
    await press("Mark paid");
    await field("Transaction hash").fill("0x12");
    await submit("Mark paid");
    await expect(field("Transaction hash")).toHaveAccessibleDescription(/64 hexadecimal/);
    await expectSound();
    await field("Transaction hash").fill(`0x${"ab".repeat(32)}`);
    await submit("Mark paid");
    await expect(main.getByRole("row", { name: "Paid 0xabab" })).toBeVisible();
    await expectSound();
  });

  await test.step("a sheet holds more codes than a page of the API, and an unused event is deleted", async () => {
    await newEvent(api, { title: "Last year's fair", codes: 1001, expiration: 1 });
    await open("Events");
    await press("All");
    await expect(main.getByRole("row", { name: "fair" })).toContainText("Ended");
    await expectSound();
    await main.getByRole("link", { name: "fair" }).click();
    await main.getByRole("link", { name: "QR codes" }).click();
    await expect(page.locator("a[href*='/claim#']")).toHaveCount(1001, { timeout: 60_000 });
    await page.goBack();
    await press("Delete");
    await submit("Delete event");
    await expect(main.getByRole("heading", { name: "Events" })).toBeVisible();
    await page.goBack();
    await expect(main.getByRole("heading", { name: "No such event" })).toBeVisible();
  });

  await test.step("the audit log names keys and events", async () => {
    await open("Audit log");
    for (const text of [
      `Demo admin revoked the key ${rough("Key")}`,
      `Demo admin added 2 codes to ${rough("Picnic")}`,
      "The key ADMIN_KEY created the event Last year's fair",
      "Demo admin deleted the event Last year's fair",
      "Demo admin marked claim 1 paid",
    ]) {
      await expect(main).toContainText(text);
    }
  });

  await test.step("the inspector explains a refusal, and checks the admin's own token without showing it", async () => {
    await open("Token inspector");
    await press("Use my own token");
    await expect(main.getByRole("region", { name: "Your token is accepted" })).toContainText("Roles: admin");
    const [header, claims, signature] = (await storedToken(page)).split(".");
    expect(await page.content()).not.toContain(signature);

    const altered = { ...JSON.parse(Buffer.from(claims, "base64url").toString()), iss: rough("Issuer") };
    await main
      .getByLabel("Access token")
      .fill([header, Buffer.from(JSON.stringify(altered)).toString("base64url"), signature].join("."));
    await press("Inspect");
    await expect(main.getByRole("region", { name: "This token is refused" })).toContainText(
      "token_signature",
    );
    await expect(main.getByRole("listitem").filter({ hasText: "Issuer <img" })).toContainText(
      "Send a token that Privy issued",
    );
    await expectSound();
  });
});
