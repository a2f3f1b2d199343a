import { FEATURES } from "@/lib/compose/features";
import { loadRouteModules } from "@/scripts/route-modules";
import { fileOf } from "./features";

/** Every declaration, by a name like "GET /admin/users/{id}". */
export async function declaredRoutes() {
  const endpoints = (await loadRouteModules()).map(({ exports }) => exports.GET.endpoint);
  return new Map(
    endpoints.flatMap(({ path, routes }) =>
      Object.entries(routes).map(([method, route]) => [`${method} ${path}`, route]),
    ),
  );
}

/** The file in e2e/features that should describe a route. */
export function fileForRoute(route: string) {
  const [longest] = Object.entries(FEATURES)
    .flatMap(([name, { paths }]) =>
      Object.values(paths)
        .flat()
        .map((start) => ({ name, start })),
    )
    .filter(({ start }) => route.split(" ")[1].startsWith(start))
    .sort((a, b) => b.start.length - a.start.length);
  return fileOf(longest?.name ?? "<feature>");
}

export const featureOfTable = (table: string) =>
  Object.keys(FEATURES).find((name) => FEATURES[name].tables.includes(table));

export const fileForTable = (table: string) => fileOf(featureOfTable(table) ?? "<feature>");

export const storedColumns = (stack) =>
  stack.sql(`SELECT table_name AS table, column_name AS column, table_name || '.' || column_name AS name,
      udt_name ~ 'text|json|char' AS is_text
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'
    ORDER BY table_name, ordinal_position`);
