import { defineConfig } from "vitest/config";

const WITH_DATABASE = ["tests/{server,system}/**/*.test.ts"];

const postgres = {
  name: "postgresql",
  include: WITH_DATABASE,
  env: { CLICKPLAN_TEST_PROVIDER: "postgresql" },
};
const runs = [
  // These keep no state in modules, so their files can share a process and load the source once.
  { name: "library", include: ["tests/**/*.test.ts"], exclude: WITH_DATABASE, isolate: false },
  { name: "sqlite", include: WITH_DATABASE },
  ...(process.env.CLICKPLAN_TEST_POSTGRES ? [postgres] : []),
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
        setupFiles: ["tests/support/seed.ts"],
        // Only a guard against hangs: speed is the benchmark's business.
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
});
