// The server's test files share a process. Each leaves its settings and singletons as it found them.

import { afterAll, vi } from "vitest";
import { closeDatabase } from "@/lib/server/db/client";
import { runShutdownSteps } from "@/lib/server/shutdown";
import { closePools } from "@/lib/server/workers/pool";

const variables = { ...process.env };

afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  await runShutdownSteps();
  await Promise.all([closePools(), closeDatabase()]);
  for (const name of Object.keys(process.env)) {
    if (!(name in variables)) Reflect.deleteProperty(process.env, name);
  }
  Object.assign(process.env, variables);
  globalThis.clickplanSingletons.clear();
});
