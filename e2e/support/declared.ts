import { loadRouteModules } from "@/scripts/route-modules";

/** Every declaration, by a name like "GET /locations/{id}". */
export async function declaredRoutes() {
  const endpoints = (await loadRouteModules()).map(({ exports }) => exports.GET.endpoint);
  return new Map(
    endpoints.flatMap(({ path, routes }) =>
      Object.entries(routes).map(([method, route]) => [`${method} ${path}`, route]),
    ),
  );
}
