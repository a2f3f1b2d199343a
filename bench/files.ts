import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { figure, median, medianRatio, printTable, progress, verdict } from "./report";
import type { Rig } from "./rig";

const [SMALL, LARGE] = [10_000, 100_000];
const ROUNDS = 3;

type Cost = Record<"seconds" | "memory", number>;
type Result = Record<"imported" | "exported", Cost>;

function fictionalCsv(rows: number): string {
  const lines = Array.from({ length: rows }, (_, n) => {
    const [lat, lng] = [37.7 + ((n * 7919) % 10_007) / 1e5, -122.5 + ((n * 104_729) % 10_009) / 1e5];
    const name = `${hash("md5", String(n), "base64url").slice(0, 8)} Cafe`;
    return `${name},${n} Main St,San Francisco,94102,${lat.toFixed(6)},${lng.toFixed(6)},+14155550100`;
  });
  return ["name,address,city,zip,lat,lng,phone", ...lines].join("\n");
}

/** Each step has a new server, so that its peak memory is its own. */
async function measure(rig: Rig, rows: number, kind: "production" | "other" = "production"): Promise<Result> {
  const database = await rig.newDatabase({ migrated: false });
  const headers = { "X-Admin-Key": rig.adminKey };
  async function step(path: string, body?: string): Promise<Cost & { text: string }> {
    const server = await rig.start(kind, database);
    await (await fetch(`${server.url}/admin/locations?count=1`, { headers })).text();
    const start = performance.now();
    const response = await fetch(server.url + path, { method: body ? "POST" : "GET", headers, body });
    const text = await response.text();
    const result = { text, seconds: (performance.now() - start) / 1000, memory: server.memory("VmHWM") };
    await server.stop();
    assert.equal(response.status, 200, text.slice(0, 500));
    return result;
  }
  const imported = await step("/admin/locations/import?approve=true", fictionalCsv(rows));
  assert.equal((JSON.parse(imported.text) as { created: number }).created, rows);
  const exported = await step("/admin/locations/export?format=csv");
  assert.equal(exported.text.trimEnd().split("\n").length, rows + 1);
  return { imported, exported };
}

export async function files(rig: Rig): Promise<void> {
  return process.env.BENCH_AGAINST ? againstCheckout(rig) : bySize(rig);
}

/** The two take turns to go first, so that a machine that slows down favours neither. */
async function againstCheckout(rig: Rig): Promise<void> {
  const results = { production: [] as Result[], other: [] as Result[] };
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Import and export against the other checkout, round ${round} of ${ROUNDS}`);
    const turns = ["production", "other"] as const;
    for (const kind of round % 2 ? turns : turns.toReversed())
      results[kind].push(await measure(rig, LARGE, kind));
  }
  printComparison(
    `Import and export of ${figure(LARGE)} rows against the other checkout`,
    { Theirs: results.other, Ours: results.production },
    { imported: 0.6 },
  );
}

async function bySize(rig: Rig): Promise<void> {
  const [small, large]: [Result[], Result[]] = [[], []];
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Import and export, round ${round} of ${ROUNDS}`);
    small.push(await measure(rig, SMALL));
    large.push(await measure(rig, LARGE));
  }
  printComparison(
    "Import and export of CSV",
    { [`${figure(SMALL)} rows`]: small, [`${figure(LARGE)} rows`]: large },
    { imported: 12, exported: 12 },
  );
}

/** `limits` are the most that the second side's time may be, as a multiple of the first's. */
function printComparison(
  title: string,
  sides: Record<string, Result[]>,
  limits: Partial<Record<keyof Result, number>>,
): void {
  function row(name: string, step: keyof Result, cost: keyof Cost, digits: number, limit?: number): string[] {
    const [before = [], after = []] = Object.values(sides).map((all) =>
      all.map((result) => result[step][cost]),
    );
    const ratio = medianRatio(after, before);
    const target = limit ? verdict(String(limit), ratio <= limit) : "";
    return [name, figure(median(before), digits), figure(median(after), digits), figure(ratio, 2), target];
  }
  printTable(
    title,
    ["Measure", ...Object.keys(sides), "Ratio", "Target"],
    [
      row("Import, s", "imported", "seconds", 2, limits.imported),
      row("Export, s", "exported", "seconds", 2, limits.exported),
      row("Import, peak MB", "imported", "memory", 0),
      row("Export, peak MB", "exported", "memory", 0),
    ],
  );
}
