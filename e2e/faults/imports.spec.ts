import { once } from "node:events";
import { request } from "node:http";
import pg from "pg";
import { apiOf, expect, outcome, test } from "../support/api";
import { declaring, workbook } from "../support/workbook";

const IMPORT = "/admin/locations/import";
const shops = (count) =>
  `name,address\n${Array.from({ length: count }, (_, n) => `Shop ${n},1 Main St`).join("\n")}`;
const stored = async (stack) => (await stack.sql("SELECT count(*)::int AS n FROM locations"))[0].n;

test("a server killed in the middle of an import stores none of it", async ({ ownStack }) => {
  const stack = await ownStack();
  const { key } = apiOf(stack);
  // The audit entry is written last, so holding its table stops the import with every row inserted.
  const holder = new pg.Client(stack.databaseUrl);
  await holder.connect();
  await holder.query("BEGIN; LOCK audit_log");
  const answer = key.post(IMPORT, shops(1500)).then(outcome, () => "cut off");
  const waiting = "SELECT 1 FROM pg_locks WHERE relation = 'audit_log'::regclass AND NOT granted";
  await expect
    .poll(async () => (await holder.query(waiting)).rowCount, { intervals: [50], timeout: 20_000 })
    .toBe(1);
  await stack.instance.stop("SIGKILL");
  expect(await answer).toBe("cut off");
  await holder.end();

  expect(await stored(stack)).toBe(0);
  const again = await key.at((await stack.startInstance()).url).post(IMPORT, shops(1500));
  expect(again.body.created).toBe(1500);
});

test("oversized files are refused by a server with little memory, which carries on", async ({ ownStack }) => {
  const stack = await ownStack({ env: { NODE_OPTIONS: "--max-old-space-size=160" } });
  const { key } = apiOf(stack);
  const strings = "xl/sharedStrings.xml";
  const bomb = workbook(
    { Shops: [] },
    { [strings]: Buffer.alloc(260 * 2 ** 20, "x").fill("<sst><si><t>", 0, 12) },
  );
  expect(outcome(await key.post(IMPORT, bomb))).toBe("413 import_too_large");
  expect(outcome(await key.post(IMPORT, declaring(bomb, strings, 200 * 2 ** 20)))).toBe(
    "413 import_too_large",
  );
  expect(outcome(await key.post(IMPORT, declaring(bomb, strings, 1000)))).toBe("422 import_unreadable");

  const headers = { ...key.headers, "Content-Length": 25 * 2 ** 20 + 1 };
  const unsent = request(stack.url + IMPORT, { method: "POST", headers });
  unsent.write("name,address\n");
  expect((await once(unsent, "response"))[0].statusCode).toBe(413);
  unsent.destroy();
  expect((await key.post(IMPORT, shops(1))).body.created).toBe(1);
});

test("an export that fails part of the way through does not end like a whole file", async ({ ownStack }) => {
  const stack = await ownStack();
  const { key } = apiOf(stack);
  await key.post(IMPORT, shops(2000));
  // Reading row 1700 through this view divides by zero.
  await stack.sql("ANALYZE locations");
  await stack.sql("ALTER TABLE locations RENAME TO kept");
  await stack.sql("CREATE VIEW locations AS SELECT *, 1 / (id - 1700) AS fault FROM kept");
  const response = await fetch(`${stack.url}/admin/locations/export`, { headers: key.headers });
  expect(response.status).toBe(200);
  await expect(response.text()).rejects.toThrow();
});
