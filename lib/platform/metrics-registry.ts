import { collectDefaultMetrics, Registry } from "prom-client";
import { processWide } from "./process-wide";

/** Apart from the app's metrics, so that Next's bundle of the start-up code gets no database client of its own. */
export const registry: Registry = processWide("metrics-registry", () => {
  const register = new Registry();
  collectDefaultMetrics({ register, eventLoopMonitoringPrecision: 100 });
  return register;
});
