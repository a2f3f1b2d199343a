import assert from "node:assert/strict";
import { fill } from "./data";
import { CONNECTIONS, type Load, mintTokens, runLoad, type Tokens } from "./load";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const ROUNDS = 5;
const SECONDS = 4;
const WARM_UP_SECONDS = 8;
/** More than one core can verify in a second. */
const NEW_TOKENS_PER_SECOND = 6000;

interface Variant {
  name: string;
  url: string;
  tokens(seconds: number): Promise<Tokens>;
  loads: Load[];
}

export async function throughput(rig: Rig): Promise<void> {
  const database = await rig.newDatabase();
  const dids = (await fill(database, 1000)).map(({ id }) => id);
  const baselines = await rig.start("baselines", database);
  const production = await rig.start("production", database);
  const next = await rig.start("next", database);

  const known = await mintTokens(rig, dids);
  const variant = (
    name: string,
    url: string,
    tokens: Variant["tokens"] = () => Promise.resolve(known),
  ): Variant => ({ name, url, tokens, loads: [] });
  const fresh = (sameSession: boolean) => (seconds: number) =>
    mintTokens(rig, dids, { count: seconds * NEW_TOKENS_PER_SECOND, sameSession, once: true });
  const empty = variant("An empty Next route", `${baselines.url}/empty`);
  const usual = variant("The usual recipe", `${baselines.url}/usual`);
  const ours = variant("Production server", `${production.url}/users`);
  const underNext = variant("Under `next start`", `${next.url}/users`);
  const variants = [
    ...[empty, usual, ours, underNext],
    variant("Production server, every token new", ours.url, fresh(true)),
    variant("Production server, every token a new sign-in", ours.url, fresh(false)),
  ];

  const headers = { "Access-Token": await rig.sandbox.mintToken({ did: dids[9] ?? "" }) };
  const [theirs, own] = await Promise.all(
    [usual, ours].map(async ({ url }) => (await fetch(url, { headers })).json()),
  );
  assert.deepEqual(theirs, own, "The usual recipe must return the same data.");

  progress("Warming up");
  for (const { url } of [empty, usual, ours, underNext]) await runLoad(url, known, WARM_UP_SECONDS);
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Throughput, round ${round} of ${ROUNDS}`);
    for (const { url, tokens, loads } of variants)
      loads.push(await runLoad(url, await tokens(SECONDS), SECONDS));
  }
  await Promise.all([baselines, production, next].map((server) => server.stop()));

  const rates = ({ loads }: Variant): number[] => loads.map((load) => load.perSecond);
  const ratio = (over: Variant, under: Variant): number => medianRatio(rates(over), rates(under));
  const targets = new Map([
    [
      ours,
      `${verdict("1.5 × empty", ratio(ours, empty) >= 1.5)}; ${verdict("4 × usual", ratio(ours, usual) >= 4)}`,
    ],
    [underNext, verdict("0.6 × empty", ratio(underNext, empty) >= 0.6)],
  ]);
  printTable(
    `GET /users, ${figure(dids.length)} users, ${CONNECTIONS} connections`,
    ["Variant", "Requests/s", "p99 ms", "× empty", "× usual", "Target"],
    variants.map((one) => [
      one.name,
      figure(median(rates(one))),
      figure(median(one.loads.map((load) => load.p99))),
      figure(ratio(one, empty), 2),
      figure(ratio(one, usual), 2),
      targets.get(one) ?? "",
    ]),
  );
}
