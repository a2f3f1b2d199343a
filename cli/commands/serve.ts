import { log } from "@/lib/platform/log";
import { openDatabase } from "@/server/database/open";
import { withCleanUp } from "@/server/lifetime";
import { readSettings } from "@/server/settings";

export function serve(dev = false): Promise<never> {
  readSettings();
  return withCleanUp(async (defer, signalled) => {
    for (const migration of await openDatabase("live", defer)) log.info({ migration }, "Applied a migration");
    const { startServer } = await import("@/server/http");
    const { port } = await startServer(defer, dev);
    log.info({ port }, "Listening");
    await signalled;
    log.info("Stopping");
  });
}
