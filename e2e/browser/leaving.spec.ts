import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { apiOf } from "../support/api";
import {
  chooseWallet,
  expect,
  expectAccessible,
  signIn,
  signInButton,
  storedToken,
  test,
} from "../support/browser";
import { consoleOf } from "../support/console";
import { finishSfluv } from "../support/finish";
import { newAddress, newEvent } from "../support/records";

async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), consoleOf(page).press(button)]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

test("a member downloads their data and deletes their account, and an admin does both for another", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, dialog, press, submit } = consoleOf(page);
  await signIn(page, "Demo merchant", `${stack.url}/account`);
  const code = (await newEvent(api)).codeIds[0];
  await api.as({ "Access-Token": await storedToken(page) }).post("/claims", { code, address: newAddress() });
  expect((await downloaded(page, "Download my data")).user.contact_name).toBe("Demo merchant");

  await stack.sql("UPDATE sessions SET created_at = now() - interval '11 minutes'");
  await press("Delete my account");
  await expect(dialog).toContainText("needs a sign-in from the last 10 minutes");
  await expectAccessible(page);
  await submit("Sign in again");
  await chooseWallet(page, "Demo merchant");
  await press("Delete my account");
  await expect(dialog).toContainText("your wallet and its funds");
  await expect(dialog.getByRole("alert")).toContainText("Not yet paid: 5 SFLUV from Clean-up");
  await expectAccessible(page);
  await submit("Delete account");
  await expect(signInButton(page)).toBeVisible();
  await expect(main.getByRole("alert")).toContainText("Your account has been deleted");

  const [writer, caller] = [await api.member(), await api.member()];
  for (const member of [writer, caller]) await member.put("/users", { contact_name: "Fictional leaver" });
  await signIn(page, "Demo admin", `${stack.url}/console/users/${writer.did}`);
  expect((await downloaded(page, "Download their data")).user.id).toBe(writer.did);
  await press("Delete their account");
  await expect(dialog).toContainText("No claim is waiting to be paid");
  await submit("Delete account");
  await expect(main).not.toContainText("Fictional leaver");
  await consoleOf(page).open("Audit log");
  await expect(main).toContainText("deleted their account");
  await expect(main).toContainText("signed in (details erased)");

  const users = (...args: string[]) =>
    finishSfluv(["users", ...args], { env: { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey } });
  expect((await users("delete", caller.did)).stderr).toContain("Add --yes");
  expect(JSON.parse((await users("export", caller.did, "-")).stdout).user.contact_name).toBe(
    "Fictional leaver",
  );
  expect((await users("delete", caller.did, "--yes")).status).toBe(0);
  expect((await api.key.get("/admin/users?search=leaver")).body).toEqual([]);
});
