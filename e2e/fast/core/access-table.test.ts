import { METHODS } from "@/lib/http/endpoint";
import { loadRouteModules } from "@/scripts/route-modules";
import { walkAccessTable } from "../../support/access-table";
import { outcome } from "../../support/client";
import { declaredRoutes, fileForRoute } from "../../support/declared";
import { expect, test } from "../../support/fast";
import { hasRequest, ROUTES } from "../../support/features";

test("every handler under app/api is made by endpoint(), for the path of its folder", async () => {
  const modules = await loadRouteModules();
  expect(modules.length).toBeGreaterThan(0);
  for (const { file, exports } of modules) {
    const path = file.replace(/^app\/api|\/route\.\w+$/g, "").replace(/\[(\w+)\]/g, "{$1}");
    expect(Object.keys(exports).sort(), path).toEqual([...METHODS].sort());
    for (const method of METHODS) {
      const declared = path === "/[[...unknown]]" ? { path: "unknown", routes: {} } : { path };
      expect(exports[method].endpoint, `${method} ${path}`).toMatchObject(declared);
    }
  }
});

test("the table lists every declared route, and no other", async () => {
  const declared = await declaredRoutes();
  for (const [name, route] of declared) {
    const file = fileForRoute(name);
    const needsRequest = name.includes("{") || route.body?.safeParse({}).success === false;
    expect(
      ROUTES[name],
      `In ${file}, write: export const access = { "${name}": ["<kind>", ${route.response.status}, "<scope, if a key may call it>"] }. ` +
        'The usual kinds are "public", "user", "owner" and "admin". e2e/features/wallets.ts is an example.',
    ).toBeDefined();
    expect(
      hasRequest(name) || !needsRequest,
      `In ${file}, write a request that succeeds: export const requests = { "${name}": async ({ api, me }) => ({ id, body }) }`,
    ).toBe(true);
  }
  expect(Object.keys(ROUTES).sort(), "e2e/features lists a route that is gone").toEqual(
    [...declared.keys()].sort(),
  );
});

// The whole table, below, is too slow for `test:fast`. A refusal needs no records, so this part is quick.
test("each route refuses a stranger, a member and a key with another scope, as its row says", async ({
  api,
}) => {
  const [member, metricsKey, auditKey] = [
    await api.member(),
    await api.scoped("metrics:read"),
    await api.scoped("audit:read"),
  ];
  for (const [name, [kind, , scope]] of Object.entries(ROUTES)) {
    const [method, path] = name.replace(/\{\w+\}/g, "1").split(" ");
    const answerTo = async (client) => outcome(await client.send(method, path));
    const row = `${name} is "${kind}" in ${fileForRoute(name)}`;
    expect((await answerTo(api.anonymous)) === "403 token_missing", `${row}. Does it need a token?`).toBe(
      kind !== "public",
    );
    if (scope)
      expect(await answerTo(scope === "metrics:read" ? auditKey : metricsKey), row).toBe(
        "403 scope_required",
      );
    if (kind === "admin" || kind === "access") expect(await answerTo(member), row).toBe("403 admin_required");
  }
});

test(
  "each route answers each kind of credential as the table says",
  { tags: ["bulk"] },
  async ({ ownStack }) => {
    const { got, wanted } = await walkAccessTable(await ownStack({ env: { TRUSTED_PROXY_HOPS: "1" } }));
    expect(got).toEqual(wanted);
  },
);
