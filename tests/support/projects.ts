import { randomUUID } from "node:crypto";
import { vi } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { transaction } from "@/lib/server/db/client";
import { readJob } from "@/lib/server/jobs/reads";
import { createProject } from "@/lib/server/projects/writes";

export function newPlanner({ isAdmin = false } = {}) {
  const id = randomUUID();
  const data = { id, name: "Web team", email: `${id}@example.org`, isAdmin };
  return transaction((tx) => tx.user.create({ data }));
}

/** Stores a plan as a new planner's project, and returns their access to it. */
export async function newProject(plan) {
  return createProject(await newPlanner(), "Site", parsePlan(plan));
}

/** Follows a job until it is done or has failed. */
export async function ended(scope, started) {
  const first = await started;
  if (!("id" in first)) return first;
  return vi.waitUntil(
    async () => {
      const job = await readJob(scope, first.id);
      return !("id" in job) && job;
    },
    { timeout: 100_000, interval: 50 },
  );
}
