import type { Caller, Origin } from "@/lib/auth/caller";
import { log } from "@/lib/log";
import { droppedLines } from "@/lib/log-output";
import { metrics } from "@/lib/metrics";
import type { Problem } from "@/lib/problem";
import { processWide } from "@/lib/process-wide";
import { minuteCounter } from "./minute-counter";
import type { Route } from "./route";

interface Outcome {
  method: string;
  /** The declared path. The URL is never logged, since a caller can put a token in it. */
  path: string;
  route: Route | undefined;
  status: number;
  startedAt: number;
  origin: Origin;
  caller: Caller | undefined;
  problem: Problem | undefined;
}

const LINES_PER_ADDRESS_AND_CODE = 20;
const LINES_PER_CODE = 120;

const budgets = processWide("log-budget", () => ({
  addresses: minuteCounter(10_000),
  codes: minuteCounter(100),
}));

/** Counts every request, and logs one line for it. */
export function reportRequest(outcome: Outcome): void {
  const { method, path, status, origin, caller, problem } = outcome;
  const seconds = (performance.now() - outcome.startedAt) / 1000;
  metrics.requests.inc({ method, route: path, status });
  metrics.latency.observe({ method, route: path }, seconds);
  if (problem) metrics.refusals.inc({ code: problem.code });

  if (outcome.route?.access.kind === "probe" && !problem) return;
  if (!caller?.key && !caller?.userDid && !withinBudget(origin.network, problem?.code ?? "ok")) {
    droppedLines.count++;
    return;
  }
  const level = status >= 500 ? "error" : status === 403 || status === 429 ? "warn" : "info";
  log[level](
    {
      request_id: origin.requestId,
      method,
      route: path,
      status,
      ms: Math.round(seconds * 10_000) / 10,
      address: origin.address,
      user: caller?.userDid ?? problem?.options.user,
      key: caller?.key?.id,
      code: problem?.code,
      // Other details can quote what the caller sent.
      detail: level === "info" ? undefined : problem?.message,
      err: problem?.options.cause,
    },
    "request",
  );
}

/** Anyone can send anonymous requests without end. Each code has its own budget, so one flood can't hide the rest. */
function withinBudget(network: string, code: string): boolean {
  return (
    budgets.addresses.count(`${code} ${network}`, LINES_PER_ADDRESS_AND_CODE) === 0 &&
    budgets.codes.count(code, LINES_PER_CODE) === 0
  );
}
