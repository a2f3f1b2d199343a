import { fill } from "./data";
import { mintTokens, runLoad } from "./load";
import { figure, median, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const MINUTES = 5;
const LIMIT_MB = 400;

export async function memory(rig: Rig): Promise<void> {
  const database = await rig.newDatabase();
  const dids = (await fill(database, 1000)).map(({ id }) => id);
  const server = await rig.start("production", database);
  const url = `${server.url}/users`;
  // Next is loaded for the first page, and a real server would be holding it.
  await (await fetch(server.url)).text();

  progress("Minting tokens");
  const newSignIns = { sameSession: false, once: true };
  const trial = await runLoad(url, await mintTokens(rig, dids, { ...newSignIns, count: 40_000 }), 8);
  const tokens = await mintTokens(rig, dids, { ...newSignIns, count: trial.perSecond * MINUTES * 60 * 2 });

  progress(`${MINUTES} minutes of load`);
  const samples: number[] = [];
  const sampler = setInterval(() => samples.push(server.memory("VmRSS")), 1000);
  const load = await runLoad(url, tokens, MINUTES * 60).finally(() => clearInterval(sampler));
  const peak = server.memory("VmHWM");
  await server.stop();

  const minutes = Array.from({ length: MINUTES }, (_, n) => median(samples.slice(n * 60, n * 60 + 60)));
  printTable(
    `Resident memory in MB over ${figure(load.requests)} requests, each a new sign-in`,
    [...minutes.map((_, n) => `Minute ${n + 1}`), "Peak", "Target"],
    [[...[...minutes, peak].map((mb) => figure(mb)), verdict(`Under ${LIMIT_MB}`, peak < LIMIT_MB)]],
  );
}
