import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { serviceWorkers: "block", actionTimeout: 15_000, viewport: { width: 1280, height: 720 }, launchOptions: { executablePath: process.env.CHROMIUM } },
});
