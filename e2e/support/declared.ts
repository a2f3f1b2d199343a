import { readdirSync } from "node:fs";
import { dirname, sep } from "node:path";
import { inPackage } from "@/cli/package-root";

/** Each route.ts under app/api, with the path that its folders give it. */
export async function routeModules() {
  const files = readdirSync(inPackage("app/api"), { recursive: true, encoding: "utf8" });
  return Promise.all(
    files
      .filter((file) => /(^|[\\/])route\.[jt]sx?$/.test(file))
      .map(async (file) => ({
        path: `/${dirname(file).split(sep).join("/")}`.replace(/\[(\w+)\]/g, "{$1}"),
        exports: await import(inPackage("app/api", file)),
      })),
  );
}

/** Every declaration, by a name like "GET /locations/{id}". */
export async function declaredRoutes() {
  const modules = await routeModules();
  return new Map(
    modules.flatMap(({ path, exports }) =>
      Object.entries(exports.GET.endpoint.routes).map(([method, route]) => [`${method} ${path}`, route]),
    ),
  );
}
