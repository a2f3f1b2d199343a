import { METHODS } from "@/lib/http/endpoint";
import { loadRouteModules } from "@/scripts/route-modules";
import { ROUTES, walkAccessTable } from "../../support/access-table";
import { declaredRoutes } from "../../support/declared";
import { expect, test } from "../../support/fast";

test("every handler under app/api is made by endpoint(), for the path of its folder", async () => {
  const modules = await loadRouteModules();
  expect(modules.length).toBeGreaterThan(0);
  for (const { folder, exports } of modules) {
    const path = folder.replace(/\[(\w+)\]/g, "{$1}");
    expect(Object.keys(exports).sort(), path).toEqual([...METHODS].sort());
    for (const method of METHODS) {
      const declared = path === "/[[...unknown]]" ? { path: "unknown", routes: {} } : { path };
      expect(exports[method].endpoint, `${method} ${path}`).toMatchObject(declared);
    }
  }
});

test("the table lists every declared route, and no other", async () => {
  expect(Object.keys(ROUTES).sort()).toEqual([...(await declaredRoutes()).keys()].sort());
});

test(
  "each route answers each kind of credential as the table says",
  { tags: ["bulk"] },
  async ({ ownStack }) => {
    const { got, wanted } = await walkAccessTable(await ownStack({ env: { TRUSTED_PROXY_HOPS: "1" } }));
    expect(got).toEqual(wanted);
  },
);
