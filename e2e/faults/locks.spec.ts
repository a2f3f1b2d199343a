import { setRole, signIn } from "../support/access";
import { apiOf, expect, outcome } from "../support/api";
import { declaredRoutes } from "../support/declared";
import { HEAP_CAP, test, untilBlocked } from "../support/faults";
import { requestFor } from "../support/features";
import { lockWaiters, WAITING_FOR_LOCK } from "../support/locks";
import { withPasskey } from "../support/passkeys";
import { newAddress, newEvent } from "../support/records";
import { PATIENTLY, UNAVAILABLE } from "../support/traffic";

test.describe.configure({ timeout: 180_000 });
test.use({ stackOptions: { env: HEAP_CAP } });

const times = (count, call) => Array.from({ length: count }, (_, n) => call(n));
const distinct = (answers) => [...new Set(answers.map(outcome))].sort();

test("every write that loses its connection before it commits answers 503", async ({ api, stack, hold }) => {
  const changesNothing = ["POST /users", "POST /auth/inspect", "POST /claims/preview"];
  const names = [...(await declaredRoutes()).keys()].filter(
    (name) => !/^GET|options$/.test(name) && !changesNothing.includes(name),
  );
  const requests = [];
  for (const name of names) {
    const { unlocked, passkey, id } = await withPasskey(api);
    const admin = { ...unlocked, passkey, passkeyId: id };
    const request = await requestFor(api, name, admin);
    if (name.endsWith("/restore")) await api.key.post(request.path.replace("restore", "suspend"));
    requests.push({ name, admin, ...request });
  }

  const holder = await hold(stack.databaseUrl, "LOCK audit_log, named_wallets");
  const got = {};
  for (const { name, admin, method, path, body } of requests) {
    void admin.send(method, path, body).then((answer) => (got[name] = outcome(answer)));
    while (!got[name]) {
      await holder.query(
        `SELECT pg_stat_clear_snapshot(); SELECT pg_terminate_backend(pid), pg_sleep(0.01) ${WAITING_FOR_LOCK}`,
      );
    }
  }
  expect(got).toEqual(Object.fromEntries(names.map((name) => [name, UNAVAILABLE])));
});

test("reads that time out answer 503, and stop waiting on the server too", async ({ api, stack, hold }) => {
  await hold(stack.databaseUrl, "LOCK locations, events, users");
  const paths = ["/locations", "/locations/1", "/health/ready"];
  const answers = await Promise.all(paths.map((path) => api.anonymous.get(path)));
  expect(distinct(answers)).toEqual([UNAVAILABLE]);
  await expect.poll(() => lockWaiters(stack.databaseUrl), PATIENTLY).toBe(0);
});

test("claims that queue on one event's lock leave room for sign-ins", async ({ api, stack, hold }) => {
  const event = await newEvent(api, { codes: 30 });
  const members = await Promise.all(times(30, () => api.member()));
  const holder = await hold(stack.databaseUrl, `SELECT FROM events WHERE id = '${event.id}' FOR UPDATE`);
  let answered = 0;
  const claims = members.map((member, n) =>
    member.post("/claims", { code: event.codeIds[n], address: newAddress() }).finally(() => answered++),
  );
  await untilBlocked(stack.databaseUrl, 4);
  expect((await (await signIn(api, stack)).get("/users")).status).toBe(200);
  expect(answered).toBeLessThan(claims.length);

  expect(outcome(await Promise.race(claims))).toBe(UNAVAILABLE);
  await holder.end();
  const answers = await Promise.all(claims);
  expect(distinct(answers)).toEqual(["201", UNAVAILABLE]);
  const stored = await stack.sql("SELECT user_id FROM claims WHERE event_id = $1", [event.id]);
  expect(stored.map(({ user_id }) => user_id).sort()).toEqual(
    members.flatMap(({ did }, n) => (answers[n].status === 201 ? [did] : [])).sort(),
  );
});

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
