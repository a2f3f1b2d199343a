// `npm run test:mutants` starts here.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, matchesGlob, relative } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inPackage } from "@/server/package-root";
import { EXPLAINED } from "./explained";
import { firstFailure } from "./first-failure";
import { type Mutant, mutantsOf } from "./mutants";
import { TARGETS } from "./targets";

const { folder, survivorsOnly } = JSON.parse(process.env.SFLUV_MUTANTS);
/** Which test killed each mutant in the last run. */
const KILLS_FILE = join(folder, "kills.json");

function filesMatching(glob: string) {
  const [top] = glob.split("/");
  const files = readdirSync(inPackage(top), { recursive: true }).filter((file) =>
    matchesGlob(join(top, file), glob),
  );
  expect(files, `${glob} in targets.ts`).not.toEqual([]);
  return files.map((file) => inPackage(top, file));
}

async function killerOf(mutant: Mutant, tests: string[]) {
  const failure = await firstFailure(tests, mutant);
  if (!failure) return undefined;
  const { code, message = "" } = failure.error;
  // Class 42 is a statement that PostgreSQL can't read, which would fail any test.
  if (mutant.isSql)
    expect(`${code} ${message}`, `${mutant.name} is not valid SQL`).not.toMatch(/^42|Code: `42/);
  return `${failure.name}: ${message.slice(0, 200)}`;
}

const survivors: Mutant[] = [];

// In a hook, since Vitest collects no tests from inside a test.
beforeAll(async () => {
  const earlier = survivorsOnly && existsSync(KILLS_FILE) ? JSON.parse(readFileSync(KILLS_FILE, "utf8")) : {};
  const kills = {};
  const totals = {};

  for (const [part, target] of Object.entries(TARGETS)) {
    const tests = target.tests.flatMap(filesMatching);
    expect(await firstFailure(tests), "with no mutant").toBeUndefined();
    for (const file of target.sources.flatMap(filesMatching)) {
      const path = relative(inPackage(), file);
      const mutants = await mutantsOf(file, folder);
      console.log(`${path}: ${mutants.length} mutants`);
      for (const mutant of mutants) {
        const key = `${path} ${mutant.name}`;
        kills[key] = earlier[key] ?? (await killerOf(mutant, tests));
        if (!kills[key]) survivors.push(mutant);
        const outcome = kills[key] ? "killed" : mutant.name in EXPLAINED ? "explained" : "unexplained";
        if (outcome === "unexplained") console.log(`  line ${mutant.line} survived: ${mutant.name}`);
        const row = (totals[mutant.isSql ? `${part}'s SQL` : part] ??= {
          killed: 0,
          explained: 0,
          unexplained: 0,
        });
        row[outcome]++;
      }
    }
    // Had a mutant or the new order broken the tests for good, every later kill would be false.
    expect(await firstFailure(tests), "with no mutant, afterwards").toBeUndefined();
    writeFileSync(KILLS_FILE, JSON.stringify({ ...earlier, ...kills }, null, 2));
  }

  console.table(totals);
});

test("every mutant fails a test, or has a reason why it changes nothing", () => {
  const names = survivors.map(({ name }) => name);
  expect(names.sort(), "the survivors, and e2e/mutants/explained.ts").toEqual(Object.keys(EXPLAINED).sort());
});
