import type { Caller, RequestMeta } from "@/lib/auth/caller";
import { log } from "@/lib/platform/log";
import { droppedLines } from "@/lib/platform/log-output";
import { metrics } from "@/lib/platform/metrics";
import type { Problem } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { minuteCounter } from "./minute-counter";
import type { Route } from "./route";

interface Outcome {
  method: string;
  /** The declared path. The URL is never logged, since a caller can put a token in it. */
  path: string;
  route: Route | undefined;
  status: number;
  startedAt: number;
  meta: RequestMeta;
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
  const { method, path, status, meta, caller, problem } = outcome;
  const seconds = (performance.now() - outcome.startedAt) / 1000;
  metrics.requests.inc({ method, route: path, status });
  metrics.latency.observe({ method, route: path }, seconds);
  if (problem) metrics.refusals.inc({ code: problem.code });

  if (outcome.route?.access.kind === "probe" && !problem) return;
  if (!caller?.key && !caller?.userDid && !withinBudget(meta.network, problem?.code ?? "ok")) {
    droppedLines.count++;
    return;
  }
  const level = status >= 500 ? "error" : status === 403 || status === 429 ? "warn" : "info";
  log[level](
    {
      request_id: meta.requestId,
      method,
      route: path,
      status,
      ms: Math.round(seconds * 10_000) / 10,
      address: meta.address,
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
