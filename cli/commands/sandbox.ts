import { readServerSettings } from "@/lib/platform/config";
import { type SandboxOptions, startSandbox } from "@/sandbox";
import { dataFolder } from "@/server/data-folder";
import { CommandError, messageOf } from "@/server/errors";
import { withCleanUp } from "@/server/lifetime";
import { loadEnvFile } from "@/server/settings";
import { localOrigins, sandboxFolder } from "./local";

export interface SandboxFlags {
  origin?: string[];
  port: number;
  tokenSeconds?: number;
  walletMode?: SandboxOptions["walletMode"];
}

export function sandboxCommand({ origin, ...options }: SandboxFlags): Promise<never> {
  loadEnvFile();
  return withCleanUp(async (defer, signalled) => {
    const appOrigins = origin ?? localOrigins(readServerSettings().port);
    // Made here, with the permissions that the demo's database will need.
    dataFolder("demo");
    const stateDir = sandboxFolder("sandbox");
    const sandbox = await startSandbox({ ...options, appOrigins, stateDir }).catch((error: unknown) => {
      throw new CommandError(`The sandbox did not start: ${messageOf(error)}`);
    });
    defer(sandbox.close);
    console.log(`# The sandbox is running for ${appOrigins.join(" and ")}. Give the app these settings.`);
    console.log("# Anyone on this machine can sign in to it, so keep that app away from real data.");
    for (const [name, value] of Object.entries(sandbox.env)) console.log(`${name}=${JSON.stringify(value)}`);
    await signalled;
  });
}
