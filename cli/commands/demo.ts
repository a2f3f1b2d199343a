import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readConfig, readServerSettings } from "@/lib/platform/config";
import { type Sandbox, startSandbox } from "@/sandbox";
import type { WalletName } from "@/sandbox/accounts";
import { dataFolder, keptSecret } from "@/server/data-folder";
import { openDatabase } from "@/server/database/open";
import { seedDemo } from "../demo-data";
import { FEATURES } from "../features";
import { freePort } from "@/server/free-port";
import { withCleanUp } from "@/server/lifetime";
import { startServer } from "@/server/http";
import { loadEnvFile } from "@/server/settings";
import { localOrigins, quoteForShell, sandboxFolder } from "./local";

/** Blank rather than deleted, so that `next dev` can't fill them in again from an env file. */
const NO_REAL_SETTINGS = {
  DATABASE_URL: "",
  PRIVY_JWKS_URL: "",
  PRIVY_CLIENT_ID: "",
  PUBLIC_URL: "",
  NEXT_PUBLIC_BACKEND_URL: "",
  HOST: "",
  METRICS_HOST: "",
};
const TOKEN_DAYS = 7;

/** The commands read each credential from its file, so that none lands in a terminal's log or a shell's history. */
async function greeting(url: string, folder: string, sandbox: Sandbox): Promise<string> {
  const token = await sandbox.mintToken({
    did: sandbox.accounts.member.did,
    expiresInSeconds: TOKEN_DAYS * 86_400,
  });
  writeFileSync(join(folder, "member-token"), token, { mode: 0o600 });
  const read = (file: string): string => `$(cat ${quoteForShell(join(folder, file))})`;
  const invitations = await Promise.all(FEATURES.flatMap((feature) => feature.invitation?.(url) ?? []));
  return `
The SFLUV demo is running at ${url}
Sign in there with any email address, or continue with a wallet and pick "Demo admin".
${[...invitations.filter(Boolean), "Or call the API from another terminal:"].join("\n")}

  curl ${url}/locations
  curl ${url}/users -H "Access-Token: ${read("member-token")}"
  curl ${url}/admin/users -H "X-Admin-Key: ${read("admin-key")}"

Its data is in ${folder}. Press Ctrl-C to stop.
`;
}

export function demo(dev = false): Promise<never> {
  loadEnvFile();
  Object.assign(process.env, NO_REAL_SETTINGS);
  return withCleanUp(async (defer, signalled) => {
    const port = readServerSettings().port || (await freePort());
    const folder = dataFolder("demo");
    const sandbox = await startSandbox({
      appOrigins: localOrigins(port),
      stateDir: sandboxFolder("demo"),
      walletMode: "tee",
    });
    defer(sandbox.close);
    // Otherwise a visitor could link the admin's wallet to an account of their own, and lose the console.
    for (const { label } of Object.values(sandbox.accounts))
      await sandbox.createUser({ wallet: label as WalletName });
    Object.assign(process.env, sandbox.env, {
      PORT: String(port),
      ADMIN_KEY: keptSecret(join(folder, "admin-key")),
    });
    readConfig();

    console.log("Starting the database");
    await openDatabase("demo", defer);
    await seedDemo(sandbox.accounts, { history: true });
    const server = await startServer(defer, dev);
    await server.loadPages();
    console.log(await greeting(`http://localhost:${port}`, folder, sandbox));
    await signalled;
  });
}
