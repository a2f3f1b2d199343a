import fc from "fast-check";
import { runHistories } from "../../support/histories";
import { expect, test } from "../../support/fast";
import { type Settings, startWorld } from "./access-world";

const SETTINGS: Settings[] = [
  { idle: Infinity, age: Infinity, passkeysRequired: false },
  { idle: 120, age: 24 * 60, passkeysRequired: false },
  { idle: Infinity, age: Infinity, passkeysRequired: true },
];

const user = fc.constantFrom("ann", "ann", "ann", "bob", "cat", "cat", "dan", "dan");
const browser = fc.constantFrom(0, 1, 2, 3);
const key = fc.constantFrom("key A", "key B");
const by = fc.oneof(
  { weight: 5, arbitrary: fc.constant("ADMIN_KEY") },
  { weight: 4, arbitrary: browser },
  key,
);
const role = fc.constantFrom("admin", "editor", "editor", "voter", "pro", "pro");
const someScopes = fc.constantFrom(
  ["users:write"],
  ["users:write"],
  ["users:suspend"],
  ["grant:pro"],
  ["app:reports"],
  ["users:suspend", "app:reports", "grant:pro"],
);
const scopes = fc.oneof(
  { weight: 2, arbitrary: someScopes },
  fc.constantFrom(["admin"], ["admin"], ["audit:read"], ["grant:editor"]),
);
const definition = fc.oneof({ weight: 2, arbitrary: scopes }, fc.constantFrom([], "description only"));
const page = fc.constantFrom("page 1", "page 2");
const minutes = fc.constantFrom(11, 11, 11, 3 * 60, 9 * 60, 100 * 24 * 60);

const step = (weight: number, name: string, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});
const STEPS = [
  step(6, "signIn", browser, user, fc.constantFrom("open", "open", "closed")),
  step(3, "refresh", browser),
  step(3, "refreshAll"),
  step(2, "toggleTab", browser),
  step(1, "logOut", browser),
  step(1, "endSession", browser, browser),
  step(1, "eraseSelf", browser),
  step(4, "addPasskey", browser),
  step(1, "removePasskey", browser),
  step(4, "unlock", browser),
  step(1, "lock", browser),
  step(6, "setRole", by, user, role, fc.constantFrom(true, true, false)),
  step(3, "defineRole", by, role, definition),
  step(2, "deleteRole", by, fc.constantFrom("editor", "pro", "pro")),
  step(2, "readRoles", page),
  step(4, "saveFromPage", by, page, role, definition),
  step(3, "grantFromPage", by, page, user, role, fc.constantFrom(true, true, false)),
  step(7, "setSuspended", by, user, fc.boolean()),
  step(3, "signOut", by, user),
  step(1, "signEveryoneOut", by),
  step(1, "resetPasskeys", by, user),
  step(2, "erase", by, user),
  step(
    2,
    "importUser",
    by,
    user,
    fc.subarray(["admin", "editor", "voter", "pro"]),
    fc.constantFrom(false, false, true),
  ),
  step(2, "createKey", by, key, scopes),
  step(1, "revokeKey", by, key),
  step(3, "wait", minutes, fc.constantFrom("then sweep", "no sweep")),
  step(1, "sweep"),
];

test("in any history, each credential gets what the model says", { timeout: 0 }, async ({ ownStack }) => {
  const newWorld = await startWorld(ownStack, SETTINGS);
  const allowed = new Set();
  const starts = fc.tuple(fc.constantFrom(...SETTINGS), someScopes, someScopes);
  await runHistories(starts, STEPS, 320, async (start, steps) => {
    const world = await newWorld(...start);
    for (const [name, ...args] of steps) {
      if (await world.play(name, ...args)) allowed.add(name);
    }
  });
  expect(allowed.size, "the histories must get somewhere").toBeGreaterThan(15);
});
