import { defineConfig } from "vitest/config";

const postgres = {
  name: "postgresql",
  include: ["tests/{server,system}/**/*.test.ts"],
  env: { CLICKPLAN_TEST_PROVIDER: "postgresql" },
};
const runs = [
  { name: "sqlite", include: ["tests/**/*.test.ts"] },
  ...(process.env.CLICKPLAN_TEST_POSTGRES ? [postgres] : []),
];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    globalSetup: "tests/support/build.ts",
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
