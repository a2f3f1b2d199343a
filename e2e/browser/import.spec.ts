import iconv from "iconv-lite";
import { apiOf } from "../support/api";
import { expect, expectAccessible, signIn, test } from "../support/browser";
import { consoleOf } from "../support/console";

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

  await choose("russian.csv", iconv.encode("name,address\nПекарня,1 Main St", "windows-1251"));
  await expect(main.getByRole("alert")).toContainText("Choose its “Text encoding”");
  await main.getByLabel("Text encoding").selectOption("Cyrillic");
  await expect(main.getByRole("list", { name: "Changes" })).toContainText("Пекарня");

  await choose("merchants.csv", iconv.encode(FILE, "windows-1252"));
  await expect(main.getByRole("alert")).toHaveText("Choose the column for: Name.");
  await main.getByLabel("Name", { exact: true }).selectOption("Shop sign");
  const sample = main.getByRole("table", { name: "First rows" });
  await expect(sample.getByRole("row").nth(1)).toHaveText(/New.*Café Niño.*37\.7749.*https:\/\/example\.org/);
  await expect(sample).toContainText(MARKUP);
  await expect(main.getByRole("table", { name: "Problems" }).getByRole("row")).toContainText([
    /Windows-1252/,
    /1 of the 2 new locations/,
    /5ErrorAddress: Is required/,
    /4WarningWebsite/,
    /6WarningRepeats row 3/,
  ]);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  await expectAccessible(page);

  await main.getByRole("button", { name: "Leave out row 6" }).click();
  await expect(main.getByRole("region", { name: "Preview" })).toContainText(/Repeated0.*Left out1/);
  await main.getByRole("button", { name: "Put back row 6" }).click();

  const button = main.getByRole("button", { name: "Import 2 locations" });
  await expect(button).toBeDisabled();
  await main.getByLabel("Skip the 1 row with errors").check();
  await main.getByLabel("Approve these locations").check();
  await expect(button).toBeEnabled();
  expect(await listed()).toEqual([]);

  // The request is held until the progress bar has been seen.
  await page.route(/import\?if_plan/, async (route) => {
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

const SIGN_UPS = `Name,Sign,Aa,Street,Bb,Business phone,Contact last name,Coordinates
Example Holdings,Fog Bakery,12,Main St,Unit 4,415-555-0199,Example,"37.76, -122.42"
Plain Books,,7,Oak St,,415-555-0198,Sample,"37.78, -122.44"
Lost Deli,,9,Elm St,,415-555-0197,Instance,"37.77, 122.43"`;

test("an admin joins columns, and sees a row as the public will and the positions on a map", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const { main, press, expectSound } = consoleOf(page);
  const control = (label: string) => main.getByRole("combobox", { name: label, exact: true });
  const choose = (label: string, option: string) => control(label).selectOption({ label: option });
  const upload = (text: string) =>
    main
      .getByLabel(/^Drop|Drop or choose/)
      .setInputFiles({ name: "shops.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  async function addColumn(field: string, place: number, join: string, header: string) {
    await press(`${field}: add a column`);
    await expect(control(`${field}: how column ${place} joins`)).toBeFocused();
    await choose(`${field}: how column ${place} joins`, join);
    await choose(`${field}: column ${place}`, header);
  }
  const publicPage = main.getByRole("group", { name: "Public page" });
  const privateFields = main.getByRole("group", { name: "Private fields" });
  await signIn(page, "Demo admin", `${stack.url}/console/locations/import`);

  await test.step("a guess of several columns is shown, and a file with no position is warned of", async () => {
    await upload("Name,House number,Street\nFog Bakery,12,Main St");
    await expect(control("Address").locator(":checked")).toHaveText("House number");
    await expect(control("Address: column 2").locator(":checked")).toHaveText("Street");
    await expect(publicPage).toContainText(/12 Main St.*Not on the map yet/);
    await expect(main.getByRole("table", { name: "Problems" })).toContainText("Latitude and longitude");
    await press("Address: remove column 2");
    await expect(control("Address: column 2")).toHaveCount(0);
    await expect(main.getByText("Columns with values that were not read: Street")).toBeVisible();
  });

  await test.step("columns are joined by a space, by a comma and as a fallback", async () => {
    await upload(SIGN_UPS);
    await expect(control("Latitude and longitude").locator(":checked")).toHaveText("Coordinates");
    await choose("Name", "Sign");
    await addColumn("Name", 2, "If blank, use", "Name");
    await choose("Address", "Aa");
    await addColumn("Address", 2, "Space, then", "Street");
    await addColumn("Address", 3, "Comma, then", "Bb");
    await expect(publicPage.getByRole("heading", { name: "Fog Bakery" })).toBeVisible();
    await expect(publicPage).toContainText("12 Main St, Unit 4");
  });

  await test.step("a column moves from a public field to a private one", async () => {
    await expect(publicPage).toContainText("415-555-0199");
    await choose("Another field", "Contact's phone");
    await press("Add field");
    await expect(control("Contact's phone")).toBeFocused();
    await choose("Contact's phone", "Business phone");
    await expect(privateFields).toContainText(/^\s*Private.*Example.*415-555-0199/);
    await expect(publicPage).not.toContainText(/415-555-0199|Example/);
  });

  const positions = main.getByRole("region", { name: "Positions" });
  await expect(positions.getByRole("img", { name: /^Row \d/ })).toHaveCount(3);
  await expect(positions.getByRole("alert")).toHaveText(
    "Far from the others: row 4, Lost Deli (37.77, 122.43).",
  );
  await expectSound();
  await page.setViewportSize({ width: 375, height: 720 });
  await positions.scrollIntoViewIfNeeded();
  for (const dot of await positions.getByRole("img", { name: /^Row \d/ }).all())
    await expect(dot).toBeInViewport();
  await choose("Row to show", "Row 3: Plain Books");
  await expect(publicPage).toContainText(/Plain Books.*7 Oak St/);

  await press("Import 3 locations");
  await expect(main.getByRole("region", { name: "Imported" })).toContainText("New3");
  expect((await apiOf(stack).key.get("/admin/locations?search=Fog Bakery")).body.locations).toMatchObject([
    { street: "12 Main St, Unit 4", phone: "", contact_phone: "415-555-0199", lat: 37.76, lng: -122.42 },
  ]);

  await test.step("the corrections are remembered for those headers, until they are forgotten", async () => {
    await page.reload();
    await upload(SIGN_UPS);
    await expect(main.getByRole("region", { name: "Preview" })).toContainText("New0Updated0Unchanged3");
    await press("Forget my corrections");
    await expect(main.getByRole("region", { name: "Preview" })).toContainText("New3");
  });

  await test.step("the longitude stays when the latitude is chosen, and advice names the page's controls", async () => {
    await upload(
      "Company,Owner name,Address,Phone,X,Y,North\nDeli,An Owner,7 Test St,555 0142,-122.4,37.7,37.8",
    );
    await choose("Latitude", "North");
    await expect(positions).toContainText("37.80, -122.40");
    await expect(control("Longitude").locator(":checked")).toHaveText("X");
    await expect(main.getByRole("table", { name: "Problems" })).toContainText(
      "choose that column for “Phone”",
    );
    await expect(main).not.toContainText("column=");
    await choose("Phone", "Phone");
    await expect(publicPage).toContainText("555 0142");
  });

  await test.step("an export's preview has old beside new, its conflicts, and what would be published", async () => {
    const api = apiOf(stack);
    const owner = await api.member();
    const edited = await api.location(owner, { name: "Edited Since", phone: "555 0100" });
    const deleted = await api.location(owner, { name: "Deleted Since" });
    const { body } = await api.key.get("/admin/locations/export");
    await owner.put("/locations", { id: edited.id, phone: "555 0111" });
    await owner.delete(`/locations/${deleted.id}`);
    await upload(body.replace("7 Oak St", "70 Oak St"));
    await expect(main.getByRole("list", { name: "Changes" }).getByRole("listitem")).toHaveText([
      /Edited SinceIn conflict.*PhoneNow: 555 0111In the file: 555 0100/,
      /Deleted SinceIn conflictDeleted since the export/,
      /Plain BooksUpdatedLeave outAddressNow: 7 Oak StIn the file: 70 Oak St/,
    ]);
    await main.getByLabel("Approve these locations").check();
    await expect(main.getByText(/From the review queue: .*Lost Deli/)).toBeVisible();
    await expectSound();
    await main.getByLabel("Approve these locations").uncheck();
    await main.getByLabel("Overwrite newer changes").check();
    await press("Import 3 locations");
    await expect(main.getByRole("region", { name: "Imported" })).toContainText("New1Updated2");
  });
});

test("an import stores only what was previewed, less the rows that are left out", async ({
  page,
  ownStack,
}) => {
  const stack = await ownStack({ seed: true });
  const api = apiOf(stack);
  const { main, press, expectSound } = consoleOf(page);
  const owner = await api.member();
  const shops = [];
  for (const name of ["First", "Second", "Third"])
    shops.push(await api.location(owner, { name, phone: "555 0100" }));
  const rows = shops.map(({ id, revision }) => `${id},555 0100,${revision}`);
  const buffer = Buffer.from(["sfluv_id,phone,revision", ...rows].join("\n"));
  const upload = () =>
    main
      .getByLabel(/^Drop|Drop or choose/)
      .setInputFiles({ name: "shops.csv", mimeType: "text/csv", buffer });
  const save = ({ id }) => owner.put("/locations", { id, phone: "555 0111" });
  const phones = () =>
    Promise.all(
      shops.map(async ({ id }) => (await api.anonymous.get(`/locations/${id}`)).body.location.phone),
    );
  const changes = main.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await save(shops[0]);
  await save(shops[1]);
  await signIn(page, "Demo admin", `${stack.url}/console/locations/import`);

  await test.step("leaving out the revision column is not remembered, even from an earlier visit", async () => {
    await upload();
    await main.getByLabel("Revision", { exact: true }).selectOption("Leave out");
    await expect(changes).toHaveText([/FirstUpdated/, /SecondUpdated/]);
    expect(await page.evaluate(() => localStorage.getItem("sfluv:import-columns"))).toContain(",{}]");
    await page.evaluate(() => {
      const key = "sfluv:import-columns";
      localStorage.setItem(key, localStorage.getItem(key).replace("{}", '{"revision":""}'));
    });
    await upload();
    await expect(main.getByText(/would store nothing. For the 2 rows in conflict/)).toBeVisible();
  });

  await main.getByLabel("Overwrite newer changes").check();
  await expect(changes).toHaveText([/FirstIn conflict.*overwritten/, /SecondIn conflict.*overwritten/]);
  await changes.getByRole("button", { name: "Leave out row 3" }).click();
  await expect(changes).toHaveText([/First/]);
  await expect(main.getByRole("list", { name: "Rows left out" })).toContainText("Row 3Second");

  await save(shops[2]);
  await press("Import 1 location");
  await expect(main.getByRole("alert")).toContainText("Nothing was stored");
  await expect(changes).toHaveText([/FirstIn conflict/, /ThirdIn conflict/]);
  await expect(page.getByText("Imported the file")).toHaveCount(0);
  expect(await phones()).toEqual(["555 0111", "555 0111", "555 0111"]);
  await expectSound();

  await changes.getByRole("button", { name: "Leave out row 4" }).click();
  await expect(changes).toHaveText([/First/]);
  await press("Import 1 location");
  await expect(main.getByRole("region", { name: "Imported" })).toContainText(/Updated1.*Left out2/);
  expect(await phones()).toEqual(["555 0100", "555 0111", "555 0111"]);
});
