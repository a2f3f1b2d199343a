import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", "**/.next/**", "dist"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // These only end a test that is stuck.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: "100%",
    // A worker keeps the packages that it has loaded, and the compiled app, from one file to the next.
    isolate: false,
    // Optimising Prisma's WebAssembly takes a second for each instance, which a test never earns back.
    execArgv: ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up"],
    experimental: { fsModuleCache: true },
    tags: [
      { name: "bulk", description: "Fills a limit, or waits one out. `npm run test:fast` leaves these out." },
    ],
    projects: [
      { extends: true, test: { name: "unit", include: ["**/*.test.ts"], exclude: [...exclude, "e2e"] } },
      {
        extends: true,
        test: {
          name: "handlers",
          include: ["e2e/fast/**/*.test.ts"],
          globalSetup: "e2e/support/fast-setup.ts",
        },
      },
    ],
  },
});
