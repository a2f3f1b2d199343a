import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { issueKey, signIn } from "./access";
import { apiOf, expect, outcome } from "./api";
import { sql } from "./run";
import type { Stack } from "./stack";

export const UNAVAILABLE = "503 database_unavailable";
export const NO_ANSWER = "no answer";
export const PATIENTLY = { timeout: 60_000, intervals: [100] };

const PAUSE_MS = 25;

export type Target = Pick<Stack, "url" | "sandbox" | "adminKey" | "databaseUrl">;

/**
 * Keeps writers, readers and intruders calling until `finish`, which fails if an acknowledged write is missing,
 * a write is half stored, or anyone got an answer other than the right one or a tolerated failure.
 */
export async function startTraffic(target: Target, tolerated: string[], pauseMs = PAUSE_MS) {
  const api = apiOf(target as Stack);
  const [admin, member, signedOut, suspended] = await Promise.all([
    api.admin(),
    api.member(),
    api.member(),
    api.member(),
  ]);
  const revoked = await issueKey(api, ["admin"]);
  await signedOut.post("/auth/logout");
  await api.key.post(`/admin/users/${suspended.did}/suspend`);
  await api.key.delete(`/admin/keys/${revoked.id}`);

  const acknowledged = { titles: [] as string[], signOuts: [] as string[] };
  async function addEvent(by) {
    const title = `Traffic ${randomUUID()}`;
    const answer = await by.post("/events", { title, amount: 1, codes: 2 });
    if (answer.status === 201) acknowledged.titles.push(title);
    return answer;
  }
  async function signInAndOut() {
    const user = await signIn(api, target);
    const answer = await user.post("/auth/logout");
    if (answer.status === 204) acknowledged.signOuts.push(user.did);
    return answer;
  }
  const callers = {
    "an admin's write": ["201", () => addEvent(admin)],
    "a key's write": ["201", () => addEvent(api.key)],
    "a sign-in and sign-out": ["204", signInAndOut],
    "a member's read": ["200", () => member.get("/users")],
    "a visitor's read": ["200", () => api.anonymous.get("/locations")],
    "a member's try as admin": ["403 admin_required", () => member.get("/admin/users")],
    "an ended session": ["403 session_revoked", () => signedOut.get("/users")],
    "a suspended user": ["403 account_suspended", () => suspended.put("/users", { contact_name: "In" })],
    "a revoked key": ["403 admin_key_invalid", () => revoked.get("/admin/users")],
  } as const;

  const wrong = new Set<string>();
  const streaks = Object.fromEntries(Object.keys(callers).map((name) => [name, 0]));
  let running = true;
  const loops = Object.entries(callers).map(async ([name, [right, call]]) => {
    for (; running; await sleep(pauseMs)) {
      const got = await call().then(outcome, () => NO_ANSWER);
      streaks[name] = got === right ? streaks[name] + 1 : 0;
      if (got !== right && !tolerated.includes(got)) wrong.add(`${name} got ${got}`);
    }
  });

  /** Waits until every caller has had the right answer a few more times in a row. */
  async function served(times = 3) {
    for (const name in streaks) streaks[name] = 0;
    await expect
      .poll(() => Object.keys(streaks).filter((name) => streaks[name] < times), PATIENTLY)
      .toEqual([]);
  }

  async function stop() {
    running = false;
    await Promise.all(loops);
  }

  async function finish() {
    await served().finally(stop);
    expect([...wrong]).toEqual([]);
    const [lost] = await sql(
      target.databaseUrl,
      `SELECT ARRAY(SELECT unnest($1::text[]) EXCEPT SELECT title FROM events) AS titles,
              ARRAY(SELECT unnest($2::text[]) EXCEPT SELECT user_id FROM sessions WHERE ended_at IS NOT NULL) AS sign_outs,
              ARRAY(SELECT id::text FROM events EXCEPT SELECT target FROM audit_log) AS unaudited,
              ARRAY(SELECT title FROM events WHERE title LIKE 'Traffic %' GROUP BY title HAVING count(*) > 1) AS repeated`,
      [acknowledged.titles, acknowledged.signOuts],
    );
    expect(lost).toEqual({ titles: [], sign_outs: [], unaudited: [], repeated: [] });
  }

  await served(1).catch((error) => stop().then(() => Promise.reject(error)));
  return { served, finish, stop };
}
