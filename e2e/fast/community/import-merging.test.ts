// An import never publishes, merges or overwrites without saying so. All data is fictional.
import { randomUUID } from "node:crypto";
import { expect, test } from "../../support/fast";

const IMPORT = "/admin/locations/import";
const counts = ({ body }) => [body.created, body.updated, body.unchanged, body.duplicates];
const messages = ({ body }, field) =>
  body.warnings.filter((one) => one.field === field).map((one) => one.message);
const find = async (api, tag) => (await api.key.get(`/admin/locations?search=${tag}`)).body.locations;

test("rows are not merged without naming the columns that they differ in", async ({ api }) => {
  const file = "Name,Address,Sector,Phone,Same\nTwin,7 Test St,North,1,x\nTwin,7 Test St,South,2,x";
  const preview = await api.key.post(`${IMPORT}?dry_run=true`, file);
  expect(counts(preview)).toEqual([1, 0, 0, 1]);
  expect(messages(preview, "row")).toEqual([
    'Repeats row 2, so it was left out. They differ in "Sector", "Phone".',
  ]);
  const apart = await api.key.post(`${IMPORT}?dry_run=true&column=address:Address,Sector`, file);
  expect(counts(apart)).toEqual([2, 0, 0, 0]);
});

test("two companies that trade under one name are not merged without naming the columns", async ({ api }) => {
  const file = "Legal name,DBA,Address\nA Inc,Twin,7 Test St\nB Inc,Twin,7 Test St";
  expect(messages(await api.key.post(`${IMPORT}?dry_run=true`, file), "row")).toEqual([
    'Repeats row 2, so it was left out. They differ in "DBA | Legal name".',
  ]);
});

test("a file with no position gets a warning, and one with positions lists them", async ({ api }) => {
  const preview = (file) => api.key.post(`${IMPORT}?dry_run=true`, file);
  expect(messages(await preview("Name,Address\nUnplaced,7 Test St"), "position")).toEqual([
    expect.stringContaining("will not be on the map"),
  ]);
  const { body } = await preview('Name,Address,Where\nPlaced,7 Test St,"37.761, -122.435"');
  expect(body).toMatchObject({
    warnings: [],
    positions: [{ row: 2, name: "Placed", lat: 37.761, lng: -122.435 }],
  });
});

test("approve leaves out a row whose own approval is false", async ({ api }) => {
  const tag = randomUUID();
  const file = `name,address,approval\n${tag} A,7 Test St,true\n${tag} B,7 Test St,FALSE\n${tag} C,7 Test St,`;
  for (let time = 0; time < 2; time++) {
    const done = await api.key.post(`${IMPORT}?approve=true`, file);
    expect(messages(done, "approval")).toEqual(["Is false, so the location was not approved."]);
    expect((await find(api, tag)).map(({ approval }) => approval)).toEqual([true, null, true]);
  }
});

test("an export that a spreadsheet has opened and saved changes nothing", async ({ api }) => {
  const fields = { name: randomUUID(), description: "1/2", tipping_division: "18%", zip: "02139" };
  const { id } = await api.location(await api.member(), fields);
  const saved = `sfluv_id,description,tipping_division,zip\n${id},2-Jan,18.00%,2139`;
  expect(counts(await api.key.post(IMPORT, saved))).toEqual([0, 0, 1, 0]);
  expect(await find(api, fields.name)).toMatchObject([fields]);
});

test.describe("a file that the first release misread", () => {
  // Choosing the columns that it took stores what it stored.
  const misread = (api, file, ...choices) =>
    api.key.post(`${IMPORT}?approve=true&${choices.map((one) => `column=${one}`).join("&")}`, file);

  test("corrects the location that it made, and adds the branch that it merged", async ({ api }) => {
    const tag = randomUUID();
    const file = `Name,House number,Street,Lat,Lng\n${tag},7,Test St,37.761,-122.435\n${tag},410,Test St,37.77,-122.44`;
    await api.key.post(IMPORT, [{ name: tag, street: "Test St", lat: 37.761, lng: -122.435 }]);
    const [{ id }] = await find(api, tag);
    const again = await api.key.post(IMPORT, file);
    expect(counts(again)).toEqual([1, 1, 0, 0]);
    expect(await find(api, tag)).toMatchObject([{ id, street: "7 Test St" }, { street: "410 Test St" }]);
    expect(counts(await api.key.post(IMPORT, file))).toEqual([0, 0, 2, 0]);
  });

  test("takes a respondent's name, email and phone out of public view", async ({ api }) => {
    const tag = randomUUID();
    const file = `Timestamp,Email Address,Name,Phone Number,Name of your business,Business Address
      3/4/2030,home@example.org,Respondent ${tag},415 555 0142,Deli ${tag},7 Test St`;
    await misread(api, file, "name:Name", "email:Email Address", "phone:Phone Number");
    expect(counts(await api.key.post(IMPORT, file))).toEqual([0, 1, 0, 0]);
    expect(await find(api, tag)).toMatchObject([
      { name: `Deli ${tag}`, email: "", phone: "", admin_email: "home@example.org", approval: true },
    ]);
  });

  test("takes them out of view even where the owner's own fill the private fields", async ({ api }) => {
    const tag = randomUUID();
    const file = `Timestamp,Email Address,Owner email,Business name,Business address
      3/4/2030,home@example.org,owner@example.org,${tag},7 Test St`;
    await misread(api, file, "email:Email Address");
    await api.key.post(IMPORT, file);
    expect(await find(api, tag)).toMatchObject([{ email: "", admin_email: "owner@example.org" }]);
  });

  test("warns that a row is new, where it can't be sure", async ({ api }) => {
    const tag = randomUUID();
    await api.key.post(IMPORT, [{ name: tag, street: "Test St", zip: "94114" }]);
    const [{ id }] = await find(api, tag);
    const again = await api.key.post(IMPORT, `Name,House number,Street,Zip\n${tag},7,Test St,94110`);
    expect(counts(again)).toEqual([1, 0, 0, 0]);
    expect(messages(again, "row")).toEqual([expect.stringContaining(`stored it as location ${id}`)]);
  });
});
