import { inPackage } from "@/server/package-root";
import type { Handler, Method } from "@/lib/http/endpoint";
import { listFiles } from "./step";

export function routeFiles(): string[] {
  return listFiles(inPackage(), "app/api").filter((file) => /\/route\.[jt]sx?$/.test(file));
}

export function loadRouteModules(): Promise<{ file: string; exports: Record<Method, Handler> }[]> {
  return Promise.all(
    routeFiles().map(async (file) => ({ file, exports: await import(/* @vite-ignore */ `../${file}`) })),
  );
}
