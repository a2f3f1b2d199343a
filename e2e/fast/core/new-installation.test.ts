import { apiOf, expect, test } from "../../support/fast";

test("a new installation looks users up by index, from the first of them", async ({ ownStack }) => {
  const stack = await ownStack({ sweepsByItself: false });
  const api = apiOf(stack);
  const wallets = [{ address: `0x${"12".repeat(20)}` }];
  for (let n = 0; n < 20; n++) {
    const member = await api.member();
    const token = await stack.sandbox.mintIdentityToken({ did: member.did, wallets });
    expect((await member.with({ "Privy-Id-Token": token }).post("/users")).status).toBe(201);
  }
  // A connection reports what it has read when it closes.
  await stack.instance.stop();
  const read = (column) =>
    stack.sql(
      `SELECT sum(${column})::int AS rows FROM pg_stat_user_tables WHERE relname IN ('users', 'sessions', 'wallets')`,
    );
  await expect
    .poll(() =>
      stack.sql(
        "SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'",
      ),
    )
    .toEqual([]);
  expect((await read("idx_tup_fetch"))[0].rows).toBeGreaterThan(100);
  expect(await read("seq_tup_read")).toEqual([{ rows: 0 }]);
});
