import { apiOf, outcome } from "../support/api";
import { expect, signIn, storedToken, test } from "../support/browser";
import { addAuthenticator, consoleOf, rough } from "../support/console";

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
    await expect(tabs).toHaveText(["Events", "Claims", "Your access", "Token inspector"]);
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

test("an admin makes a support role, whose holder suspends a member and can do nothing else", async ({
  page,
  newDevice,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { organizer, merchant } = stack.sandbox.accounts;
  const setScopes = (...scopes: string[]) => api.key.put("/admin/roles/support", { scopes });
  const member = async () => (await api.key.get(`/admin/users/${merchant.did}`)).body.user;
  await api.key.put("/admin/users", { user_id: organizer.did, role: "organizer", value: false });

  const admin = consoleOf(page);
  await signIn(page, "Demo admin", `${stack.url}/console/roles`);
  await admin.press("New role");
  await admin.submit("Create role");
  await expect(admin.field("Name")).toHaveAccessibleDescription("Is required.");
  await admin.field("Name").fill("support");
  await expect(admin.dialog.getByRole("checkbox").first()).toHaveAccessibleName("users:suspend");
  await admin.field("users:suspend").check();
  await admin.submit("Create role");
  await expect(admin.dialog).toHaveCount(0);
  await admin.open("Users");
  await admin.main.getByRole("link", { name: organizer.label }).click();
  await admin.main.getByRole("checkbox", { name: "Support" }).click();
  await admin.submit("Grant role");
  await expect(admin.dialog).toHaveCount(0);

  const device = await newDevice();
  const staff = consoleOf(device);
  const tabs = device.getByRole("navigation", { name: "Console" }).getByRole("link");
  await device.clock.install();
  await signIn(device, "Demo organizer", `${stack.url}/console`);

  await test.step("they suspend a member by ID, and are offered nothing more", async () => {
    await expect(tabs).toHaveText(["Your access", "Token inspector"]);
    await expect(staff.main.getByRole("region", { name: "Change a member" }).getByRole("button")).toHaveText([
      "Suspend",
      "Restore",
      "Sign out everywhere",
    ]);
    await staff.expectSound();
    await staff.press("Suspend");
    await staff.field("User ID").fill("did:privy:nobody");
    await staff.submit("Suspend");
    await expect(staff.field("User ID")).toHaveAccessibleDescription(/No member has this ID/);
    await staff.field("User ID").fill(` ${merchant.did} `);
    await staff.submit("Suspend");
    await expect(staff.dialog).toHaveCount(0);
    expect((await member()).suspended).toBe(true);
    const token = api.as({ "Access-Token": await storedToken(device) });
    const answers = [
      await token.get("/admin/users"),
      await token.put("/admin/users", { user_id: organizer.did, role: "voter", value: true }),
    ];
    expect(answers.map(outcome)).toEqual(["403 scope_required", "403 scope_required"]);
  });

  await test.step("their open console follows a wider role, which can't change their own roles", async () => {
    await setScopes("users:read", "users:write");
    await device.clock.fastForward(30_000);
    await staff.open("Users");
    await staff.main.getByRole("link", { name: organizer.label }).click();
    await expect(staff.main).toContainText("Only an admin can change the roles of staff");
    await expect(staff.main.getByRole("checkbox")).toHaveCount(0);
    await staff.open("Users");
    await staff.main.getByRole("link", { name: merchant.label }).click();
    await expect(staff.main.getByRole("checkbox", { name: "Voter" })).toBeVisible();
    await staff.press("Restore");
  });

  await test.step("it follows a narrower one too, drops the member's details, and sends no token to find out", async () => {
    const withToken = [];
    device.on("request", (request) => request.headers()["access-token"] && withToken.push(request.url()));
    await setScopes("grant:voter");
    await device.clock.fastForward(30_000);
    await expect(tabs).toHaveText(["Your access", "Token inspector"]);
    await expect(device.locator("body")).not.toContainText(merchant.label);
    expect(withToken).toEqual([]);
    await staff.open("Your access");
    await staff.press("Grant role");
    await staff.field("User ID").fill(merchant.did);
    await staff.submit("Grant role");
    await expect(staff.dialog).toHaveCount(0);
    expect((await member()).roles).toContain("voter");
  });
});

test("an admin's older page can't undo or miss another admin's change to a role", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, open, press, submit, field } = consoleOf(page);
  const { did } = stack.sandbox.accounts.merchant;
  const memberPage = `${stack.url}/console/users/${did}`;
  const define = (name: string, ...scopes: string[]) => api.key.put(`/admin/roles/${name}`, { scopes });
  const stored = async (name: string) =>
    (await api.key.get("/admin/roles")).body.find((role) => role.name === name);
  await define("support", "users:read", "users:suspend", "grant:voter", "app:reports");
  // The picker doesn't offer grant:voter, and must keep it all the same.
  await define("voter", "metrics:read");
  await signIn(page, "Demo admin", `${stack.url}/console/roles`);

  await test.step("a description doesn't bring back a scope", async () => {
    await press("Edit support");
    await field("Description").fill("Answers members");
    await define("support", "users:suspend", "grant:voter", "app:reports");
    await submit("Save role");
    await expect(dialog.getByRole("alert")).toContainText("Nothing was saved");
    await expect(field("users:read")).not.toBeChecked();
    await field("Your own app’s scopes").fill("app:reports admin");
    await submit("Save role");
    await expect(dialog).toContainText("“admin” must be app:");
    await field("Your own app’s scopes").fill("app:reports app:tickets");
    await submit("Save role");
    await expect(dialog).toHaveCount(0);
    expect(await stored("support")).toMatchObject({
      description: "Answers members",
      scopes: ["users:suspend", "app:reports", "app:tickets", "grant:voter"],
    });
  });

  await test.step("nor does adding another scope", async () => {
    await press("Edit support");
    await field("audit:read").check();
    await field("Your own app’s scopes").fill("app:reports app:tickets app:chat");
    await define("support", "grant:voter", "app:tickets");
    await submit("Save role");
    await expect(dialog.getByRole("alert")).toContainText("Nothing was saved");
    await expect(field("users:suspend")).not.toBeChecked();
    await submit("Save role");
    await expect(dialog).toHaveCount(0);
    expect((await stored("support")).scopes).toEqual([
      "audit:read",
      "app:chat",
      "app:tickets",
      "grant:voter",
    ]);
  });

  await test.step("a new role doesn't replace one that has just taken its name", async () => {
    await press("New role");
    await field("Name").fill("editor");
    await define("editor", "app:edit");
    await submit("Create role");
    await expect(field("Name")).toHaveAccessibleDescription(/A role has this name/);
    await submit("Cancel");
    expect((await stored("editor")).scopes).toEqual(["app:edit"]);
  });

  await test.step("granting a role that has gained scopes asks first", async () => {
    await define("editor");
    await page.goto(memberPage);
    await expect(main.getByRole("checkbox", { name: "Editor" })).toBeVisible();
    await define("editor", "audit:read");
    await main.getByRole("checkbox", { name: "Editor" }).click();
    await expect(dialog).toContainText("Read the audit log");
    expect((await api.key.get("/admin/users?role=editor")).body).toEqual([]);
    await submit("Grant role");
    await expect(dialog).toHaveCount(0);
  });

  await test.step("a role that can't be deleted leads to its holders", async () => {
    await open("Roles");
    await press("Delete editor");
    await submit("Delete role");
    await dialog.getByRole("link", { name: "See holders" }).click();
    await expect(main.getByRole("table").getByRole("link")).toHaveText(["Demo merchant"]);
  });

  await test.step("a deleted account is offered no role", async () => {
    await api.key.delete(`/admin/users/${did}`);
    await page.goto(memberPage);
    await expect(main).toContainText("A deleted account can’t be given a role");
    await expect(main.getByText("Loading", { exact: true })).toHaveCount(0);
    await expect(main.getByRole("checkbox")).toHaveCount(0);
  });
});

test("staff with only app scopes have no console, and keep their passkey on their account page", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, press, submit } = consoleOf(page);
  await api.key.put("/admin/roles/organizer", { scopes: ["app:reports"] });
  await addAuthenticator(page);
  await signIn(page, "Demo organizer", `${stack.publicUrl}/account`);

  await press("Add a passkey");
  await submit("Add passkey");
  await expect(page.getByRole("link", { name: "Console" })).toHaveCount(0);
  await press("Unlock");
  await expect(main).toContainText("Unlocked with your passkey");

  await api.key.put("/admin/roles/organizer", { scopes: [] });
  await page.reload();
  await expect(main).toContainText("None of your roles needs one");
  await press("Remove This device");
  await submit("Remove passkey");
  await expect(dialog).toHaveCount(0);
  await expect(main.getByRole("region", { name: "Passkeys" })).toHaveCount(0);
});
