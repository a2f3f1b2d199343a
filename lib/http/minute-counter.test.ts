import { afterEach, expect, test, vi } from "vitest";
import { minuteCounter } from "./minute-counter";

afterEach(() => vi.restoreAllMocks());

test("a name past its limit waits out the minute, however often it retries", () => {
  const counter = minuteCounter(10);
  const waits = [0, 1000, 1000, 59_999, 60_000].map((ms) => {
    vi.spyOn(performance, "now").mockReturnValue(ms);
    return counter.count("a", 2);
  });
  expect(waits).toEqual([0, 0, 59, 1, 0]);
});

test("a full counter forgets the quietest name and keeps the busiest", () => {
  const counter = minuteCounter(2);
  for (const name of ["quiet", "busy", "new", "busy"]) counter.count(name, 1);
  expect(counter.count("busy", 1)).toBeGreaterThan(0);
  expect(counter.count("quiet", 1)).toBe(0);
});
