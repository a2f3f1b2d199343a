import { inPackage } from "@/server/package-root";
import type { Handler, Method } from "@/lib/http/endpoint";
import { listFiles } from "./step";

export interface RouteFile {
  file: string;
  /** Its folders below app/api, like `/locations/[id]`. */
  folder: string;
}

export function routeFiles(): RouteFile[] {
  return listFiles(inPackage(), "app/api").flatMap((file) => {
    const folder = /^app\/api(.*)\/route\.[jt]sx?$/.exec(file)?.[1];
    return folder === undefined ? [] : [{ file, folder }];
  });
}

export function loadRouteModules(): Promise<(RouteFile & { exports: Record<Method, Handler> })[]> {
  return Promise.all(
    routeFiles().map(async (route) => ({
      ...route,
      exports: await import(/* @vite-ignore */ `../${route.file}`),
    })),
  );
}
