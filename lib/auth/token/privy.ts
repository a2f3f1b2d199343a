import { config } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";
import { metrics } from "@/lib/platform/metrics";
import { fixedKeys, type KeySource, remoteKeys } from "./jwks";
import { createVerifier, type Verifier } from "./verifier";

let configured: { keys: KeySource; verifier: Verifier } | undefined;

/** The keys and verifier for the Privy app in our settings. */
export function privy(): { keys: KeySource; verifier: Verifier } {
  if (configured) return configured;
  const settings = config().privy;
  const keys = settings.keys
    ? fixedKeys(settings.keys)
    : remoteKeys(settings.jwksUrl, (err) => log.warn({ err }, "Privy's JWKS could not be loaded"));
  const verifier = createVerifier({
    appId: settings.appId,
    keys,
    onCacheLookup: (hit) => metrics.tokenCache.inc({ result: hit ? "hit" : "miss" }),
  });
  return (configured = { keys, verifier });
}
