import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "@/server/package-root";
import { finish } from "../support/finish";
import { freePort } from "../support/ports";
import { startProgram } from "../support/process";
import { newFolder } from "../support/run";
import { expect, test } from "../support/test";

const RULES = inPackage("deploy", "sfluv-alerts.yml");

test("Prometheus scrapes with our config, and the alerts read metrics that exist", async ({ ownStack }) => {
  const [folder, METRICS_PORT, port] = [newFolder(), String(await freePort()), await freePort()];
  const stack = await ownStack({ env: { METRICS_PORT } });
  await fetch(`${stack.url}/admin/users`, { headers: { "X-Admin-Key": "wrong" } });
  const config = readFileSync(inPackage("deploy", "prometheus.yml"), "utf8");
  writeFileSync(
    join(folder, "prometheus.yml"),
    config.replace(":9464", `:${METRICS_PORT}`).replace("15s", "1s"),
  );
  cpSync(RULES, join(folder, "sfluv-alerts.yml"));
  const flags = ["--config.file=prometheus.yml", "--storage.tsdb.path=data"];
  const prometheus = startProgram(
    "prometheus",
    [...flags, `--web.listen-address=127.0.0.1:${port}`],
    {},
    folder,
  );
  const ask = async (path: string) =>
    (await (await fetch(`http://127.0.0.1:${port}/api/v1/${path}`)).json()).data;
  const finds = (query: string) =>
    ask(`query?${new URLSearchParams({ query })}`)
      .then(({ result }) => result.length > 0)
      .catch(() => false);
  try {
    await prometheus.until(() => finds('up{job="sfluv"} == 1'));
    expect(await finds('sfluv_refusals_total{code="admin_key_invalid"} == 1')).toBe(true);
    expect(await finds('sfluv_requests_total{status="403"} == 1')).toBe(true);
    expect(await finds('sfluv_db_pool_connections{state="waiting"}')).toBe(true);

    const { rules } = (await ask("rules")).groups[0];
    expect(rules.map(({ name }) => name).sort()).toEqual(Object.keys(TROUBLE).sort());
    const api = readFileSync(inPackage("openapi.json"), "utf8");
    for (const { query } of rules) {
      for (const metric of query.match(/sfluv_\w+/g) ?? []) expect(await finds(metric), metric).toBe(true);
      for (const code of query.match(/(?<=code=)"\w+"/g) ?? []) expect(api.includes(code), code).toBe(true);
    }
  } finally {
    await prometheus.stop();
  }
});

/** For each alert: a series, and its values each minute when there is trouble and when there is only a blip. */
const TROUBLE: Record<string, [series: string, trouble: string, blip: string]> = {
  SfluvDown: ['up{job="sfluv"}', "0x20", "1x18 0 0"],
  SfluvDatabaseUnavailable: ['sfluv_refusals_total{code="database_unavailable"}', "0+1x20", "0x17 9x2"],
  SfluvDatabaseFull: ['sfluv_refusals_total{code="database_full"}', "0x18 1 2", "0 1x19"],
  SfluvShedding: ['sfluv_queue_shed_total{queue="page"}', "0+1x20", "0x17 9x2"],
  SfluvKeysUnavailable: ['sfluv_refusals_total{code="keys_unavailable"}', "0+1x20", "0x17 9x2"],
  SfluvServerErrors: ['sfluv_requests_total{status="500"}', "0+20x20", "0+5x20"],
  SfluvDatabasePoolFull: ['sfluv_db_pool_connections{state="waiting"}', "3x20", "0x18 3 3"],
  SfluvWrongAdminKeys: ['sfluv_refusals_total{code="admin_key_invalid"}', "0+2x20", "0x17 5x2"],
};

test("each alert fires for its own trouble, and not for a blip", async () => {
  const scenario = (series: string, values: string, firing: string[]) => ({
    interval: "1m",
    input_series: [
      { series, values },
      { series: 'sfluv_requests_total{status="200"}', values: "0+1000x20" },
    ],
    promql_expr_test: [
      {
        expr: 'count by (alertname) (ALERTS{alertstate="firing"})',
        eval_time: "20m",
        exp_samples: firing.map((name) => ({ labels: `{alertname="${name}"}`, value: 1 })),
      },
    ],
  });
  const tests = Object.entries(TROUBLE).flatMap(([alert, [series, trouble, blip]]) => [
    scenario(series, trouble, [alert]),
    scenario(series, blip, []),
  ]);
  const cwd = newFolder();
  writeFileSync(join(cwd, "tests.yml"), JSON.stringify({ rule_files: [RULES], tests }));
  const { status, stdout, stderr } = await finish("promtool", ["test", "rules", "tests.yml"], { cwd });
  expect(status, stdout + stderr).toBe(0);
});
