import { execFileSync } from "node:child_process";
import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from "next/constants";
import { API_ROOTS } from "./lib/platform/catalogue.gen";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  // A redirect would make a client send its credential a second time, or drop its body.
  skipTrailingSlashRedirect: true,
  // `npm run typecheck` checks the types, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Otherwise a lockfile in a parent folder would make Next take that folder for the project.
  turbopack: { root: import.meta.dirname },
  experimental: {
    // Otherwise `next dev` writes an AGENTS.md into the checkout.
    agentUpgrade: false,
    caseSensitiveRoutes: true,
    // Both slow a first build, which is the one that people wait for.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
  rewrites: async () => ({
    afterFiles: API_ROOTS.map((root) => ({ source: `/${root}/:rest*`, destination: `/api/${root}/:rest*` })),
    fallback: [
      // The community has a page at each of these. Without it, the core's stand in.
      { source: "/", destination: "/account" },
      { source: "/console", destination: "/console/users" },
      // Where there is no page either, a script gets the API's 404, which it can read from another origin.
      {
        source: "/:rest*",
        missing: [
          { type: "header", key: "accept", value: ".*text/html.*" },
          { type: "header", key: "rsc" },
        ],
        destination: "/api/unknown",
      },
    ],
  }),
};

/** An install script could do this, but npm may be told to skip those, and would miss a change of schema. */
function generateSources(): void {
  // Next loads this file several times, and again in each worker, which inherits the mark.
  if (process.env.SFLUV_SOURCES_GENERATED) return;
  execFileSync(process.execPath, ["--import", "tsx", "scripts/tasks.ts", "generate"], {
    cwd: import.meta.dirname,
    stdio: "inherit",
  });
  process.env.SFLUV_SOURCES_GENERATED = "1";
}

export default function configure(phase: string): NextConfig {
  if (phase === PHASE_PRODUCTION_BUILD || phase === PHASE_DEVELOPMENT_SERVER) generateSources();
  return config;
}
