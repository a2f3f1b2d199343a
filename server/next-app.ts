import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type createNext from "next";
import { CommandError } from "./errors";
import { inPackage, PACKED_SITE } from "./package-root";
import type { Pages } from "./pages";

/** As Next's own standalone server does: with the built configuration, running needs no compiler. */
function applyBuiltConfig(dir: string): void {
  if (!existsSync(join(dir, ".next", "BUILD_ID")))
    throw new CommandError("The pages are not built. Run: npm run build");
  const built = readFileSync(join(dir, ".next", "required-server-files.json"), "utf8");
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(
    (JSON.parse(built) as { config: unknown }).config,
  );
}

export async function loadNext(server: Server, dev: boolean): Promise<ReturnType<typeof createNext>> {
  const isFullCheckout = ["next.config.ts", "node_modules/next"].every((path) => existsSync(inPackage(path)));
  const dir = isFullCheckout ? inPackage() : inPackage(PACKED_SITE);
  if (!dev) applyBuiltConfig(dir);
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // The settings are loaded and checked. Next must not add to them from env files of its own choosing.
    __NEXT_PROCESSED_ENV: "true",
  });
  const next = createRequire(join(dir, "package.json"))("next") as typeof createNext;
  // Next takes over every request that asks to upgrade, as `curl --http2` and Java's client do, on the server that it
  // is given. Only hot reload needs that, so in production it gets one that never listens.
  const httpServer = dev ? server : createServer();
  const app = next({ dev, dir, httpServer, port: (server.address() as AddressInfo).port });
  await app.prepare();
  return app;
}

/** Hot reload needs the server's own sockets, so in development Next shares its process. */
export function developmentPages(server: Server): Pages {
  let app: ReturnType<typeof loadNext> | undefined;
  const load = (): NonNullable<typeof app> => (app ??= loadNext(server, true));
  return {
    load,
    handle: async (request, response) => (await load()).getRequestHandler()(request, response),
    close: async () => (await app)?.close(),
  };
}
