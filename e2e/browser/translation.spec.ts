import { readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Page } from "@playwright/test";
import { inPackage } from "@/server/package-root";
import { waysIn } from "@/sandbox/ways-in";
import { apiOf } from "../support/api";
import { accountMenu, expect, signIn, signInButton, signOut, test } from "../support/browser";
import { newAddress, newEvent } from "../support/records";

/** As Chrome does once a page has loaded: each text node, now or later, gives way to a <font> element. */
function translate() {
  const swap = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.parentElement.closest("font, script, style, textarea, title, svg"))
        continue;
      text.before(Object.assign(document.createElement("font"), { textContent: text.data }));
      text.remove();
    }
  };
  new MutationObserver(() => setTimeout(swap)).observe(document.body, { childList: true, subtree: true });
  swap();
}

const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).last().click();
const shows = (page: Page, text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible();

test("every page, and its main button, works while the browser translates it", async ({ page, ownStack }) => {
  test.slow();
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const event = await newEvent(api, { codes: 3 });
  const member = await api.member();
  await member.post("/claims", { code: event.codeIds[2], address: newAddress() });
  const visited = new Set<string>();
  async function visit(path: string, id: string | number = "", hash = "") {
    visited.add(path);
    await page.goto(stack.url + path.replace("[id]", String(id)) + hash);
    // Text that is translated before React has taken the page over is simply drawn again.
    await expect(accountMenu(page).or(signInButton(page))).toBeVisible();
    await page.evaluate(translate);
  }

  await visit("/claim", "", `#${event.codeIds[0]}`);
  await signInButton(page).click();
  await waysIn(stack.sandbox.url).signInWithEmail(page, "member@example.org");
  await press(page, "Claim 5 SFLUV");
  await shows(page, "You claimed 5 SFLUV");
  await signOut(page);

  await visit("/");
  await page.getByRole("searchbox").fill("Fogbank");
  await shows(page, /^1 merchant$/);
  await signIn(page, "Demo admin");

  await visit("/merchants/[id]", 1);
  await page.context().grantPermissions(["clipboard-write"]);
  await press(page, /^Copy link/);
  await shows(page, /^Copied/);

  await visit("/signed-in");
  await expect(page).toHaveURL(`${stack.url}/?search=Fogbank`);

  await visit("/account");
  await press(page, "Save profile");
  await shows(page, "Profile saved");

  await visit("/console");
  await page.getByRole("navigation", { name: "Console" }).getByRole("link", { name: "Users" }).click();
  await shows(page, "Demo merchant");

  await visit("/console/users");
  await page.getByLabel("Role").selectOption("admin");
  await expect(page.getByRole("row")).toHaveCount(2);

  await visit("/console/users/[id]", member.did);
  await press(page, "Suspend");
  await press(page, "Suspend");
  await expect(page.getByRole("button", { name: "Restore" })).toBeVisible();

  await visit("/console/locations");
  await press(page, /^Approve(?!d)/);
  await shows(page, /^Approved Wild/);

  await visit("/console/locations/[id]", 1);
  await press(page, "Delete");
  await page
    .getByRole("alertdialog")
    .getByRole("button", { name: /^Delete/ })
    .click();
  await expect(page).toHaveURL(/console\/locations(\?|$)/);

  await visit("/console/locations/import");
  const buffer = Buffer.from("name,address\nFictional Shop,1 Main St");
  await page.locator("input[type=file]").setInputFiles({ name: "shops.csv", mimeType: "text/csv", buffer });
  await press(page, /^Import/);
  await shows(page, /Imported/);

  await visit("/console/events");
  await press(page, "New event");
  await page.getByLabel("Title", { exact: true }).fill("Translated");
  await page.getByLabel("Tokens per code").fill("5");
  await page.getByLabel("Number of codes").fill("2");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Create/ })
    .click();
  await shows(page, "Event created");

  await visit("/console/events/[id]", event.id);
  await press(page, "Add codes");
  await page.getByRole("dialog").getByRole("textbox").fill("2");
  await press(page, "Add codes");
  await shows(page, /odes added/);

  await visit("/console/events/[id]/sheet", event.id);
  await press(page, "Print");
  await shows(page, "Scan to claim");

  await visit("/console/claims");
  await press(page, /^Mark.* paid/);
  await page.getByLabel("Transaction hash").fill(`0x${"ab".repeat(32)}`);
  await page.getByRole("dialog").getByRole("button", { name: /^Mark/ }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await visit("/console/keys");
  await press(page, "New key");
  await page.getByLabel("Name", { exact: true }).fill("Translated");
  await page.getByRole("checkbox").first().check();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Create/ })
    .click();
  await shows(page, /^sfluv_.{40}/);

  await visit("/console/access");
  await visit("/console/roles");
  await press(page, "New role");
  await page.getByLabel("Name", { exact: true }).fill("translator");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Create/ })
    .click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await shows(page, "translator");

  await visit("/console/audit");
  await page.getByLabel("Action").selectOption("key.create");
  await shows(page, "Translated");

  await visit("/console/inspector");
  await page.getByRole("textbox").fill("invalid.token.here");
  await press(page, "Inspect");
  await shows(page, "token_malformed");

  await expect(page.locator("font").first()).toBeAttached();
  const pages = readdirSync(inPackage("app"), { recursive: true, encoding: "utf8" })
    .filter((file) => basename(file) === "page.tsx")
    .map((file) => `/${dirname(file)}`.replace(/\/\(\w+\)/, "") || "/");
  expect([...visited].sort()).toEqual(pages.sort());
});
