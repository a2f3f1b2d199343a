import { leakedSecrets } from "./run";
import { startRun } from "./start-run";

export default async function setup() {
  const stop = await startRun();
  return async () => {
    const leaks = await leakedSecrets().finally(stop);
    if (leaks.length === 0) return;
    // Vitest prints an error in a teardown, but would still pass.
    process.exitCode = 1;
    throw new Error(`A log or a database holds a token or a key:\n${leaks.join("\n")}`);
  };
}
