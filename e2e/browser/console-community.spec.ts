import { readFileSync } from "node:fs";
import { LocationFields } from "@/lib/community/locations/schemas";
import { apiOf } from "../support/api";
import { expect, signIn, signInButton, test } from "../support/browser";
import { consoleOf, rough } from "../support/console";

test("an admin reviews locations and manages users, and only while they are an admin", async ({
  page,
  newDevice,
  ownStack,
}) => {
  test.slow();
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, open, press, submit, field, expectSound } = consoleOf(page);
  const { accounts } = stack.sandbox;
  const card = (name: string) => page.getByRole("article", { name });
  const onCard = (name: string, button: string) => card(name).getByRole("button", { name: button }).click();
  const member = await newDevice();

  await test.step("a member gets a plain refusal, and their browser asks for no admin data", async () => {
    const asked: string[] = [];
    member.on("request", (request) => asked.push(new URL(request.url()).pathname));
    await signIn(member, "Demo new member", `${stack.url}/console/users`);
    await expect(member.getByRole("heading", { name: "Admins and staff only" })).toBeVisible();
    await expect(member.getByRole("link", { name: "Console" })).toHaveCount(0);
    await consoleOf(member).expectSound();

    await member.getByRole("link", { name: "Go to your account" }).click();
    await member.getByRole("button", { name: "Add a location" }).click();
    await consoleOf(member).field("Name").fill("Sample Noodles");
    await consoleOf(member).field("Street address").fill("1 Sample St");
    await consoleOf(member).submit("Submit for review");
    await expect(member.getByText("In review")).toBeVisible();
    expect(asked).toContain("/api/users");
    expect(asked.filter((path) => /^\/api\/(admin|events)/.test(path))).toEqual([]);
  });

  const owner = await api.member();
  await owner.put("/users", { contact_name: rough("Owner"), contact_phone: rough("Phone") });
  const texts = Object.entries(LocationFields.shape)
    .filter(([name, schema]) => schema.safeParse(rough(name)).success)
    .map(([name]) => [name, rough(name)]);
  const fields = { ...Object.fromEntries(texts), address: undefined, opening_hours: [rough("Hours")] };
  const odd = await api.location(owner, fields, null);
  // The API refuses such links, so this stands for a row that came some other way.
  await stack.sql("UPDATE locations SET website = 'javascript:alert(1)' WHERE id = $1", [odd.id]);

  await test.step("the overview shows what is waiting", async () => {
    await signIn(page, "Demo admin", `${stack.url}/account`);
    await page.getByRole("link", { name: "Console" }).click();
    await expect(main.getByRole("img", { name: /^12 new locations in 30 days/ })).toBeVisible();
    await expectSound();
    await main.getByRole("link", { name: "Waiting for review 3" }).click();
  });

  await test.step("the queue shows every field, as text", async () => {
    for (const [, text] of texts) await expect(card(odd.name)).toContainText(text);
    await expect(card(odd.name)).toContainText("Websitejavascript:alert(1)");
    await expectSound();
  });

  await test.step("an approval lists the location and makes its owner a merchant", async () => {
    await onCard("Sample Noodles", "Approve");
    await expect(card("Sample Noodles")).toHaveCount(0);
    // The second half of a double click lands on whichever card has moved up, and must not approve it.
    await card("Wild Fennel").getByRole("button", { name: "Approve" }).dispatchEvent("click", { detail: 2 });
    await member.reload();
    await expect(member.getByRole("region", { name: "Identity" })).toContainText("merchant");
    await member.getByRole("link", { name: "Directory" }).first().click();
    await expect(member.getByRole("heading", { name: "Your account" })).toHaveCount(0);
    await expect(member.getByRole("listitem").filter({ hasText: "Sample Noodles" })).toBeVisible();
  });

  await test.step("a location that was edited under the reviewer is not approved unseen", async () => {
    const stored = async () => (await owner.get(`/locations/${odd.id}`)).body.location;
    await owner.put("/locations", { id: odd.id, phone: "555 0199" });
    await onCard(odd.name, "Approve");
    await expect(dialog).toHaveAccessibleName("Your approval was not saved");
    await submit("Close");
    await expect(card(odd.name).getByRole("alert")).toContainText("Changed: Phone.");
    await expect(card(odd.name).getByRole("button", { name: "Approve" })).toBeDisabled();
    expect((await stored()).approval).toBeNull();

    await onCard(odd.name, "I have read it");
    await onCard(odd.name, "Reject");
    await field("Note to the owner").fill(rough("Note"));
    await expectSound();
    await submit("Reject location");
    await expect(dialog).toHaveCount(0);
    await expect(card(odd.name)).toHaveCount(0);
    expect(await stored()).toMatchObject({ approval: false, review_note: rough("Note") });
  });

  await test.step("a location is exported, given an owner and deleted", async () => {
    await press("All");
    await expect(main.getByRole("row")).toHaveCount(13);
    await expect(main.getByRole("row", { name: "Wild Fennel" })).toContainText("In review");
    await expectSound();
    for (const format of ["CSV", "GeoJSON"]) {
      const [file] = await Promise.all([page.waitForEvent("download"), press(`Export all as ${format}`)]);
      expect(file.suggestedFilename()).toBe(`locations.${format.toLowerCase()}`);
      expect(readFileSync(await file.path(), "utf8")).toContain("Sample Noodles");
    }

    await main.getByRole("link", { name: odd.name }).click();
    await press("Set owner");
    await expect(dialog).toContainText(rough("Owner"));
    await expectSound();
    await field("Search users").fill("demo merchant");
    await expect(dialog).not.toContainText(rough("Owner"));
    await dialog.getByRole("radio", { name: "Demo merchant" }).check();
    await field("Search users").press("Enter");
    await expectSound();
    await expect(dialog, "Enter in the search box submits nothing").toBeVisible();
    await submit("Set owner");
    await expect(card(odd.name)).toContainText("Owned by Demo merchant");
    await expectSound();

    await press("Delete");
    await expect(dialog).toHaveAccessibleName(`Delete ${odd.name}?`);
    await submit("Delete location");
    await expect(main.getByRole("row")).toHaveCount(12);
  });

  await test.step("the list of users recovers from a failure, pages to its end, and filters by its URL", async () => {
    await stack.sql(
      "INSERT INTO users (id, search_text) SELECT 'did:privy:' || md5(n::text), '' FROM generate_series(1, 50) n",
    );
    await page.route("**/api/admin/users?*", (route) => route.abort(), { times: 1 });
    await open("Users");
    await expect(main.getByRole("alert")).toContainText("could not be reached");
    await press("Try again");
    await press("Show more");
    await expect(main.getByRole("row")).toHaveCount(56);
    await expect(main.getByRole("button", { name: "Show more" })).toHaveCount(0);

    await main.getByRole("searchbox").fill("onerror");
    await expect(main.getByRole("row")).toHaveCount(2);
    await expectSound();
    await main.getByLabel("Role", { exact: true }).selectOption("Voter");
    await expect(page).toHaveURL(/\?search=onerror&role=voter$/);
    await page.reload();
    await expect(main.getByText("No users match")).toBeVisible();
    await expect(main.getByRole("searchbox")).toHaveValue("onerror");
    await main.getByLabel("Role", { exact: true }).selectOption("Any role");
  });

  await test.step("a role is granted and removed, and the user is signed out everywhere", async () => {
    const isVoter = async () => (await owner.get("/users")).body.user.is_voter;
    await main.getByRole("link", { name: rough("Owner") }).click();
    await main.getByLabel("Voter").click();
    await expect(main.getByRole("region", { name: "Identity" })).toContainText("voter");
    expect(await isVoter()).toBe(true);
    await expectSound();
    await main.getByLabel("Voter").click();
    await expect(dialog).toHaveAccessibleName(`Remove the voter role from ${rough("Owner")}?`);
    await expectSound();
    await submit("Remove role");
    await expect.poll(isVoter).toBe(false);

    await press("Sign out everywhere");
    await submit("Sign out everywhere");
    await expect(main.getByText("Not signed in anywhere")).toBeVisible();
    expect((await owner.get("/users")).body.code).toBe("session_revoked");
  });

  await test.step("a suspended user is signed out and told why, and can be restored", async () => {
    await open("Users");
    await main.locator(`a[href$="${encodeURIComponent(accounts.member.did)}"]`).click();
    await press("Suspend");
    // Another admin is quicker. The open dialog must not turn into Restore.
    const act = async (action: string) => {
      await api.key.post(`/admin/users/${accounts.member.did}/${action}`);
      await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
    };
    await act("suspend");
    await expect(page.getByText("This account is suspended")).toBeVisible();
    await act("restore");
    await expect(page.getByText("This account is suspended")).toHaveCount(0);
    await submit("Suspend");
    await expect(main.getByRole("alert")).toContainText("This account is suspended");
    await member.reload();
    await expect(member.getByText("your account is suspended")).toBeVisible();
    await expect(signInButton(member)).toBeVisible();
    await press("Restore");
    await submit("Restore");
    await expect(main.getByRole("button", { name: "Suspend" })).toBeVisible();
  });

  await test.step("the audit log tells it all in sentences, with the values before and after", async () => {
    await open("Audit log");
    const entry = (text: string) => main.getByRole("listitem").filter({ hasText: `Demo admin ${text}` });
    for (const text of [
      "approved Sample Noodles",
      `deleted the location ${odd.name}`,
      `gave the voter role to ${rough("Owner")}`,
      `took the voter role from ${rough("Owner")}`,
      `signed ${rough("Owner")} out everywhere`,
      "made Demo merchant the owner of",
      "suspended did:privy:",
      "restored did:privy:",
    ]) {
      await expect(entry(text)).toBeVisible();
    }
    await entry("rejected").getByRole("button").click();
    await expect(entry("rejected").getByRole("row", { name: "approval" }).getByRole("cell")).toHaveText([
      "approval",
      "none",
      "false",
    ]);
    await expectSound();
    await main.getByLabel("Action").selectOption("User suspended");
    await expect(main.getByRole("listitem")).toHaveCount(2);
    await main.getByLabel("To", { exact: true }).fill("2020-01-01");
    await expect(main.getByText("No entries match")).toBeVisible();
  });

  await test.step("an admin who loses the role stops seeing the data", async () => {
    await api.admin();
    await api.key.put("/admin/users", { user_id: accounts.admin.did, role: "admin", value: false });
    // The console's own periodic check may have closed it already, leaving no link to press.
    await main.getByRole("link", { name: "Users" }).evaluateAll(([link]: HTMLElement[]) => link?.click());
    await expect(main.getByRole("heading", { name: "Admins and staff only" })).toBeVisible();
    await expect(main).not.toContainText("Demo merchant");
    await expect(page.getByRole("link", { name: "Console" })).toHaveCount(0);
  });
});
