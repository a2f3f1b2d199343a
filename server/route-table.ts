import type { Handler } from "@/lib/http/endpoint";

export type RouteModule = { GET: Handler; OPTIONS: Handler } & Partial<Record<string, Handler>>;

interface Match {
  module: RouteModule | undefined;
  params: Record<string, string>;
}

function patternFor(path: string): RegExp {
  return new RegExp(`^${path.replace(/[^\w/{}-]/g, "\\$&").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
}

/** Finds the module for a tidy path below /api, by the path that each one declares. */
export function routeTable(modules: RouteModule[]): (path: string) => Match {
  const declared = modules.map((module) => [module.GET.endpoint.path, module] as const);
  const fixed = new Map(declared.filter(([path]) => !path.includes("{")));
  // A brace sorts after every letter, so a name wins over a parameter, as it does in Next.
  const dynamic = declared
    .filter(([path]) => !fixed.has(path))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, module]) => ({ module, pattern: patternFor(path) }));

  return (path) => {
    const exact = fixed.get(path);
    if (exact) return { module: exact, params: {} };
    for (const { module, pattern } of dynamic) {
      const found = pattern.exec(path)?.groups;
      if (!found) continue;
      const params = Object.entries(found).map(([name, text]) => [name, decodeURIComponent(text)] as const);
      return { module, params: Object.fromEntries(params) };
    }
    return { module: fixed.get("unknown"), params: {} };
  };
}
