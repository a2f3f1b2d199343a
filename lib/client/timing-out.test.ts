import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { mayHaveBeenStored } from "./api-error";
import { timingOut } from "./timing-out";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Why the request has been aborted after a minute, if it has. */
async function abortOf(init: RequestInit, { answers = false } = {}) {
  let signal: AbortSignal | null | undefined;
  void timingOut((_, given) => {
    signal = given?.signal;
    return answers ? Promise.resolve(new Response()) : new Promise(() => undefined);
  })("/users", init);
  await vi.advanceTimersByTimeAsync(60_000);
  return signal?.reason;
}

test("a read or a write that gets no answer ends, and the write may have been stored", async () => {
  expect(await abortOf({})).toMatchObject({ code: "unreachable" });
  expect(mayHaveBeenStored(await abortOf({ method: "PUT", body: "{}" }))).toBe(true);
});

test("the limit covers the body of a write's answer, but neither a download nor an upload", async () => {
  expect(await abortOf({ method: "PUT" }, { answers: true })).toMatchObject({ code: "unreachable" });
  expect(await abortOf({}, { answers: true })).toBeUndefined();
  expect(await abortOf({ method: "POST", body: new ArrayBuffer(1) })).toBeUndefined();
});

test("the caller can still abort", async () => {
  const caller = new AbortController();
  const reason = abortOf({ signal: caller.signal });
  caller.abort("left the page");
  expect(await reason).toBe("left the page");
});
