import { remoteKeys } from "@/lib/auth/token/jwks";
import { readConfig, readServerSettings, setting } from "@/lib/platform/config";
import { readPrivySettings } from "@/lib/platform/config/privy";
import { CommandError, messageOf } from "@/server/errors";
import { type JsonFlag, plain, show } from "../output";
import { loadEnvFile } from "@/server/settings";
import { checkDatabase } from "./doctor-database";
import type { Finding, Report } from "./findings";

function checkSettings(report: Report): void {
  const { warnings, browser } = readConfig();
  if (browser.sandboxUrl) {
    warnings.push("SFLUV_SANDBOX_URL lets anyone on this machine sign in as anyone. Unset it for real data.");
  }
  for (const warning of warnings) report("settings", "warn", warning);
  if (warnings.length === 0) report("settings", "ok", "All are valid.");
}

async function checkKeys(report: Report): Promise<void> {
  const { keys, jwksUrl } = readPrivySettings(process.env);
  if (keys) return report("keys", "ok", `P-256 keys in PRIVY_VKEY: ${keys.length}.`);
  const { origin, pathname } = new URL(jwksUrl);
  const fetched = await remoteKeys(jwksUrl)
    .current()
    .catch((error: unknown) => {
      let cause = error;
      while (cause instanceof Error && cause.cause) cause = cause.cause;
      const suspect = setting(process.env, "PRIVY_JWKS_URL") ? "PRIVY_JWKS_URL" : "PRIVY_APP_ID";
      throw new CommandError(
        `${origin}${pathname} gave no keys (${messageOf(cause)}). Check ${suspect} and the network, or set PRIVY_VKEY.`,
      );
    });
  report("keys", "ok", `P-256 keys at ${origin}${pathname}: ${fetched.length}.`);
}

/** Changes nothing: it starts no database, makes no folder and applies no migration. */
export async function doctor(flags: JsonFlag): Promise<void> {
  const findings: Finding[] = [];
  const report: Report = (check, status, message) => {
    // A bad setting stops the checks that need it too, and is worth saying once.
    const repeat = findings.some((earlier) => earlier.message === message);
    findings.push({
      check,
      status,
      message: repeat ? "Not checked. Correct the setting above first." : message,
    });
  };
  const steps: [Finding["check"], () => unknown][] = [
    ["settings", loadEnvFile],
    ["settings", () => checkSettings(report)],
    ["keys", () => checkKeys(report)],
    ["database", () => checkDatabase(readServerSettings().databaseUrl, report)],
  ];
  for (const [check, step] of steps) {
    try {
      await step();
    } catch (error) {
      report(check, "fail", messageOf(error));
      if (step === loadEnvFile) break;
    }
  }
  if (findings.some(({ status }) => status === "fail")) process.exitCode = 1;
  show(flags, findings, () =>
    findings
      .map(({ status, check, message }) => status.padEnd(6) + check.padEnd(12) + plain(message))
      .join("\n"),
  );
}
