import { apiOf, expect, faultyFields, newDid, ok, testWith } from "../../support/fast";

const test = testWith({ sweepsByItself: false });

const entriesSql = (action, count, age = "0 days") => `
  INSERT INTO audit_log (at, action, target, changes, address, request_id)
  SELECT now() - interval '${age}', '${action}', n, '{}', '', '' FROM generate_series(1, ${count}) n`;

/** Keeps its cursor, and asks each of `clients` in turn. */
function reader(clients, filter = "count=1000") {
  const state = { cursor: "", polls: 0, missed: false };
  async function read() {
    const got = [];
    for (let more = true; more;) {
      const client = clients[state.polls++ % clients.length];
      const page = await ok(client.get(`/admin/audit/feed?cursor=${state.cursor}&${filter}`));
      got.push(...page.entries);
      Object.assign(state, { cursor: page.cursor, missed: state.missed || page.missed });
      more = page.more;
    }
    return got;
  }
  return Object.assign(state, { read });
}

const actionsOf = (entries) => entries.map(({ action }) => action);

test("an entry that commits after a later one is still read, and no writer waits for it", async ({
  api,
  stack,
  hold,
}) => {
  const feed = reader([api.key]);
  await feed.read();
  const slow = await hold(stack.databaseUrl, entriesSql("key.revoke", 1));
  const member = await api.member();
  const [early] = await feed.read();
  expect(early).toEqual((await ok(api.key.get(`/admin/audit?actor=${member.did}`)))[0]);

  await slow.query("COMMIT");
  const [late, ...others] = await feed.read();
  expect([late.action, late.id < early.id, others, await feed.read()]).toEqual(["key.revoke", true, [], []]);
});

test(
  "two readers get every entry once during an import and sign-ins on two instances",
  { tags: "bulk" },
  async ({ ownStack }) => {
    const stack = await ownStack();
    const [one, two] = [apiOf(stack), apiOf({ ...stack, url: (await stack.startInstance()).url })];
    const users = Array.from({ length: 5000 }, () => ({ id: newDid(), is_voter: true }));
    let isWriting = true;
    const importing = ok(one.key.post("/admin/users/import", users)).finally(() => (isWriting = false));
    const signingIn = [one, two, one, two].map(async (api) => {
      while (isWriting) await api.member();
    });
    const writing = Promise.all([importing, ...signingIn]);
    const reading = [reader([one.key, two.key]), reader([two.key, one.key], "count=77")].map(async (feed) => {
      const got = [];
      while (isWriting) got.push(...(await feed.read()));
      await writing;
      return [...got, ...(await feed.read())].map(({ id }) => id);
    });

    const [first, second] = await Promise.all(reading);
    const stored = (await stack.sql("SELECT id::int FROM audit_log ORDER BY id")).map(({ id }) => id);
    expect(stored.length).toBeGreaterThan(5000);
    expect(first.toSorted((a, b) => a - b)).toEqual(stored);
    expect(second).toEqual(first);
  },
);

test("a list of actions is read in order, behind any number of others, and a typo is refused", async ({
  api,
  stack,
}) => {
  const feed = reader([api.key], "count=1&action=user.erase,key.rotate,user.erase");
  await feed.read();
  await stack.sql(entriesSql("user.role", 2500));
  for (const action of ["key.rotate", "user.erase", "user.role", "key.rotate"])
    await stack.sql(entriesSql(action, 1));
  expect(actionsOf(await feed.read())).toEqual(["key.rotate", "user.erase", "key.rotate"]);

  for (const action of ["user.erased", "user.erase,", "constructor"]) {
    expect(faultyFields(await api.key.get(`/admin/audit/feed?action=${action}`))).toEqual(["action"]);
  }
  expect(faultyFields(await api.key.get("/admin/audit/feed?cursor=17"))).toEqual(["cursor"]);
});

test("only a reader whom retention overtook is told so, and only once", async ({ ownStack }) => {
  const stack = await ownStack({ sweepsByItself: false, env: { AUDIT_RETENTION_DAYS: "30" } });
  const [behind, upToDate, newcomer] = [1, 2, 3].map(() => reader([apiOf(stack).key], "count=1"));
  await behind.read();
  await stack.sql(entriesSql("user.role", 3, "40 days"));
  await upToDate.read();
  await stack.instance.sweep();

  for (const feed of [behind, upToDate, newcomer])
    expect(actionsOf(await feed.read())).toEqual(["audit.prune"]);
  expect([behind.missed, upToDate.missed, newcomer.missed]).toEqual([true, false, false]);
  behind.missed = false;
  expect([await behind.read(), behind.missed]).toEqual([[], false]);

  // These are removed before anyone has given them a position.
  await stack.sql(entriesSql("user.role", 3, "40 days"));
  await stack.instance.sweep();
  expect([actionsOf(await upToDate.read()), upToDate.missed]).toEqual([["audit.prune"], true]);
  expect(await stack.sql("SELECT FROM audit_feed WHERE action = ''")).toHaveLength(1);
});

test("a cursor from another history is refused, since it would pass over entries", async ({ ownStack }) => {
  const [here, elsewhere] = [await ownStack(), await ownStack()];
  await elsewhere.sql(entriesSql("user.role", 2, "1 hour"));
  const { cursor } = await ok(apiOf(elsewhere).key.get("/admin/audit/feed"));
  for (const count of [1, 5]) {
    await here.sql(entriesSql("user.role", count));
    expect(faultyFields(await apiOf(here).key.get(`/admin/audit/feed?cursor=${cursor}`))).toEqual(["cursor"]);
  }
});
