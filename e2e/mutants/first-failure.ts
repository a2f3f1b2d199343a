// Vitest's own engine, which comes with it.
import { startTests } from "@vitest/runner";
import { vi } from "vitest";
import { inPackage } from "@/server/package-root";
import { loaderWith } from "./loader";
import type { Mutant } from "./mutants";

const config = {
  root: inPackage(),
  setupFiles: [],
  sequence: { hooks: "stack" },
  tags: [{ name: "bulk" }],
  maxConcurrency: 1,
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

const lastKill = new Map<string, number>();
let kills = 0;

const withChildren = (task) => [task, ...(task.tasks ?? []).flatMap(withChildren)];

/** Neighbouring mutants tend to fail the same test, so the latest to fail goes first. */
function putKillersFirst(suite) {
  const rank = (task) => Math.max(...withChildren(task).map(({ id }) => lastKill.get(id) ?? 0));
  for (const { tasks } of withChildren(suite)) tasks?.sort((a, b) => rank(b) - rank(a));
}

/** Runs the test files in this process until something fails, and gives its name and error. */
export async function firstFailure(testFiles: string[], mutant?: Mutant) {
  const load = loaderWith(mutant);
  for (const file of testFiles) {
    const [ran] = await startTests([file], {
      config,
      importFile: load,
      onCollected: ([collected]) => putKillersFirst(collected),
      onAfterRunTask(test) {
        if (test.result.state !== "fail") return;
        for (const task of withChildren(test.file)) if (!task.result) task.mode = "skip";
      },
    });
    vi.useRealTimers();
    const failed = withChildren(ran).find((task) => task.result?.errors?.length);
    if (!failed) continue;
    lastKill.set(failed.id, ++kills);
    return { name: failed.name, error: failed.result.errors[0] };
  }
}
