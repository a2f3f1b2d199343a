import { exec } from "node:child_process";
import { promisify } from "node:util";
import { accountMenu, expect, expectAccessible, signIn, storedToken, test } from "../support/browser";

test("an owner sees the review, is warned before an edit undoes it, and confirms a deletion", async ({
  page,
  request,
  ownStack,
}) => {
  const stack = await ownStack();
  const name = `<img src=x onerror=alert(1)> ${"Longname".repeat(8)}`;
  const stored = async () => (await stack.sql("SELECT * FROM locations"))[0];
  const review = async (approval: boolean, review_note = "", { unnoticed = false } = {}) => {
    const data = { id: (await stored()).id, approval, review_note };
    await expect(
      await request.put(`${stack.url}/admin/locations`, { data, headers: { "X-Admin-Key": stack.adminKey } }),
    ).toBeOK();
    if (!unnoticed) await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
  };
  const dialog = page.getByRole("dialog");
  const field = (label: string) => dialog.getByLabel(label, { exact: true });
  const press = (label: string) => dialog.getByRole("button", { name: label, exact: true }).click();
  const row = page.getByRole("listitem").filter({ hasText: name });
  const edit = row.getByRole("button", { name: /^Edit/ });

  await signIn(page, "Demo new member", `${stack.url}/account`);
  await expect(page.getByText("No locations yet")).toBeVisible();

  await test.step("errors appear beside their fields, hidden ones included, and keep what was typed", async () => {
    await page.getByRole("button", { name: "Add a location" }).click();
    await press("Submit for review");
    await expect(dialog.getByText("Is required.")).toHaveCount(2);
    await field("Name").fill(name);
    await press("Submit for review");
    await expect(field("Street address")).toBeFocused();
    await expect(field("Street address")).toHaveAccessibleDescription(/./);

    await field("Street address").fill("1 Sample St");
    await dialog.getByText("Hours and contact").click();
    await field("Opening hours").fill("Monday: 9 to 5\n\nTuesday: closed");
    await field("Website").fill("javascript:alert(1)");
    await dialog.getByText("Hours and contact").click();
    await press("Submit for review");
    await expect(field("Website")).toBeFocused();
    await expect(field("Name")).toHaveValue(name);
    await expectAccessible(page);

    await field("Website").fill("example.com");
    await field("Latitude").fill("-122.4");
    await field("Longitude").fill("37.7");
    await press("Submit for review");
    await expect(field("Latitude")).toHaveAccessibleDescription(/swapped/);
    await field("Latitude").fill("37.7");
    await field("Longitude").fill("-122.4");
    await press("Submit for review");
    await expect(row).toContainText("In review");
    expect((await stored()).opening_hours).toEqual(["Monday: 9 to 5", "Tuesday: closed"]);
  });

  await test.step("a rejection shows its note, and any edit asks for another review", async () => {
    await review(false, "Please add a <b>description</b>.");
    await expect(row).toContainText("Rejected");
    await expect(row).toContainText("Please add a <b>description</b>.");
    await expectAccessible(page);
    await edit.click();
    await expect(dialog).toContainText("Reviewer’s note: Please add a <b>description</b>.");
    await field("Description").fill("Fictional coffee.");
    await press("Save and send to review");
    await expect(row).toContainText("In review");
    await expect(edit).toBeFocused();
  });

  await test.step("an approved location stays approved unless the form has warned", async () => {
    await page.getByRole("banner").getByRole("link", { name: "Directory" }).click();
    await page.waitForURL(`${stack.url}/`);
    await review(true, "", { unnoticed: true });
    await page.goBack();
    await expect(row).toContainText("Approved");
    await expect(page.getByRole("region", { name: "Identity" })).toContainText("merchant");
    await edit.click();
    await field("Type").fill("Café");
    await press("Save");
    await expect(dialog).toBeHidden();
    expect(await stored()).toMatchObject({ type: "Café", approval: true });

    await edit.click();
    await field("Latitude").fill("");
    await field("Longitude").fill("");
    await expect(dialog.getByRole("alert")).toContainText("leaves the directory");
    await press("Save and send to review");
    await expect(row).toContainText("In review");
    expect(await stored()).toMatchObject({ lat: null, lng: null, approval: null });
  });

  await test.step("an approval that comes while the form is open is not undone unwarned", async () => {
    await Promise.all([page.waitForResponse(/\/api\/locations\/\d+$/), edit.click()]);
    await field("City").fill("Oakland");
    await review(true, "", { unnoticed: true });
    await press("Save");
    await expect(dialog.getByRole("alert")).toContainText(["leaves the directory", "Nothing was saved"]);
    expect(await stored()).toMatchObject({ city: "", approval: true });
    await press("Save and send to review");
    await expect(dialog).toBeHidden();
    expect(await stored()).toMatchObject({ city: "Oakland", approval: null });
  });

  await test.step("deleting asks first, by name", async () => {
    await row.getByRole("button", { name: /^Delete/ }).click();
    const question = page.getByRole("alertdialog", { name: `Delete ${name}?` });
    await expect(question.getByRole("button", { name: "Cancel" })).toBeFocused();
    await expectAccessible(page);
    await question.getByRole("button", { name: "Delete location" }).click();
    await expect(page.getByText("No locations yet")).toBeVisible();
    expect(await stored()).toBeUndefined();
  });
});

test("a member edits their profile, and copies a curl command that works", async ({
  page,
  context,
  stack,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await signIn(page, "Demo new member", `${stack.url}/account`);
  await page.getByLabel("Name").fill("Sample Member");
  await page.getByLabel("Email").fill("not an address");
  await page.getByLabel("Email").press("Enter");
  await expect(page.getByLabel("Email")).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("Email").fill("member@example.org");
  await page.getByLabel("Email").press("Enter");
  await expect(page.getByText("Profile saved")).toBeVisible();

  await page.getByRole("button", { name: "Copy my token as a curl command" }).click();
  await expect(page.getByText("Copied curl command")).toBeVisible();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const { stdout } = await promisify(exec)(command, { env: { ...process.env, no_proxy: "*" } });
  expect(JSON.parse(stdout).user).toMatchObject({
    id: stack.sandbox.accounts.member.did,
    contact_email: "member@example.org",
  });
  expect(await page.content()).not.toContain(await storedToken(page));

  await accountMenu(page).press("Enter");
  await expect(page.getByRole("menu")).toContainText("Sample Member");
  await expectAccessible(page);
});
