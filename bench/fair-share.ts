// What one kind of work does to another. The server has its usual rate limit and a 512 MB heap.
import { randomBytes, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/server/database/connect";
import { type Outcome, send } from "./client";
import { fill } from "./data";
import { mintTokens, runLoad } from "./load";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const SETTINGS = { RATE_LIMIT_PER_MINUTE: "1200", NODE_OPTIONS: "--max-old-space-size=512" };
const ROOM = 2000;
const PHONE =
  "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1";

type Row = [situation: string, result: string, target: string];
type Headers = Record<string, string>;

interface Stage {
  rig: Rig;
  url: string;
  database: string;
  dids: string[];
  key: Headers;
  as(did: string, expiresInSeconds?: number): Promise<Headers>;
}

const failures = (outcomes: Outcome[]): number => outcomes.filter(({ status }) => status >= 400).length;
const slowest = (outcomes: Outcome[]): number => Math.max(...outcomes.map(({ ms }) => ms));
const summary = (outcomes: Outcome[]): string =>
  `${failures(outcomes)} of ${figure(outcomes.length)} failed; slowest ${figure(slowest(outcomes))} ms`;
const arePrompt = (outcomes: Outcome[]): boolean => failures(outcomes) === 0 && slowest(outcomes) < 1000;

/** Starts `count` calls at even intervals, whether or not the earlier ones have been answered. */
function spread<T>(count: number, seconds: number, call: (n: number) => Promise<T>): Promise<T[]> {
  return Promise.all(
    Array.from({ length: count }, (_, n) => sleep((n / count) * seconds * 1000).then(() => call(n))),
  );
}

async function pageFlood({ rig, url, dids }: Stage): Promise<Row> {
  const tokens = await mintTokens(rig, dids);
  const check = async (): Promise<number> => (await runLoad(`${url}/auth/check`, tokens, 3, 1)).p50;
  await send(url, {});
  await runLoad(`${url}/auth/check`, tokens, 6);
  const [idle, busy, pages]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < 3; round++) {
    idle.push(await check());
    const flood = runLoad(`${url}/`, tokens, 6, 64);
    await sleep(1500);
    busy.push(await check());
    pages.push((await flood).perSecond);
    await sleep(1000);
  }
  const ratio = medianRatio(busy, idle);
  return [
    "64 connections ask for `/`: the median of `/auth/check`",
    `${figure(ratio, 1)} × idle (${figure(median(busy), 2)} ms), with ${figure(median(pages))} pages a second`,
    verdict("5 ×", ratio <= 5),
  ];
}

async function largeAccount({ url, dids, as }: Stage): Promise<Row> {
  const owner = await as(`did:privy:${randomUUID()}`);
  const location = { name: "Large", address: "1 Main St", description: "🌮".repeat(1000) };
  while ((await send(`${url}/locations`, owner, location)).status === 201);
  const others = await Promise.all(dids.slice(0, 100).map((did) => as(did)));
  // The rest of a minute's allowance, all at once.
  const asking = spread(950, 0, () => send(`${url}/users`, owner));
  const outcomes = await spread(300, 15, (n) => send(`${url}/users`, others[n % 100] ?? {}));
  await asking;
  return [
    "The largest account asks 950 times at once: others' `GET /users`",
    summary(outcomes),
    verdict("None fails or takes 1 s", arePrompt(outcomes)),
  ];
}

async function duringImport({ url, dids, key }: Stage): Promise<Row> {
  const file = Array.from({ length: 100_000 }, (_, n) => ({
    id: dids[n] ?? `did:privy:imported${n}`,
    is_voter: true,
  }));
  let imported: Outcome | undefined;
  void send(`${url}/admin/users/import`, key, file).then((outcome) => (imported = outcome));
  const outcomes: Outcome[] = [];
  for (let n = 0; !imported; n++, await sleep(1000)) {
    const made = await send(`${url}/admin/keys`, key, { name: "Spare", scopes: ["audit:read"] });
    const { id } = (JSON.parse(made.body) as { key: { id: string } }).key;
    outcomes.push(await send(`${url}/admin/keys/${id}`, key, undefined, "DELETE"));
    outcomes.push(await send(`${url}/admin/users/${dids[n]}/suspend`, key, {}));
  }
  const met = arePrompt(outcomes) && imported.status === 200;
  return [
    "100,000 users are imported: revoking keys, and suspending users in the file",
    summary(outcomes),
    verdict("None fails or takes 1 s", met),
  ];
}

/** What the claim page sends for a new member, with no second try. Every tenth opens the directory with an old token. */
async function room(
  { rig, url, database, key, as }: Stage,
  seconds: number,
  meanwhile?: (isOver: () => boolean) => Promise<void>,
): Promise<{ claims: Outcome[]; reads: Outcome[]; stored: number; took: number }> {
  const event = await send(`${url}/events`, key, { title: "Fictional fair", amount: 5, codes: ROOM });
  const { id } = JSON.parse(event.body) as { id: string };
  const select = (text: string) =>
    withConnection(database, async (client) => (await client.query<{ id: string }>(text, [id])).rows);
  const codes = await select("SELECT id FROM codes WHERE event_id = $1");
  const members = await Promise.all(
    codes.map(async ({ id: code }, n) => {
      const [did, address] = [`did:privy:${randomUUID()}`, `0x${randomBytes(20).toString("hex")}`];
      const identity = await rig.sandbox.mintIdentityToken({ did, wallets: [{ address }] });
      const member = { ...(await as(did)), "user-agent": PHONE };
      return { code, address, identity, member, reader: n % 10 ? member : await as(did, -60) };
    }),
  );
  const [claims, reads]: [Outcome[], Outcome[]] = [[], []];
  const startedAt = performance.now();
  const watching = meanwhile?.(() => reads.length === ROOM);
  await spread(ROOM, seconds, async (n) => {
    const { code, address, identity, member, reader } = members[n] as (typeof members)[number];
    claims.push(await send(`${url}/users`, { ...member, "privy-id-token": identity }, {}));
    claims.push(await send(`${url}/claims/preview`, member, { code }));
    claims.push(await send(`${url}/claims`, member, { code, address }));
    reads.push(await send(`${url}/locations`, { ...reader, "accept-encoding": "gzip" }));
  });
  const took = (performance.now() - startedAt) / 1000;
  await watching;
  return { claims, reads, took, stored: (await select("SELECT id FROM claims WHERE event_id = $1")).length };
}

async function venue(stage: Stage): Promise<Row> {
  const { claims, reads } = await room(stage, 120);
  return [
    "2,000 members at one address claim in two minutes, then open the directory",
    summary(reads),
    verdict("No read refused", failures([...claims, ...reads]) === 0),
  ];
}

async function rush(stage: Stage): Promise<Row> {
  const suspensions: Outcome[] = [];
  const { claims, reads, stored, took } = await room(stage, 5, async (isOver) => {
    for (let n = 1; !isOver(); n++, await sleep(250)) {
      suspensions.push(await send(`${stage.url}/admin/users/${stage.dids.at(-n)}/suspend`, stage.key, {}));
    }
  });
  const requests = [...claims, ...reads];
  const met = stored === ROOM && failures(requests) === 0 && took < 15 && arePrompt(suspensions);
  return [
    "2,000 new members sign in with identity tokens and claim within five seconds",
    `${figure(stored)} stored in ${figure(took, 1)} s; ${summary(requests)}. Suspensions: ${summary(suspensions)}`,
    verdict("None refused, done in 15 s, and no suspension takes 1 s", met),
  ];
}

/** Runs these situations in turn on one new server. */
async function play(rig: Rig, title: string, situations: ((stage: Stage) => Promise<Row>)[]): Promise<void> {
  const database = await rig.newDatabase();
  const dids = (await fill(database, 1000)).map(({ id }) => id);
  const server = await rig.start("production", database, SETTINGS);
  const as = async (did: string, expiresInSeconds?: number): Promise<Headers> => ({
    "access-token": await rig.sandbox.mintToken({ did, sessionId: did, expiresInSeconds }),
  });
  const stage = { rig, url: server.url, database, dids, key: { "x-admin-key": rig.adminKey }, as };
  const rows: Row[] = [];
  for (const situation of situations) {
    rows.push(await situation(stage));
    progress(`${rows.at(-1)?.join(": ")} (${figure(server.memory("VmRSS"))} MB)`);
  }
  await server.stop();
  printTable(title, ["While", "Result", "Target"], rows);
}

export const fairShare = (rig: Rig): Promise<void> =>
  play(rig, "A fair share", [pageFlood, largeAccount, duringImport]);

export const eventDay = (rig: Rig): Promise<void> => play(rig, "An event day", [venue, rush]);
