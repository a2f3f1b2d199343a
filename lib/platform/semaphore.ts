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

  get isIdle(): boolean {
    return this.running === 0;
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (!this.tryAcquire()) await this.wait();
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  tryAcquire(): boolean {
    if (this.running === this.limits.atOnce) return false;
    this.running++;
    return true;
  }

  /** For a caller whom `tryAcquire` has just refused. */
  wait(): Promise<void> {
    const { line, counts, limits } = this;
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

  release(): void {
    const [next] = this.line;
    if (next) next();
    else this.running--;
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
    const waited = !semaphore.tryAcquire();
    if (waited) await semaphore.wait();
    const release = (): void => {
      semaphore.release();
      if (semaphore.isIdle) this.inUse.delete(name);
    };
    return { waited, release };
  }
}
