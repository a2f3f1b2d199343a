import { processWide } from "./process-wide";

export interface QueueLimits {
  /** For the metrics. Queues of one kind share a name. */
  name: string;
  atOnce: number;
  maxWaiting: number;
  maxWaitMs: number;
  /** What to throw at a caller who finds the line full, or has waited too long. */
  refusal(): Error;
}

/** How many wait now, and how many have been turned away. */
interface Counts {
  waiting: number;
  shed: number;
}

export const queueCounts = processWide("queues", () => new Map<string, Counts>());

export function countsOf(name: string): Counts {
  const counts = queueCounts.get(name) ?? { waiting: 0, shed: 0 };
  queueCounts.set(name, counts);
  return counts;
}

/** Lets a few callers go on at a time. The rest wait in order, in a line of bounded length and for a bounded time. */
export class Semaphore {
  private running = 0;
  private readonly line = new Set<() => void>();
  private readonly counts: Counts;

  constructor(private readonly limits: QueueLimits) {
    this.counts = countsOf(limits.name);
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    await this.acquire();
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  /** Returns a promise only if the caller has to wait. */
  acquire(): Promise<void> | undefined {
    const { line, counts, limits } = this;
    if (this.running < limits.atOnce) return void this.running++;
    return new Promise((resolve, reject) => {
      const shed = (): void => {
        counts.shed++;
        reject(limits.refusal());
      };
      if (line.size >= limits.maxWaiting) return shed();
      const leave = (then: () => void): void => {
        clearTimeout(timer);
        line.delete(start);
        counts.waiting--;
        then();
      };
      const start = (): void => leave(resolve);
      const timer = setTimeout(leave, limits.maxWaitMs, shed);
      line.add(start);
      counts.waiting++;
    });
  }

  /** Returns whether anyone is still running. */
  release(): boolean {
    const [next] = this.line;
    if (next) next();
    else this.running--;
    return this.running > 0;
  }
}

export interface Slot {
  waited: boolean;
  release: () => void;
}

/** A semaphore for each name, which exists only while it is in use. */
export class SemaphoreEach {
  private readonly inUse = new Map<string, Semaphore>();

  constructor(private readonly limits: QueueLimits) {}

  async acquire(name: string): Promise<Slot> {
    const semaphore = this.inUse.get(name) ?? new Semaphore(this.limits);
    this.inUse.set(name, semaphore);
    const wait = semaphore.acquire();
    if (wait) await wait;
    return { waited: wait !== undefined, release: () => semaphore.release() || this.inUse.delete(name) };
  }
}
