import type { NextConfig } from "next";
import { API_ROOTS } from "./lib/http/paths";

// Privy's SDK imports these optional peers, so it gets the copies that one of its own dependencies installs.
const solanaAliases = Object.fromEntries(
  ["@solana/kit", "@solana-program/system", "@solana-program/token"].map((name) => [
    name,
    `./node_modules/@coinbase/cdp-sdk/node_modules/${name}`,
  ]),
);

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  // A redirect would make a client send its credential a second time, or drop its body.
  skipTrailingSlashRedirect: true,
  // `npm run typecheck` checks the types, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Otherwise a lockfile in a parent folder would make Next take that folder for the project.
  turbopack: { root: import.meta.dirname, resolveAlias: solanaAliases },
  experimental: { caseSensitiveRoutes: true },
  rewrites: async () =>
    API_ROOTS.map((root) => ({ source: `/${root}/:rest*`, destination: `/api/${root}/:rest*` })),
};

export default config;
