import { logLines, signIn } from "../../support/access";
import { expect, test } from "../../support/fast";

async function scrape(api) {
  const { body, headers } = await api.key.get("/metrics");
  expect(headers.get("content-type")).toContain("text/plain");
  return Object.fromEntries(
    [...body.matchAll(/^(sfluv_.+) (\S+)$/gm)].map(([, name, n]) => [name, Number(n)]),
  );
}

test("the metrics count requests, latency, refusals, cache hits and connections", async ({ api, stack }) => {
  const user = await signIn(api, stack);
  const before = await scrape(api);
  for (const path of ["/users", "/api/users", "/admin/users"]) await user.get(path);
  const after = await scrape(api);

  const growth = Object.fromEntries(
    Object.keys(after).map((name) => [name, after[name] - (before[name] ?? 0)]),
  );
  expect(growth).toMatchObject({
    'sfluv_requests_total{method="GET",route="/users",status="200"}': 2,
    'sfluv_requests_total{method="GET",route="/admin/users",status="403"}': 1,
    'sfluv_request_duration_seconds_count{method="GET",route="/users"}': 2,
    'sfluv_refusals_total{code="admin_required"}': 1,
    'sfluv_token_cache_lookups_total{result="miss"}': 1,
    'sfluv_token_cache_lookups_total{result="hit"}': 2,
  });
  const connections = (state) => after[`sfluv_db_pool_connections{state="${state}"}`];
  expect(connections("idle") + connections("busy")).toBeGreaterThan(0);
  expect(connections("waiting")).toBe(0);
});

test("nothing in a caller's URL reaches the metrics or the log", async ({ api, stack }) => {
  const user = await signIn(api, stack);
  await user.get("/api/unlisted-word");
  const { body } = await user.delete("/users/sessions/unlisted-word?token=unlisted-word");
  await expect
    .poll(() => logLines(stack).find((line) => line.request_id === body.request_id))
    .toMatchObject({
      method: "DELETE",
      route: "/users/sessions/{id}",
      status: 404,
      code: "not_found",
      user: user.did,
    });
  expect(Object.keys(await scrape(api)).join() + stack.logs()).not.toContain("unlisted-word");
});
