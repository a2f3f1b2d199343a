import { readServerSettings } from "@/lib/platform/config";
import { checkServer, prepareToServe, remarksOn, unsupported } from "@/lib/platform/db/preflight";
import { databaseSettings } from "@/lib/platform/db/url";
import { log } from "@/lib/platform/log";
import { dataFolder } from "../data-folder";
import type { Defer } from "../lifetime";
import { withConnection } from "./connect";
import { startEmbeddedPostgres } from "./embedded";
import { migrate } from "./migrate";

/** Migrates DATABASE_URL, first pointing it at the embedded server if it is unset. Returns what was applied. */
export async function openDatabase(kind: "demo" | "live", defer: Defer): Promise<string[]> {
  let url = readServerSettings().databaseUrl;
  if (!url) {
    const folder = dataFolder(kind);
    if (kind === "live") log.info({ folder }, "Using the embedded PostgreSQL");
    const postgres = await startEmbeddedPostgres(folder);
    defer(postgres.stop);
    url = process.env.DATABASE_URL = postgres.url;
  }
  const applied = await migrate(url);
  for (const warning of await checkFit(url)) log.warn(warning);
  return applied;
}

/** Throws what every request would fail with. Resolves to what is only unwise. */
function checkFit(url: string): Promise<string[]> {
  return withConnection(url, async (client) => {
    const { schema, poolSize } = databaseSettings(url);
    const location = await prepareToServe(client, schema);
    const facts = await checkServer(client);
    return [...unsupported(facts), ...remarksOn(facts, location, poolSize)];
  });
}
