import { ConfigError, type Env, hostSetting, integerSetting } from "./values";

export interface MetricsListener {
  port: number;
  host: string;
}

/** It asks for no credential, so unlike the app it stays on loopback until told otherwise. */
export function readMetricsListener(env: Env): MetricsListener | undefined {
  const host = hostSetting(env, "METRICS_HOST") ?? "127.0.0.1";
  const port = integerSetting(env, "METRICS_PORT", 1, 65_535);
  if (port === undefined) return undefined;
  if (port === integerSetting(env, "PORT", 0, 65_535)) {
    throw new ConfigError(
      "METRICS_PORT is the same as PORT. Give the metrics a port of their own, like 9464.",
    );
  }
  return { port, host };
}
