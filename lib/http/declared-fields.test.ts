import { expect, test } from "vitest";
import { z } from "zod";
import { route } from "./route";

const Item = z.object({ id: z.int() });
const row = { id: 1, secret: "not declared" };

const sent = async (schema, value) =>
  (await route({ summary: "", access: {}, response: { status: 200, schema }, run: () => value }).run({}))
    .body;

test.each([
  ["an object", Item, row, { id: 1 }],
  ["a list", z.array(Item), [row], [{ id: 1 }]],
  [
    "a field of a field",
    z.object({ item: Item.nullable().optional() }),
    { item: row, row },
    { item: { id: 1 } },
  ],
  ["null", z.object({ item: Item.nullable() }), { item: null }, { item: null }],
  ["a record", z.record(z.string(), Item), { any: row }, { any: { id: 1 } }],
  ["a union", z.union([Item, z.object({ name: z.string() })]), { ...row, name: "A" }, { id: 1, name: "A" }],
  ["a transformed object", z.preprocess((value) => value, Item), row, { id: 1 }],
  ["an object that declares any field", z.looseObject({}), row, row],
])("only the declared fields of %s leave a route", async (_, schema, value, wanted) => {
  expect(await sent(schema, value)).toStrictEqual(wanted);
});
