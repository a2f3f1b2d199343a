import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type DemoAccount, type DemoAccounts, demoAccounts } from "./accounts";
import { appRoutes, jwksPath } from "./app-routes";
import { codeRoutes } from "./code-routes";
import { embeddedWalletRoutes } from "./embedded-wallets";
import { listener } from "./http";
import { createInbox } from "./inbox";
import {
  createIssuer,
  DEFAULT_TOKEN_SECONDS,
  type IdentityTokenOptions,
  type Minter,
  type TokenOptions,
} from "./issuer";
import { oauthRoutes } from "./oauth-routes";
import { checkOptions, type SandboxOptions } from "./options";
import { serverRoutes } from "./server-routes";
import { openSessions } from "./sessions";
import { createSignIns } from "./sign-ins";
import { openSigningKey, readSigningKey } from "./signing-key";
import { siweRoutes } from "./siwe-routes";
import { teeWalletRoutes } from "./tee-wallets";
import { type CreatedUser, createTestUsers, type TestUser } from "./test-users";
import { openUsers } from "./users";
import { walletRoutes } from "./wallet-routes";

export type { DemoAccount, IdentityTokenOptions, SandboxOptions, TokenOptions };

export interface SandboxIssuer extends Minter {
  appId: string;
  accounts: DemoAccounts;
}

export interface Sandbox extends SandboxIssuer {
  url: string;
  jwksUrl: string;
  /** The settings that make an app trust this sandbox. */
  env: Record<"PRIVY_APP_ID" | "NEXT_PUBLIC_PRIVY_APP_ID" | "PRIVY_VKEY" | "SFLUV_SANDBOX_URL", string>;
  /** Creates a user with no browser, or finds the one who has any of these accounts. */
  createUser(user?: TestUser): Promise<CreatedUser>;
  close(): Promise<void>;
}

/** Starts a stand-in for Privy on loopback. */
export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const settings = checkOptions(options);
  const { appOrigins, stateDir } = settings;
  const key = openSigningKey(stateDir, settings.appId);
  const { appId, privateKey } = key;
  const issuer = createIssuer(key, settings.tokenSeconds);
  const accounts = demoAccounts(privateKey);
  const users = openUsers(stateDir, accounts);
  const signIns = createSignIns(settings, issuer, users, openSessions(stateDir, users));
  const testUsers = createTestUsers(settings, privateKey, issuer, users, signIns);
  const routes = {
    ...appRoutes(appId, settings, issuer),
    ...serverRoutes(appId, settings.walletMode, users),
    ...signIns.routes,
    ...testUsers.routes,
    ...siweRoutes(signIns, appOrigins),
    ...codeRoutes(signIns, createInbox()),
    ...oauthRoutes(signIns, settings),
    ...embeddedWalletRoutes(appId, privateKey, signIns, users),
    ...(settings.walletMode === "tee" && teeWalletRoutes(privateKey, signIns, users)),
    ...walletRoutes(accounts, privateKey, settings),
  };
  const server = createServer(listener(routes, appOrigins, settings.latencyMs)).listen(
    settings.port,
    "127.0.0.1",
  );
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    appId,
    jwksUrl: url + jwksPath(appId),
    env: {
      PRIVY_APP_ID: appId,
      NEXT_PUBLIC_PRIVY_APP_ID: appId,
      PRIVY_VKEY: issuer.publicPem,
      SFLUV_SANDBOX_URL: url,
    },
    accounts,
    mintToken: issuer.mintToken,
    mintIdentityToken: issuer.mintIdentityToken,
    createUser: testUsers.create,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Mints tokens, from any process, with the key that a sandbox keeps in `stateDir`. */
export function openSandboxIssuer(stateDir: string): SandboxIssuer {
  const key = readSigningKey(stateDir);
  const { mintToken, mintIdentityToken } = createIssuer(key, DEFAULT_TOKEN_SECONDS);
  return { appId: key.appId, accounts: demoAccounts(key.privateKey), mintToken, mintIdentityToken };
}
