import { apiOf, expect, outcome, test } from "../../support/fast";
import { lockWaiters } from "../../support/locks";
import { newAddress, newEvent } from "../../support/records";

const UNAVAILABLE = "503 database_unavailable";
const times = (count, call) => Array.from({ length: count }, (_, n) => call(n));
const distinct = (answers) => [...new Set(answers.map(outcome))].sort();
const IMPORT = "/admin/locations/import";
const shops = (count) =>
  `name,address\n${Array.from({ length: count }, (_, n) => `Shop ${n},1 Main St`).join("\n")}`;
const stored = async (stack) => (await stack.sql("SELECT count(*)::int AS n FROM locations"))[0].n;

test(
  "reads that time out answer 503, and stop waiting on the server too",
  { tags: ["bulk"] },
  async ({ api, stack, hold }) => {
    await hold(stack.databaseUrl, "LOCK locations, events, users");
    const paths = ["/locations", "/locations/1", "/health/ready"];
    const answers = await Promise.all(paths.map((path) => api.anonymous.get(path)));
    expect(distinct(answers)).toEqual([UNAVAILABLE]);
    await expect.poll(() => lockWaiters(stack.databaseUrl)).toBe(0);
  },
);

test(
  "claims that queue on one event's lock hold up no check or sign-out, and each is stored or refused whole",
  { tags: ["bulk"] },
  async ({ api, stack, hold }) => {
    const event = await newEvent(api, { codes: 30 });
    const members = await Promise.all(times(30, () => api.member()));
    const bystander = await api.member();
    const holder = await hold(stack.databaseUrl, `SELECT FROM events WHERE id = '${event.id}' FOR UPDATE`);
    let answered = 0;
    const claims = members.map((member, n) =>
      member.post("/claims", { code: event.codeIds[n], address: newAddress() }).finally(() => answered++),
    );
    await expect.poll(() => lockWaiters(stack.databaseUrl)).toBeGreaterThanOrEqual(4);
    expect([
      (await bystander.get("/auth/check")).status,
      (await bystander.post("/auth/logout")).status,
    ]).toEqual([204, 204]);
    expect(answered).toBeLessThan(claims.length);

    expect(outcome(await Promise.race(claims))).toBe(UNAVAILABLE);
    await holder.end();
    const answers = await Promise.all(claims);
    expect(distinct(answers)).toEqual(["201", UNAVAILABLE]);
    const stored = await stack.sql("SELECT user_id FROM claims WHERE event_id = $1", [event.id]);
    expect(stored.map(({ user_id }) => user_id).sort()).toEqual(
      members.flatMap(({ did }, n) => (answers[n].status === 201 ? [did] : [])).sort(),
    );
  },
);

test(
  "the same file sent to two instances at once creates each location once",
  { tags: ["bulk"] },
  async ({ ownStack }) => {
    const stack = await ownStack();
    const { key } = apiOf(stack);
    const other = key.at((await stack.startInstance()).url);
    const answers = await Promise.all(
      [key, other, key, other].map((client) => client.post(IMPORT, shops(1500))),
    );
    expect(answers.map(({ body }) => body.created).sort()).toEqual([0, 0, 0, 1500]);
    expect(await stored(stack)).toBe(1500);
  },
);
