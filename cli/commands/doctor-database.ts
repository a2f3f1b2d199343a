import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type pg from "pg";
import { DISK_FULL_ADVICE, isDiskFull } from "@/lib/platform/db/errors";
import {
  checkDisk,
  checkRights,
  checkServer,
  prepareToServe,
  readHistory,
  remarksOn,
  unsupported,
} from "@/lib/platform/db/preflight";
import { locateSchema, type SchemaLocation } from "@/lib/platform/db/schema-location";
import { databaseSettings } from "@/lib/platform/db/url";
import { dataPath } from "@/server/data-folder";
import { lastUrl } from "@/server/database/cluster";
import { connect, reach } from "@/server/database/connect";
import { checkMayMigrate, pendingMigrations, readMigrations } from "@/server/database/pending";
import { findPrograms } from "@/server/database/programs";
import { CommandError, messageOf } from "@/server/errors";
import { checkAdmins } from "./doctor-admins";
import type { Report } from "./findings";

function checkFolder(folder: string): void {
  findPrograms();
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw new CommandError(`${messageOf(error)}. Set SFLUV_DATA_DIR to a folder you can write to.`);
  }
}

async function open(url: string | undefined, report: Report): Promise<pg.Client | undefined> {
  if (url) return reach(url);
  const folder = dataPath("live");
  checkFolder(folder);
  const embedded = lastUrl(folder);
  const client = embedded ? await connect(embedded).catch(() => undefined) : undefined;
  if (!client) {
    report(
      "database",
      "warn",
      `The embedded PostgreSQL in ${folder} is not running. Start \`sfluv serve\`, then check again.`,
    );
  }
  return client;
}

/** Resolves to whether the tables are up to date. */
async function checkMigrations(
  client: pg.Client,
  location: SchemaLocation,
  report: Report,
): Promise<boolean> {
  const all = readMigrations();
  const pending = pendingMigrations(await readHistory(client, location), all);
  if (pending.length === 0) {
    report("migrations", "ok", `All ${all.length} are applied.`);
    return true;
  }
  await checkMayMigrate(client, location, pending);
  const count = `${pending.length} of ${all.length} are not applied`;
  report("migrations", "warn", `${count}. Run \`sfluv migrate\`; \`sfluv serve\` applies them too.`);
  return false;
}

/** The same checks as the start's, in the same order, but with nothing applied. */
export async function checkDatabase(url: string | undefined, report: Report): Promise<void> {
  const client = await open(url, report);
  if (!client) return;
  try {
    const facts = await checkServer(client);
    await client.query("BEGIN; SET LOCAL statement_timeout = '10s'");
    const { schema: named, poolSize } = url ? databaseSettings(url) : { schema: undefined, poolSize: 0 };
    const location = await locateSchema(client, named);
    await checkRights(client, location);
    const faults = unsupported(facts);
    for (const fault of faults) report("database", "fail", fault);
    for (const remark of remarksOn(facts, location, poolSize)) report("database", "warn", remark);
    await checkDisk(client).catch((error: unknown) => {
      throw isDiskFull(error) ? new CommandError(DISK_FULL_ADVICE) : error;
    });
    if (faults.length === 0) report("database", "ok", `PostgreSQL ${facts.version} answers.`);

    const upToDate = await checkMigrations(client, location, report).catch((error: unknown) =>
      report("migrations", "fail", messageOf(error)),
    );
    if (!upToDate) return;
    await prepareToServe(client, named);
    await checkAdmins(client, report);
  } finally {
    await client.end();
  }
}
