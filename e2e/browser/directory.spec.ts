import type { Page } from "@playwright/test";
import { apiOf } from "../support/api";
import { expect, expectAccessible, signIn, test } from "../support/browser";

const search = (page: Page) => page.getByRole("searchbox");
const rows = (page: Page) => page.getByRole("list", { name: "Merchants", exact: true }).getByRole("listitem");
const map = (page: Page) => page.getByRole("group", { name: "Map of merchants" });
const summary = (page: Page) => page.getByRole("status").filter({ hasText: /merchant/ });

test.describe("with 6,005 locations", () => {
  test.beforeAll(async ({ stack }) => {
    // The five that the tests look for come last, on the API's seventh page.
    await stack.sql(`
      INSERT INTO locations (name, type, street, lat, lng, approval, search_text, match_key)
      SELECT *, true, '', '' FROM (
        SELECT 'Stall ' || n, 'Grocery', n || ' Market St', 37.72 + n % 80 * 0.001, -122.49 + n / 80 * 0.0012
        FROM generate_series(1, 6000) n
        UNION ALL VALUES
          ('TROPISUEÑO', 'Café', '75 Lane St', 37.81, -122.41),
          ('Zephyr Van', 'cafe', 'Anywhere', NULL, NULL),
          ('Hall One', 'Hall', '1 Pier St', 37.79, -122.39),
          ('Hall Two', 'Hall', '1 Pier St', 37.79, -122.39),
          ('Hall Three', 'Hall', '1 Pier St', 37.79, -122.39)
      ) made`);
  });
  test.afterAll(({ stack }) => stack.sql("DELETE FROM locations WHERE match_key = ''"));
  test.beforeEach(async ({ page, stack }) => {
    await page.goto(stack.url);
    await expect(summary(page)).toHaveText(/^6,0\d\d merchants$/);
  });

  test("the list reaches the last of them, a cluster opens, and Back keeps both", async ({ page }) => {
    await expect(page.getByText("Street map unavailable")).toBeVisible();
    await expect(page.getByRole("link", { name: "OpenStreetMap" })).toHaveAttribute("href", /\/copyright$/);
    await rows(page).first().getByRole("link").focus();
    await page.keyboard.press("End");
    await expect(rows(page).last()).toContainText(/Zephyr Van.*Not on map/);
    await expect(rows(page).last()).toBeInViewport();
    await expect(rows(page).first().getByRole("link")).toBeFocused();
    expect(await rows(page).count()).toBeLessThan(60);

    const clusters = map(page).getByRole("button", { name: /^[\d,]+ merchants$/ });
    const largest = () =>
      clusters.evaluateAll((all) => Math.max(...all.map((one) => Number(one.ariaLabel.replace(/\D/g, "")))));
    await expect(clusters.first()).toBeVisible();
    const before = await largest();
    await map(page)
      .getByRole("button", { name: `${before.toLocaleString("en")} merchants` })
      .first()
      .click();
    await expect.poll(largest).toBeLessThan(before);

    const zoomed = await largest();
    await rows(page).last().getByRole("link").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Zephyr Van");
    await page.goBack();
    await expect(page.getByRole("link", { name: "Zephyr Van" })).toBeInViewport();
    await expect.poll(largest).toBe(zoomed);
    await expectAccessible(page);
  });

  test("search and type ignore case and accents, and live in the URL", async ({ page }) => {
    await page.getByLabel("Type of merchant").selectOption({ label: "Café (2)" });
    await expect(rows(page)).toHaveText([/TROPISUEÑO/, /Zephyr Van/]);
    await search(page).pressSequentially("lane tropisueno");
    await expect(rows(page)).toHaveText([/TROPISUEÑO/]);
    await expect(page).toHaveURL(/\?type=Caf%C3%A9&search=lane\+tropisueno$/);

    await page.reload();
    await expect(search(page)).toHaveValue("lane tropisueno");
    await expect(map(page).getByRole("button")).toHaveAccessibleName("TROPISUEÑO");
    await rows(page).getByRole("link").click();
    await page.getByRole("link", { name: "All merchants" }).click();
    await expect(page).toHaveURL(/\/\?type=Caf%C3%A9&search=lane\+tropisueno$/);
    await expect(rows(page)).toHaveText([/TROPISUEÑO/]);
    await search(page).fill("%");
    await page.getByRole("button", { name: "Clear filters" }).click();
    await expect(search(page)).toHaveValue("");
    await expect(summary(page)).toHaveText(/^6,0\d\d merchants$/);
  });

  test("a search that is typed before the scripts load is applied", async ({ page, stack }) => {
    let loadScripts;
    const typed = new Promise((resolve) => (loadScripts = resolve));
    await page.route("**/_next/static/**/*.js", (route) => typed.then(() => route.continue()));
    await page.goto(stack.url, { waitUntil: "commit" });
    await search(page).fill("lane street, tropisueno");
    await search(page).blur();
    loadScripts();
    await expect(rows(page)).toHaveText([/TROPISUEÑO/]);
    await expect(search(page)).toHaveValue("lane street, tropisueno");
  });

  test("merchants at the very same point can each be opened, by keyboard alone", async ({ page }) => {
    await search(page).fill("pier hall");
    const cluster = map(page).getByRole("button", { name: "3 merchants", exact: true });
    await expect(map(page).getByRole("button")).toHaveCount(1);
    await cluster.press("Enter");
    const popup = page.getByRole("dialog", { name: "3 merchants here" });
    await expect(popup.getByRole("link")).toHaveText(["Hall One", "Hall Three", "Hall Two"]);
    await page.keyboard.press("Escape");
    await expect(cluster).toBeFocused();

    await page.keyboard.press("Enter");
    await expect(popup).toBeFocused();
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hall One");
    await page.goBack();
    await expect(search(page)).toHaveValue("pier hall");
  });

  test("on a phone, showing a merchant brings the whole map into view", async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 720 });
    await expect(rows(page).first()).toBeVisible();
    await page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    await expect(map(page)).not.toBeInViewport({ ratio: 0.9 });
    await page
      .getByRole("button", { name: /^Show .* on the map/ })
      .nth(3)
      .click();
    await expect(map(page)).toBeInViewport({ ratio: 0.99 });
  });

  test("near me explains a refusal or no fix, then sorts by distance", async ({ page, context }) => {
    const urls: string[] = [];
    page.on("request", (request) => urls.push(request.url()));
    await context.grantPermissions([]);
    await page.getByRole("button", { name: "Near me" }).click();
    await expect(page.getByText("not allowed to see your location")).toBeVisible();

    await context.grantPermissions(["geolocation"]);
    await context.setGeolocation(null);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByText("could not tell where you are")).toBeVisible({ timeout: 30_000 });

    await context.setGeolocation({ latitude: 37.8245, longitude: -122.41 });
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(rows(page).first()).toContainText(/TROPISUEÑO.*St1 mi/);
    await expect(map(page).getByRole("img", { name: "You are here" })).toBeInViewport();
    await expect(page).toHaveURL(/\?near=me$/);
    expect(urls.filter((url) => url.includes("37.82"))).toEqual([]);
  });
});

test("an approved merchant, and no other, has a page with hours and directions", async ({ page, stack }) => {
  const api = apiOf(stack);
  const owner = await api.member();
  const fields = { lat: 37.78, lng: -122.41, website: "example.org", phone: "+1 415 555 0100" };
  const shop = await api.location(owner, { ...fields, opening_hours: ["Monday: 9:00 to 17:00"] });
  await page.goto(`${stack.url}/?search=${shop.name}`);
  await page.getByRole("button", { name: `Show ${shop.name} on the map` }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("link", { name: "Hours and details" }).click();

  const link = (name: string) => page.getByRole("link", { name });
  await expect(page).toHaveURL(`${stack.url}/merchants/${shop.id}`);
  await expect(page).toHaveTitle(`${shop.name} · SFLUV`);
  await expect(page.getByRole("region", { name: "Opening hours" })).toContainText("Monday 9:00 to 17:00");
  await expect(link("Directions")).toHaveAttribute("href", /destination=37.78%2C-122.41$/);
  await expect(link("example.org")).toHaveAttribute("href", "https://example.org");
  await expect(link("555 0100")).toHaveAttribute("href", "tel:+14155550100");
  await expect(page.getByRole("group", { name: `Map of ${shop.name}` })).toBeVisible();
  await expectAccessible(page);

  const unplaced = await api.location(owner);
  await page.goto(`${stack.url}/merchants/${unplaced.id}`);
  await expect(link("Directions")).toHaveAttribute("href", /destination=1\+Main\+St$/);
  await expect(page).toHaveTitle(`${unplaced.name} · SFLUV`);
  await expect(page.locator("title")).toHaveCount(1);
  for (const id of [(await api.location(owner, {}, null)).id, 2147483648, "user"]) {
    await page.goto(`${stack.url}/merchants/${id}`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(/not found/);
    await expect(page).toHaveTitle(/not found/);
  }
});

test("markup and javascript: links stay text in the list, map and page", async ({ page, ownStack }) => {
  const markup = `<img src=x id=planted onerror="throw 1">`;
  const script = "javascript:alert(1)";
  const stack = await ownStack({ env: { MAP_ATTRIBUTION: markup } });
  await stack.sql(
    `INSERT INTO locations (name, description, type, street, city, state, zip, opening_hours, phone, email,
       website, maps_page, image_url, lat, lng, approval, search_text, match_key)
     SELECT $1::text, $1, $1, $1, $1, $1, $1, ARRAY[$1], $2::text, $2, $2, $2, $2, lat, -122.4, true, '', ''
     FROM unnest(ARRAY[37.7, 37.7, 37.8]) lat`,
    [markup, script],
  );
  const planted = page.locator("#planted, [href*='javascript:'], [src*='javascript:']");

  await page.goto(stack.url);
  await expect(rows(page).first()).toContainText(markup);
  await expect(page.getByText(`Street map unavailable · ${markup}`)).toBeVisible();
  await map(page).getByRole("button", { name: markup }).click();
  await expect(page.getByRole("dialog").getByRole("heading")).toHaveText(markup);
  await expect(planted).toHaveCount(0);
  await page.reload();
  await map(page).getByRole("button", { name: "2 merchants" }).click();
  await expect(page.getByRole("dialog").getByRole("link")).toHaveText([markup, markup]);
  await expect(planted).toHaveCount(0);

  await page.getByRole("dialog").getByRole("link").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(page.getByText(script, { exact: true })).toHaveCount(4);
  await expect(planted).toHaveCount(0);
});

test("the configured tiles are shown, and a failed list can be tried again", async ({ page, ownStack }) => {
  const stack = await ownStack({ env: { MAP_TILE_URL: "https://tiles.example.org/{z}/{x}/{y}.png" } });
  await page.route("https://tiles.example.org/**", (route) => route.fulfill({ path: "app/icon.svg" }));
  await page.route("**/api/locations", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(stack.url);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("No merchants yet")).toBeVisible();
  await expect(map(page).locator(".leaflet-tile-loaded").first()).toBeVisible();
  await expect(page.getByText("Street map unavailable")).toHaveCount(0);
});

test("the location form's pin and its coordinates follow each other", async ({ page, stack }) => {
  await signIn(page, "Demo new member", `${stack.url}/account`);
  await page.getByRole("button", { name: "Add a location" }).click();
  const picker = page.getByRole("group", { name: "Map for placing the pin" });
  const pin = picker.locator(".cursor-move > span");
  const [latitude, longitude] = [page.getByLabel("Latitude"), page.getByLabel("Longitude")];

  await picker.click();
  await expect(latitude).toHaveValue(/^37\.76\d*$/);
  await expect(longitude).toHaveValue(/^-122\.4[34]\d*$/);
  await pin.dragTo(picker, { targetPosition: { x: 60, y: 60 }, steps: 5 });
  await expect(longitude).toHaveValue(/^-122\.5\d*$/);

  await latitude.fill("52.52");
  await longitude.fill("13.405");
  await expect(pin).toBeInViewport();
  await longitude.fill("");
  await expect(pin).toHaveCount(0);
  await picker.press("Enter");
  await expect(longitude).toHaveValue(/^13\.40\d*$/);
  await expect(pin).toBeInViewport();
});
