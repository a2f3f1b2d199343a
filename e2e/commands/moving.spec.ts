import { type Api, apiOf, expect, newDid, test } from "../support/api";
import { finishSfluv } from "../support/finish";

async function cli({ stack }: Api, args: string[], input?: string) {
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: stack.adminKey };
  const { status, stdout, stderr } = await finishSfluv(args, { env, input });
  expect(status, stderr).toBe(0);
  return stdout;
}

async function contents({ key }: Api) {
  const users = (await key.get("/admin/users?count=1000")).body;
  const { locations } = (await key.get("/admin/locations?count=1000")).body;
  return {
    users: Object.fromEntries(users.map((user) => [user.id, { ...user, created_at: 0 }])),
    locations: locations.map((location) => ({ ...location, id: 0, revision: 0, created_at: 0 })),
  };
}

test("an empty deployment gets the same roles, owners and verdicts, from each format and in either order", async ({
  ownStack,
}) => {
  const source = apiOf(await ownStack());
  const [owner, demoted, rival] = [await source.member(), await source.member(), await source.member()];
  await source.admin();
  await owner.put("/users", { contact_name: "Zoë", contact_email: "zoe@example.org" });
  await source.key.delete(`/locations/${(await source.location(owner)).id}`);
  const twin = {
    ...{ name: "=Café", lat: 37.7, lng: -122.4, zip: "02134", opening_hours: ["Mon 9-5", "Tue 9-5"] },
    ...{
      email: "shop@example.org",
      phone: "555 0100",
      admin_email: "own@example.org",
      contact_firstname: "Zoë",
    },
  };
  await source.location(rival, twin, null);
  await source.location(owner, twin);
  await source.location(owner, { ...twin, description: "Upstairs" });
  const { id } = await source.location(owner, twin, false);
  await source.key.put("/admin/locations", { id, review_note: "A copy." });
  await source.location(demoted);
  await source.key.post("/admin/locations/import?approve=true", "name,address\nNobody's,2 Oak St");
  await source.key.put("/admin/users", { user_id: demoted.did, role: "merchant", value: false });
  await source.key.put("/admin/users", { user_id: rival.did, role: "merchant", value: true });
  await source.key.post(`/admin/users/${rival.did}/suspend`);

  const users = await cli(source, ["users", "list", "--json"]);
  const files = [
    await cli(source, ["locations", "export", "-"]),
    await cli(source, ["locations", "export", "-", "--format", "geojson"]),
    JSON.stringify((await source.key.get("/admin/locations")).body),
  ];
  for (const [index, file] of files.entries()) {
    const target = apiOf(await ownStack());
    const steps = [
      (...flags) => cli(target, ["users", "import", "-", ...flags], users),
      (...flags) => cli(target, ["locations", "import", "-", "--restore", ...flags], file),
    ];
    for (const step of steps) expect(await step("--dry-run")).toMatch(/[46] created.*\n.*dry run/);
    expect(await contents(target)).toEqual({ users: {}, locations: [] });
    for (const step of index === 1 ? steps.toReversed() : steps) await step();
    expect(await contents(target)).toEqual(await contents(source));
    for (const step of steps) expect(await step()).toContain("0 created, 0 updated");
  }
});

test("the users import names what it did not read, and stores only what its dry run showed", async ({
  api,
}) => {
  const [member, stranger] = [await api.member(), newDid()];
  const file = JSON.stringify([
    { id: member.did, contact_name: "Made Up", "banned\u001b[2J": true },
    { id: stranger, is_admin: true },
  ]);
  const args = ["users", "import", "-", "--leave-out", "2"];
  const output = await cli(api, [...args, "--dry-run"], file);
  expect(output).toContain("Not read: banned\\u001b[2J\n0 created, 1 updated, 0 unchanged, 1 left out.");
  const [, plan] = /--if-plan (\w+)/.exec(output);
  const env = { SFLUV_URL: api.stack.url, SFLUV_ADMIN_KEY: api.stack.adminKey };
  const edited = await finishSfluv([...args, "--if-plan", plan], { env, input: file.replace("Up", "Over") });
  expect(edited).toMatchObject({ status: 1, stderr: expect.stringContaining("Nothing was stored") });
  expect(await cli(api, [...args, "--if-plan", plan], file)).toContain("1 updated");
  expect((await member.get("/users")).body.user.contact_name).toBe("Made Up");
  expect((await api.key.get(`/admin/users/${stranger}`)).status).toBe(404);
});
