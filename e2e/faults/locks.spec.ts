import { setRole } from "../support/access";
import { apiOf, expect, outcome } from "../support/api";
import { HEAP_CAP, test, untilBlocked } from "../support/faults";
import { PATIENTLY, UNAVAILABLE } from "../support/traffic";

test.describe.configure({ timeout: 180_000 });
test.use({ stackOptions: { env: HEAP_CAP } });

const times = (count, call) => Array.from({ length: count }, (_, n) => call(n));
const distinct = (answers) => [...new Set(answers.map(outcome))].sort();

test("an instance that hangs with the administer lock loses it, and does not acknowledge its change", async ({
  api,
  stack,
  hold,
}) => {
  const [hung, first, second] = await Promise.all([stack.startInstance(), api.member(), api.member()]);
  const holder = await hold(stack.databaseUrl, "LOCK audit_log");
  const interrupted = setRole(api.key.at(hung.url), first, "voter", true);
  await untilBlocked(stack.databaseUrl);
  process.kill(hung.pid, "SIGSTOP");
  try {
    await holder.end();
    await expect
      .poll(async () => (await setRole(api.key, second, "voter", true)).status, PATIENTLY)
      .toBe(201);
  } finally {
    process.kill(hung.pid, "SIGCONT");
  }
  expect(outcome(await interrupted)).toBe(UNAVAILABLE);
  expect(await stack.sql("SELECT roles FROM users WHERE id = $1", [first.did])).toEqual([{ roles: [] }]);
  await expect.poll(async () => (await first.at(hung.url).get("/users")).status, PATIENTLY).toBe(200);
  await hung.stop();
});

test("a flood that the database can't take gets 503s from a server with little memory", async ({
  stack,
  hold,
  traffic,
}) => {
  const member = await apiOf(stack).member();
  const callers = await traffic(stack, [UNAVAILABLE]);
  const holder = await hold(stack.databaseUrl, "LOCK users");
  const answers = await Promise.all(times(900, () => member.get("/users")));
  expect(distinct(answers)).toEqual([UNAVAILABLE]);
  expect(answers.every(({ headers }) => headers.get("retry-after") === "5")).toBe(true);
  await holder.end();
  await callers.finish();
});
