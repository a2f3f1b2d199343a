import { startSandbox } from "sfluv/testing";
import { PORT } from "./playwright.config";
import { startApp } from "./server";

export default async function globalSetup(): Promise<() => Promise<void>> {
  const origin = `http://127.0.0.1:${PORT}`;
  const sandbox = await startSandbox({
    appId: "fictionalprivyapp00000000",
    appOrigins: [origin],
    walletMode: process.env.WALLET_MODE === "tee" ? "tee" : "on-device",
    allowedRedirects: [`${origin}/community/signed-in`],
  });
  // The fixture reads SFLUV_SANDBOX_URL, and the app's server reads PRIVY_VKEY.
  Object.assign(process.env, sandbox.env);
  const app = await startApp(PORT, sandbox.url);
  return async () => {
    app.close();
    await sandbox.close();
  };
}
