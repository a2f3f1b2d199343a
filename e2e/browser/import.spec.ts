import iconv from "iconv-lite";
import { apiOf } from "../support/api";
import { expect, expectAccessible, signIn, test } from "../support/browser";

const MARKUP = "<img src=x onerror=alert(1)>";
const FILE = `Fictional merchants
Shop sign;Address;Lat;Lon;Web
Café Niño;1 Main St;37,7749;-122,4194;example.org
${MARKUP};2 Oak St;;;javascript:alert(1)
No Address Deli;;;;
café niño;1 Main St;;;`;

test("an admin previews a file, corrects its columns, and imports it", async ({ page, ownStack }) => {
  const stack = await ownStack({ seed: true });
  const listed = async () => (await apiOf(stack).anonymous.get("/locations?search=cafe nino")).body.locations;
  const main = page.getByRole("main");
  const choose = (name: string, buffer: Buffer) =>
    main.getByLabel(/^Drop|Drop or choose/).setInputFiles({ name, mimeType: "text/csv", buffer });
  await signIn(page, "Demo admin", `${stack.url}/console/locations/import`);

  await choose("old.xls", Buffer.from("d0cf11e0a1b11ae1", "hex"));
  await expect(main.getByRole("alert")).toContainText("Save it as xlsx or CSV");

  await choose("merchants.csv", iconv.encode(FILE, "windows-1252"));
  await expect(main.getByRole("alert")).toHaveText("Choose the column for: Name.");
  await main.getByLabel("Shop sign").selectOption("Name");
  const sample = main.getByRole("table", { name: "First rows" });
  await expect(sample.getByRole("row").nth(1)).toHaveText(/New.*Café Niño.*37\.7749.*https:\/\/example\.org/);
  await expect(sample).toContainText(MARKUP);
  await expect(main.getByRole("table", { name: "Problems" }).getByRole("row")).toContainText([
    /5ErrorAddress: Is required/,
    /Windows-1252/,
    /4WarningWebsite/,
    /6WarningRepeats row 3/,
  ]);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  await expectAccessible(page);

  const button = main.getByRole("button", { name: "Import 2 locations" });
  await expect(button).toBeDisabled();
  await main.getByLabel("Skip the 1 row with errors").check();
  await main.getByLabel("Approve these locations").check();
  await expect(button).toBeEnabled();
  expect(await listed()).toEqual([]);

  // The request is held until the progress bar has been seen.
  await page.route(/import\?skip_invalid/, async (route) => {
    await expect(main.getByRole("progressbar", { name: "Importing 2 locations" })).toBeVisible();
    await route.continue();
  });
  await button.click();
  await expect(main.getByRole("region", { name: "Imported" })).toContainText(
    "New2Updated0Unchanged0Repeated1",
  );
  expect(await listed()).toMatchObject([{ name: "Café Niño", lat: 37.7749 }]);
  await expectAccessible(page);
});
