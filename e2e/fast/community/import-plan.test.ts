// What is stored is what was previewed. All data is fictional.
import { randomUUID } from "node:crypto";
import { expect, testWith } from "../../support/fast";

const test = testWith({});

const send = (caller, file, query = "") => caller.post(`/admin/locations/import?${query}`, file);
const stored = async (api, { id }) => (await api.stack.sql("SELECT * FROM locations WHERE id = $1", [id]))[0];

test.for(["overwrite=true", "restore=true"])(
  "with %s, a previewed plan is stored only while nobody has saved since",
  async (mode, { api }) => {
    const owner = await api.member();
    const place = await api.location(owner, { phone: "555 0100" });
    const { id, name, street, revision } = await stored(api, place);
    const file = [
      { sfluv_id: id, name, street, revision, phone: "555 0101", owner_id: owner.did, approval: true },
      { name: randomUUID(), street, phone: "", owner_id: "", approval: true },
    ];
    const { plan, changes } = (await send(api.key, file, `${mode}&dry_run=true`)).body;
    expect(changes).toMatchObject([{ overwrites: false }, { overwrites: false }]);
    await owner.put("/locations", { id, phone: "555 0102" });

    const refused = await send(api.key, file, `${mode}&if_plan=${plan}`);
    expect(refused).toMatchObject({ status: 409, body: { code: "plan_changed", created: 1, updated: 1 } });
    expect(refused.body.changes[0].overwrites).toBe(mode === "overwrite=true");
    expect((await send(api.key, file, `${mode}&if_plan=`)).status).toBe(409);
    expect(await stored(api, place)).toMatchObject({ phone: "555 0102" });

    const accepted = await send(api.key, file, `${mode}&if_plan=${refused.body.plan}`);
    expect(accepted).toMatchObject({ status: 200, body: { created: 1, plan: refused.body.plan } });
    expect(await stored(api, place)).toMatchObject({ phone: "555 0101" });
  },
);

test.for(["", "restore=true"])("rows can be left out, with their errors (%s)", async (mode, { api }) => {
  const name = randomUUID();
  const file = `name,street\n${name},1 Elm St\n${name},2 Elm St\n,3 Elm St\n${name},4,Elm St\n`;
  expect((await send(api.key, file, `${mode}&leave_out=3`)).body).toMatchObject({ invalid: 2, left_out: 1 });
  for (const missing of [0, 6]) {
    expect(await send(api.key, file, `${mode}&leave_out=3,4,5,${missing}`)).toMatchObject({
      status: 400,
      body: { code: "invalid_input", errors: [{ field: "leave_out" }] },
    });
  }
  // Row 1 is the header, which is in the file but is no location.
  const { body } = await send(api.key, file, `${mode}&leave_out=1,3,4,5`);
  expect(body).toMatchObject({ created: 1, left_out: 3, invalid: 0, errors: [], changes: [{ row: 2 }] });
  expect(body.warnings).toContainEqual(expect.objectContaining({ field: "leave_out" }));
  expect((await send(api.key, file, `${mode}&leave_out=3-5`)).body.code).toBe("invalid_input");
});
