import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { installApart } from "@/scripts/install-apart";
import { inPackage } from "@/server/package-root";
import { fill } from "./data";
import { CONNECTIONS, mintTokens, runLoad } from "./load";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const BETTER_AUTH_VERSION = "1.7.30";
const USERS = 1000;
const WARM_UP_SECONDS = 10;
const ROUNDS = 5;
const SECONDS = 2;

const MEASURES = [
  { connections: CONNECTIONS, target: 3 },
  { connections: 1, target: 1 },
];

/** Better Auth is loaded as it was published. */
async function buildService(folder: string): Promise<void> {
  const betterAuth = installApart("better-auth", BETTER_AUTH_VERSION);
  symlinkSync(join(betterAuth, "node_modules"), join(folder, "node_modules"));
  await build({
    entryPoints: [inPackage("bench/baselines/service/main.mjs")],
    outfile: join(folder, "service.mjs"),
    tsconfig: inPackage("tsconfig.json"),
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["better-auth", "pg-native"],
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  });
}

export async function guard(rig: Rig): Promise<void> {
  await buildService(rig.folder);
  const database = await rig.newDatabase();
  const dids = (await fill(database, USERS)).map(({ id }) => id);
  const tokens = await mintTokens(rig, dids);
  const cookies = { file: join(rig.folder, "cookies"), once: false, header: "Cookie" };
  const sfluv = await rig.start("production", database);
  const guarded = await rig.start("service", "", { SFLUV_URL: sfluv.url });
  const betterAuth = await rig.start("service", await rig.newDatabase(), {
    USERS: String(USERS),
    COOKIES_FILE: cookies.file,
  });
  const sides = [
    { name: "own", url: `${guarded.url}/me`, credentials: tokens },
    { name: "theirs", url: `${betterAuth.url}/me`, credentials: cookies },
  ] as const;
  const rows = MEASURES.map((measure) => ({ ...measure, own: [] as number[], theirs: [] as number[] }));

  progress("The guard, warming up");
  for (const { url, credentials } of sides) await runLoad(url, credentials, WARM_UP_SECONDS);
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`The guard, round ${round} of ${ROUNDS}`);
    for (const row of rows) {
      for (const { name, url, credentials } of sides) {
        row[name].push((await runLoad(url, credentials, SECONDS, row.connections)).perSecond);
      }
    }
  }
  await Promise.all([guarded, sfluv, betterAuth].map((server) => server.stop()));

  printTable(
    `Requests a second to a guarded route, ${figure(USERS)} users`,
    ["Connections", "`createGuard`", `Better Auth ${BETTER_AUTH_VERSION}`, "× Better Auth", "Target"],
    rows.map(({ connections, own, theirs, target }) => [
      figure(connections),
      figure(median(own)),
      figure(median(theirs)),
      figure(medianRatio(own, theirs), 2),
      verdict(figure(target, 1), medianRatio(own, theirs) >= target),
    ]),
  );
}
