import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";

/** Starts collecting the scripts that `page` loads. The function it returns weighs them, gzipped. */
export function watchScripts(page: Page): () => Promise<{ files: number; kB: number }> {
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  return async () => {
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    return { files: scripts.length, kB: bytes / 1000 };
  };
}
