import { afterEach, expect, test, vi } from "vitest";
import { countsOf, Semaphore } from "./semaphore";

afterEach(() => vi.useRealTimers());

test("callers go in order, and those who are turned away use up no slot", async () => {
  vi.useFakeTimers();
  const refusal = () => new Error("shed");
  const queue = new Semaphore({ name: "test", atOnce: 1, maxWaiting: 2, maxWaitMs: 1000, refusal });
  const fates = [];
  const ask = (name) =>
    queue
      .run(async () => name)
      .then(
        () => fates.push(name),
        () => fates.push(`${name} shed`),
      );

  expect(queue.acquire()).toBeUndefined();
  void ask("late");
  await vi.advanceTimersByTimeAsync(1000);
  const rest = [ask("first"), ask("second"), ask("one too many")];
  await rest[2];
  expect(countsOf("test")).toEqual({ waiting: 2, shed: 2 });
  queue.release();
  await Promise.all(rest);
  expect(fates).toEqual(["late shed", "one too many shed", "first", "second"]);
  expect([queue.acquire(), queue.release(), countsOf("test").waiting]).toEqual([undefined, false, 0]);
});
