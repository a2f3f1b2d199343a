import { defineConfig } from "@playwright/test";

export const PORT = process.env.PORT ?? "3000";

export default defineConfig({
  globalSetup: "./tests/global-setup.ts",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
});
