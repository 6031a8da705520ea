import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "**/*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Each worker is a browser and a server, which mostly wait for each other.
  workers: Math.min(availableParallelism(), 4),
  // Only guards against hangs: speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions: launchOptions(),
    // Drawing takes a quarter of the time, and the layout is the same.
    deviceScaleFactor: process.env.CLICKPLAN_TEST_SCREENSHOTS ? 1 : 0.5,
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
  },
});
