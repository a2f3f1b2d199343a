import { Counter, Gauge, Histogram } from "prom-client";
import { allPools } from "./db/client";
import { droppedLines } from "./log-output";
import { registry } from "./metrics-registry";
import { processWide } from "./process-wide";
import { countsOf, queueCounts } from "./semaphore";

/** Earlier releases had the last three queues too. Their series stay, at zero, for dashboards that name them. */
const DATABASE_QUEUES = ["access", "check", "ordinary", "sign_out", "sign_in", "write"];

export const metrics = processWide("metrics", () => {
  for (const queue of DATABASE_QUEUES) countsOf(queue);
  const registers = [registry];
  return {
    registry,
    // Labels come from the route table and the list of codes, so no caller can add a series.
    requests: new Counter({
      name: "sfluv_requests_total",
      help: "API requests answered.",
      labelNames: ["method", "route", "status"],
      registers,
    }),
    latency: new Histogram({
      name: "sfluv_request_duration_seconds",
      help: "Time from an API request to the start of its response.",
      labelNames: ["method", "route"],
      buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
      registers,
    }),
    refusals: new Counter({
      name: "sfluv_refusals_total",
      help: "Requests answered with an error, by its code.",
      labelNames: ["code"],
      registers,
    }),
    tokenCache: new Counter({
      name: "sfluv_token_cache_lookups_total",
      help: "Token signatures found in the cache (hit) or verified afresh (miss).",
      labelNames: ["result"],
      registers,
    }),
    droppedLogLines: new Counter({
      name: "sfluv_log_lines_dropped_total",
      help: "Log lines left out, to keep a flood from filling the disk or because the output was not taking them.",
      registers,
      collect() {
        this.reset();
        this.inc(droppedLines.count);
      },
    }),
    waiting: new Gauge({
      name: "sfluv_queue_waiting",
      help: "Requests waiting in each queue.",
      labelNames: ["queue"],
      registers,
      collect() {
        for (const [queue, { waiting }] of queueCounts) this.set({ queue }, waiting);
        for (const { name, waitingCount } of allPools()) this.set({ queue: name }, waitingCount);
      },
    }),
    shed: new Counter({
      name: "sfluv_queue_shed_total",
      help: "Requests that each queue has turned away.",
      labelNames: ["queue"],
      registers,
      collect() {
        this.reset();
        for (const [queue, { shed }] of queueCounts) this.inc({ queue }, shed);
      },
    }),
    connections: new Gauge({
      name: "sfluv_db_pool_connections",
      help: "Database connections that are busy or idle, and queries waiting for one.",
      labelNames: ["state"],
      registers,
      collect() {
        this.reset();
        for (const { totalCount, idleCount, waitingCount } of allPools()) {
          this.inc({ state: "busy" }, totalCount - idleCount);
          this.inc({ state: "idle" }, idleCount);
          this.inc({ state: "waiting" }, waitingCount);
        }
      },
    }),
  };
});
