import { defineConfig } from "vitest/config";
import { QUICK_START } from "./tests/support/node-flags.ts";

const SERVER = "tests/server/**/*.test.ts";
const SYSTEM = "tests/system/**/*.test.ts";
const ON_A_DATABASE = ["tests/support/seed.ts", "tests/support/fresh-state.ts"];

const postgres = {
  name: "postgresql",
  // Of the tests that start the built server, those whose outcome rests on the database.
  include: [SERVER, "tests/system/{kill,study,two-instances}.test.ts"],
  setupFiles: ON_A_DATABASE,
  env: { CLICKPLAN_TEST_PROVIDER: "postgresql" },
};
const runs = [
  {
    name: "library",
    include: ["tests/**/*.test.ts"],
    exclude: [SERVER, SYSTEM],
    setupFiles: ["tests/support/seed.ts"],
  },
  { name: "sqlite", include: [SERVER, SYSTEM], setupFiles: ON_A_DATABASE, execArgv: QUICK_START },
  ...(process.env.CLICKPLAN_TEST_POSTGRES ? [{ ...postgres, execArgv: QUICK_START }] : []),
];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    globalSetup: "tests/support/build.ts",
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: runs.map((run) => ({
      resolve: { alias: { "@": import.meta.dirname } },
      test: {
        ...run,
        // Files share a process, and so load the source once.
        isolate: false,
        // Only a guard against hangs: speed is the benchmark's business.
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
});
