import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type DemoAccount, type DemoAccounts, demoWallets } from "./accounts";
import { appRoutes, jwksPath } from "./app-routes";
import { listener } from "./http";
import {
  createIssuer,
  DEFAULT_TOKEN_SECONDS,
  type IdentityTokenOptions,
  type Minter,
  type TokenOptions,
} from "./issuer";
import { loopbackOrigins } from "./origins";
import { openSessions } from "./sessions";
import { signInRoutes } from "./sign-in-routes";
import { openSigningKey, readSigningKey } from "./signing-key";
import { walletRoutes } from "./wallet-routes";

export type { DemoAccount, IdentityTokenOptions, TokenOptions };

export interface SandboxOptions {
  /** Where the app's pages are served, like `http://localhost:3000`. Loopback only. */
  appOrigins: string[];
  /** Default: any free port. */
  port?: number;
  /** A folder in which the key and the sign-ins outlive a restart. */
  stateDir?: string;
  /** How long access and identity tokens last. Default: an hour. */
  tokenSeconds?: number;
  /** 25 letters and digits, as Privy's SDK requires. */
  appId?: string;
}

export interface SandboxIssuer extends Minter {
  appId: string;
  accounts: DemoAccounts;
}

export interface Sandbox extends SandboxIssuer {
  url: string;
  jwksUrl: string;
  /** The settings that make an app trust this sandbox. */
  env: Record<"PRIVY_APP_ID" | "NEXT_PUBLIC_PRIVY_APP_ID" | "PRIVY_VKEY" | "SFLUV_SANDBOX_URL", string>;
  close(): Promise<void>;
}

/** Starts a stand-in for Privy's wallet sign-in on loopback. */
export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { port = 0, stateDir, tokenSeconds = DEFAULT_TOKEN_SECONDS } = options;
  const appOrigins = loopbackOrigins(options.appOrigins);
  if (options.appId !== undefined && !/^[a-z\d]{25}$/i.test(options.appId)) {
    throw new Error("appId must be 25 letters and digits, or Privy's SDK refuses it.");
  }
  if (!Number.isInteger(tokenSeconds) || tokenSeconds < 1) {
    throw new Error("tokenSeconds must be a whole number above 0.");
  }

  const key = openSigningKey(stateDir, options.appId);
  const { appId } = key;
  const issuer = createIssuer(key, tokenSeconds);
  const wallets = demoWallets(key.privateKey);
  const routes = {
    ...appRoutes(appId, issuer.publicJwk),
    ...signInRoutes(issuer, openSessions(stateDir), wallets, appOrigins),
    ...walletRoutes(wallets),
  };
  const server = createServer(listener(routes, appOrigins)).listen(port, "127.0.0.1");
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
    accounts: wallets.accounts,
    mintToken: issuer.mintToken,
    mintIdentityToken: issuer.mintIdentityToken,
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
  return { appId: key.appId, accounts: demoWallets(key.privateKey).accounts, mintToken, mintIdentityToken };
}
