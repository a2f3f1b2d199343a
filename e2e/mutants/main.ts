// `npm run test:mutants` starts here.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, matchesGlob, relative } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inPackage } from "@/server/package-root";
import { EXPLAINED } from "./explained";
import { firstFailure } from "./first-failure";
import { type Mutant, mutantsOf } from "./mutants";
import { TARGETS } from "./targets";

const { folder, survivorsOnly, parts } = JSON.parse(process.env.SFLUV_MUTANTS);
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

/** Each part's mutants, whether or not it is run, since an earlier part's are left out of a later one. */
async function mutantsByPart() {
  const [byPart, seen] = [new Map<string, Mutant[]>(), new Set<string>()];
  for (const [part, { sources, only }] of Object.entries(TARGETS)) {
    const all: Mutant[] = [];
    for (const file of sources.flatMap(filesMatching)) all.push(...(await mutantsOf(file, folder)));
    for (const name of only ?? [])
      expect(
        all.some(({ within }) => within.includes(name)),
        `${name} in targets.ts`,
      ).toBe(true);
    const own = all.filter(
      (mutant) => !seen.has(keyOf(mutant)) && (!only || mutant.within.some((name) => only.includes(name))),
    );
    for (const mutant of own) seen.add(keyOf(mutant));
    byPart.set(part, own);
  }
  return byPart;
}

const keyOf = ({ file, name }: Mutant) => `${relative(inPackage(), file)} ${name}`;
const survivors: Mutant[] = [];
const skipped: string[] = [];

// In a hook, since Vitest collects no tests from inside a test.
beforeAll(async () => {
  const earlier = existsSync(KILLS_FILE) ? JSON.parse(readFileSync(KILLS_FILE, "utf8")) : {};
  const kills = {};
  const totals = {};

  expect(Object.keys(TARGETS), "the parts in targets.ts").toEqual(expect.arrayContaining(parts));
  for (const [part, mutants] of await mutantsByPart()) {
    if (parts.length > 0 && !parts.includes(part)) {
      skipped.push(...mutants.map(({ name }) => name));
      continue;
    }
    const tests = TARGETS[part].tests.flatMap(filesMatching);
    expect(await firstFailure(tests), "with no mutant").toBeUndefined();
    console.log(`${part}: ${mutants.length} mutants`);
    for (const mutant of mutants) {
      const key = keyOf(mutant);
      kills[key] = (survivorsOnly && earlier[key]) || (await killerOf(mutant, tests));
      if (!kills[key]) survivors.push(mutant);
      const outcome = kills[key] ? "killed" : mutant.name in EXPLAINED ? "explained" : "unexplained";
      if (outcome === "unexplained") console.log(`  survived, on line ${mutant.line} of ${key}`);
      const row = (totals[mutant.isSql ? `${part}'s SQL` : part] ??= {
        killed: 0,
        explained: 0,
        unexplained: 0,
      });
      row[outcome]++;
    }
    // Had a mutant or the new order broken the tests for good, every later kill would be false.
    expect(await firstFailure(tests), "with no mutant, afterwards").toBeUndefined();
    writeFileSync(KILLS_FILE, JSON.stringify({ ...earlier, ...kills }, null, 2));
  }

  console.table(totals);
});

test("every mutant fails a test, or has a reason why it changes nothing", () => {
  const names = survivors.map(({ name }) => name);
  const explained = Object.keys(EXPLAINED).filter((name) => !skipped.includes(name));
  expect(names.sort(), "the survivors, and e2e/mutants/explained.ts").toEqual(explained.sort());
});
