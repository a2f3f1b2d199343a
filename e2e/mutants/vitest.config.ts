import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": join(import.meta.dirname, "../..") } },
  test: {
    include: ["e2e/mutants/main.ts", "e2e/mutants/*.test.ts"],
    maxWorkers: 1,
    globalSetup: "e2e/support/fast-setup.ts",
    hookTimeout: 0,
    disableConsoleIntercept: true,
  },
});
