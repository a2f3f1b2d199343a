import { randomUUID } from "node:crypto";
import { mintTokens, runLoad } from "./load";
import { figure, median, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const ROUNDS = 3;
const SECONDS = 8;
/** More than one core can sign in. */
const MOST_PER_SECOND = 3000;

/** Each round starts a server on an empty database, with no warm-up, and every request is a new user's first. */
export async function signIns(rig: Rig): Promise<void> {
  const dids = Array.from(
    { length: SECONDS * MOST_PER_SECOND },
    () => `did:privy:c${randomUUID().replaceAll("-", "").slice(0, 24)}`,
  );
  const tokens = await mintTokens(rig, dids, { once: true });
  const rates: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const server = await rig.start("production", await rig.newDatabase());
    rates.push((await runLoad(`${server.url}/users`, tokens, SECONDS)).perSecond);
    progress(`New sign-ins, round ${round} of ${ROUNDS}: ${figure(rates.at(-1) ?? NaN)} a second`);
    await server.stop();
  }
  const rate = median(rates);
  printTable(
    "A new installation",
    ["New sign-ins a second", "Target"],
    [[figure(rate), verdict("1,000", rate >= 1000)]],
  );
}
