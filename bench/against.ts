// The two busiest routes, in turn with another server that answers them.
import { readFileSync } from "node:fs";
import { fill } from "./data";
import { CONNECTIONS, mintTokens, runLoad, type Tokens } from "./load";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig, Server } from "./rig";

const MEASURES = [
  { path: "/users", connections: CONNECTIONS, timesGo: 1 },
  { path: "/auth/check", connections: CONNECTIONS, timesGo: 0.8 },
  { path: "/users", connections: 1, timesGo: 0.5 },
  { path: "/auth/check", connections: 1 },
];

interface Rival {
  name: string;
  server: Server;
  rounds: number;
  seconds: number;
  target(measure: (typeof MEASURES)[number]): number | undefined;
}

/** A server of ours on a database of its own, with 1,000 users who are signed in. */
async function signedIn(
  rig: Rig,
  kind: "production" | "other",
): Promise<{ server: Server; database: string; tokens: Tokens }> {
  const database = await rig.newDatabase({ migrated: false });
  const server = await rig.start(kind, database);
  const dids = (await fill(database, 1000)).map(({ id }) => id);
  const tokens = await mintTokens(rig, dids);
  for (const token of readFileSync(tokens.file, "utf8").trim().split("\n"))
    await fetch(`${server.url}/auth/check`, { headers: { "Access-Token": token } });
  return { server, database, tokens };
}

async function compare(ours: Server, tokens: Tokens, rival: Rival): Promise<void> {
  const { name, server, rounds, seconds } = rival;
  const rows = MEASURES.map((measure) => ({ ...measure, own: [] as number[], theirs: [] as number[] }));
  // Round 0 warms up.
  for (let round = 0; round <= rounds; round++) {
    progress(`Against ${name}, round ${round} of ${rounds}`);
    for (const { path, connections, own, theirs } of rows) {
      const turns = [[ours, own] as const, [server, theirs] as const];
      for (const [{ url }, rates] of round % 2 ? turns : turns.reverse()) {
        const { perSecond } = await runLoad(url + path, tokens, round > 0 ? seconds : 4, connections);
        if (round > 0) rates.push(perSecond);
      }
    }
  }
  await Promise.all([ours.stop(), server.stop()]);

  printTable(
    `Requests a second against ${name}, 1,000 users`,
    ["Request", "Connections", "Ours", "Theirs", "Ratio", "Target"],
    rows.map((row) => {
      const [ratio, target] = [medianRatio(row.own, row.theirs), rival.target(row)];
      return [
        `\`GET ${row.path}\``,
        figure(row.connections),
        figure(median(row.own)),
        figure(median(row.theirs)),
        figure(ratio, 2),
        target ? verdict(figure(target, 1), ratio >= target) : "",
      ];
    }),
  );
}

export async function againstGo(rig: Rig): Promise<void> {
  const { server: ours, database, tokens } = await signedIn(rig, "production");
  const server = await rig.start("go", database);
  await compare(ours, tokens, {
    name: "Go",
    server,
    rounds: 5,
    seconds: 4,
    target: ({ timesGo }) => timesGo,
  });
}

/** The two are close, so the rounds are short and many. The same users have the same sessions on both. */
export async function againstCheckout(rig: Rig): Promise<void> {
  const [{ server: ours, tokens }, { server }] = [
    await signedIn(rig, "production"),
    await signedIn(rig, "other"),
  ];
  await compare(ours, tokens, {
    name: "the other checkout",
    server,
    rounds: 12,
    seconds: 1,
    target: () => 1,
  });
}
