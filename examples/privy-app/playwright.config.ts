import { defineConfig } from "@playwright/test";

export const PORT = Number(process.env.PORT ?? 3000);

export default defineConfig({
  globalSetup: "./global-setup.ts",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
});
