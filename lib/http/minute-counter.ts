import { LRUCache } from "lru-cache";

const WINDOW_MS = 60_000;

export interface MinuteCounter {
  /** Counts one event. Returns 0 while the name is within the limit, and otherwise the seconds until it is again. */
  count(name: string, limit: number): number;
}

/** Memory is bounded by forgetting the names heard from longest ago, which errs towards letting them in. */
export function minuteCounter(maxNames: number): MinuteCounter {
  const windows = new LRUCache<string, { count: number; endsAt: number }>({ max: maxNames });
  return {
    count(name, limit) {
      const now = performance.now();
      let window = windows.get(name);
      if (!window || window.endsAt <= now)
        windows.set(name, (window = { count: 0, endsAt: now + WINDOW_MS }));
      return ++window.count <= limit ? 0 : Math.ceil((window.endsAt - now) / 1000);
    },
  };
}
