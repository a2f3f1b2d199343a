import { apiOf, outcome } from "../support/api";
import { expect, signIn, storedToken, test } from "../support/browser";
import { consoleOf, rough } from "../support/console";

test("an admin makes an organizer, who prints an event's codes and can reach nothing else", async ({
  page,
  newDevice,
  ownStack,
}) => {
  test.slow();
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { organizer } = stack.sandbox.accounts;
  const admin = consoleOf(page);
  // As in a new deployment, and not as in the demo.
  await api.key.put("/admin/roles/organizer", { scopes: [] });
  await api.key.put("/admin/users", { user_id: organizer.did, role: "organizer", value: false });
  await api.key.put("/admin/users", {
    user_id: stack.sandbox.accounts.merchant.did,
    role: "organizer",
    value: true,
  });
  await signIn(page, "Demo admin", `${stack.url}/console/roles`);

  await test.step("the admin sees who gains the scopes, and grants the role", async () => {
    await admin.press("Edit organizer");
    await admin.field("Description").fill(rough("Runs events"));
    for (const scope of ["events:read", "events:write"]) await admin.field(scope).check();
    await expect(admin.dialog.getByRole("region", { name: "Who gains" })).toContainText("Demo merchant");
    await admin.expectSound();
    await admin.submit("Save role");
    await admin.press("New role");
    await admin.field("Name").fill("voter");
    await admin.submit("Create role");
    await expect(admin.dialog).toContainText("A role has this name");
    await admin.field("Name").fill("editor");
    await admin.submit("Create role");
    await expect(admin.main.getByRole("link", { name: "editor" })).toBeVisible();
    await admin.expectSound();
    await admin.press("Delete editor");
    await admin.submit("Delete role");
    await expect(admin.main.getByRole("link", { name: "editor" })).toBeHidden();

    await admin.open("Users");
    await admin.main.getByRole("link", { name: organizer.label }).click();
    await admin.main.getByRole("checkbox", { name: "Organizer" }).click();
    await expect(admin.dialog).toContainText("Create and change events");
    await admin.submit("Grant role");
    await expect(admin.main.getByRole("checkbox", { name: "Organizer" })).toBeChecked();
  });

  const device = await newDevice();
  const staff = consoleOf(device);
  const tabs = device.getByRole("navigation", { name: "Console" }).getByRole("link");
  const refused = [];
  device.on("response", (response) => response.status() === 403 && refused.push(response.url()));
  await signIn(device, "Demo organizer", `${(await stack.startInstance()).url}/console`);

  await test.step("on another instance, they create an event and print its codes", async () => {
    await expect(tabs).toHaveText(["Events", "Claims", "Token inspector"]);
    await staff.press("New event");
    await staff.field("Title").fill("Fictional clean-up");
    await staff.field("Tokens per code").fill("5");
    await staff.field("Number of codes").fill("3");
    await staff.submit("Create event");
    await staff.main.getByRole("link", { name: "QR codes" }).click();
    await expect(staff.main.getByRole("img", { name: /^Code \d/ })).toHaveCount(3);
  });

  await test.step("no other page asks for anything, and the API would refuse", async () => {
    for (const section of ["users", "keys", "locations/import"]) {
      await device.goto(new URL(`/console/${section}`, device.url()).href);
      await expect(staff.main.getByRole("heading", { name: "Your roles don’t open this" })).toBeVisible();
    }
    await staff.expectSound();
    expect(refused).toEqual([]);
    const token = api.as({ "Access-Token": await storedToken(device) });
    expect(outcome(await token.get("/admin/users"))).toBe("403 scope_required");
  });

  await test.step("a scope that is taken away holds at their next request, and its buttons go", async () => {
    await staff.open("Events");
    await staff.main.getByRole("link", { name: "Fictional clean-up" }).click();
    await staff.press("Add codes");
    await staff.field("How many").fill("1");
    await api.key.put("/admin/roles/organizer", { scopes: ["events:read"] });
    await staff.submit("Add codes");
    await expect(device.locator("main").getByText("Add codes")).toHaveCount(0);
    await expect(staff.dialog.getByRole("alert")).toContainText("needs the events:write scope");
    await staff.submit("Cancel");
    await expect(staff.main.getByRole("button", { name: /^(Add codes|Edit|Delete)$/ })).toHaveCount(0);
    await expect(staff.main.getByRole("link", { name: "QR codes" })).toBeVisible();
    expect([refused.length, (await api.key.get("/events")).body[0].codes]).toEqual([1, 3]);
  });
});
