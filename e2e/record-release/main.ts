// Writes a folder of e2e/released from a built checkout of that release. See "What was released" in docs/development.md.
import { equal } from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { startSandbox } from "@/sandbox";
import { apiOf, outcome } from "../support/client";
import { freePort } from "../support/ports";
import { answers as isUp, startNode } from "../support/process";
import { callerOf, releasedPath } from "../support/released";
import { newDatabase, sql } from "../support/run";
import { startRun } from "../support/start-run";
import { compactOpenApi, compactTypes } from "./contracts";
import { dumpRows, stopTheClocks } from "./dump";
import { writeHistory } from "./history";
import { questions } from "./questions";

const [release, checkout] = process.argv.slice(2);
if (!checkout) throw new Error("Give the release's commit, and the folder of a built checkout of it.");
// This fails if the folder exists: a release is recorded once.
mkdirSync(releasedPath(release, ""));
const write = (name, content) => writeFileSync(releasedPath(release, name), content);

write("openapi.json", compactOpenApi(checkout));
for (const [name, text] of compactTypes(checkout)) write(name, text);

const stopRun = await startRun();
const publicUrl = "http://localhost:8080";
const sandbox = await startSandbox({ appOrigins: [publicUrl] });
const [databaseUrl, adminKey] = [await newDatabase({ migrated: false }), randomBytes(32).toString("hex")];

/** Runs the release's own server, which also migrates. */
async function withServer(settings, use) {
  const PORT = String(await freePort());
  const env = {
    ...sandbox.env,
    ...settings,
    PORT,
    PUBLIC_URL: publicUrl,
    DATABASE_URL: databaseUrl,
    ADMIN_KEY: adminKey,
  };
  const server = startNode([resolve(checkout, "dist/cli.js"), "serve"], env);
  const url = `http://127.0.0.1:${PORT}`;
  await server.until(() => isUp(`${url}/health`));
  const stack = { url, publicUrl, sandbox, adminKey, sql: (text, params) => sql(databaseUrl, text, params) };
  return use(apiOf(stack)).finally(() => server.stop());
}

try {
  const limits = { SESSION_IDLE_MINUTES: "60", SESSION_MAX_HOURS: "720" };
  const { cookie, beforeErasure, ...kept } = await withServer(limits, writeHistory);
  write("before-erasure.csv", beforeErasure);
  await stopTheClocks(databaseUrl);
  write("database.sql", await dumpRows(databaseUrl, release));

  await withServer({}, async (api) => {
    for (const format of ["csv", "geojson"]) {
      const file = await fetch(`${api.stack.url}/admin/locations/export?format=${format}`, {
        headers: api.key.headers,
      });
      equal(file.status, 200);
      write(`locations.${format}`, await file.bytes());
    }
    const { reads, attempts } = await questions(api, cookie);
    const [answers, outcomes] = [[], []];
    for (const read of reads) {
      const { status, body } = await (await callerOf(api, read)).get(read.path);
      equal(status, 200, read.path);
      // Asking changes these: the time of an export, and the last use of the session that asks.
      delete body.exported_at;
      for (const one of read.as === "key" ? [] : (body.sessions ?? [body].flat())) {
        delete one.last_used_at;
        // This changes by itself, after ten minutes.
        delete one.signed_in_recently;
      }
      answers.push({ ...read, body });
    }
    for (const attempt of attempts) {
      outcomes.push({ ...attempt, outcome: outcome(await (await callerOf(api, attempt)).get(attempt.path)) });
    }
    const note =
      "Fictional. What this release answered from database.sql, and secrets that open nothing else.";
    const lines = (list) => `[\n${list.map((one) => JSON.stringify(one)).join(",\n")}\n]`;
    const head = JSON.stringify({ note, ...kept }).slice(0, -1);
    write("answers.json", `${head},\n"outcomes":${lines(outcomes)},\n"answers":${lines(answers)}}\n`);
  });
} finally {
  await sandbox.close();
  await stopRun();
}
