import type { NextConfig } from "next";
import { API_ROOTS } from "./lib/http/paths";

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
    caseSensitiveRoutes: true,
    // Both slow a first build, which is the one that people wait for.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
  rewrites: async () =>
    API_ROOTS.map((root) => ({ source: `/${root}/:rest*`, destination: `/api/${root}/:rest*` })),
};

export default config;
