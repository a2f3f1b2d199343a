import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { skipPrivySpinner } from "./privy-spinner";

const folder = new URL("../../node_modules/@privy-io/react-auth/dist/esm/", import.meta.url);
const sdk = readdirSync(folder)
  .filter((name) => name.endsWith(".mjs"))
  .map((name) => readFileSync(new URL(name, folder), "utf8"))
  .join("\n");

/** Whether a timer still runs its callback, on a page whose modal is open. */
function runs(callback, ms, search = "?privy_oauth_code=1") {
  const start = vi.fn();
  const window = { setTimeout: start };
  const page = { window, location: { search }, document: { getElementById: () => ({}) } };
  runInNewContext(`(${skipPrivySpinner})()`, page);
  const original = runInNewContext(callback);
  window.setTimeout(original, ms);
  return start.mock.calls[0][0] === original;
}

// If an upgrade fails this, find out whether the race is still there, and mend or delete the workaround.
test("of the installed SDK's short timers, the spinner's is silenced and no other", () => {
  const timers = [...sdk.matchAll(/setTimeout\(\((\(\)=>\{[^{}]*\})\),(\d+)\)/g)];
  const silenced = timers.filter(
    ([, callback, ms]) => !/await|yield/.test(callback) && !runs(callback, Number(ms)),
  );
  expect(timers.length).toBeGreaterThan(10);
  expect(silenced).toHaveLength(1);
  // The spinner's hook goes on to keep it on screen for 400 ms.
  expect(sdk.slice(silenced[0].index, silenced[0].index + 200)).toContain("400-");
});

test("no timer is touched on a page that is not a return from Google or Apple", () => {
  expect(runs("()=>{r(!0)}", 150, "")).toBe(true);
});
