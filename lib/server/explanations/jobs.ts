import { createHash } from "node:crypto";
import type { OwnerAccess, ViewerAccess } from "@/lib/server/access/scopes";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import { readStoredResult } from "@/lib/server/results/reads";
import type { Reasons } from "./tasks";
import type * as tasks from "./tasks";

/** Works out why a page is where it is. For an owner, the caller checks that the page is theirs. */
export async function startExplanation(
  access: ViewerAccess | OwnerAccess,
  { scenarioId, path }: { scenarioId: string; path: string },
): Promise<JobState<Reasons>> {
  const stored = await readStoredResult(access, scenarioId);
  const reader = "ownerId" in access ? "owner" : "planner";
  // A subject is indexed, and a path may be too long for that.
  const question = createHash("sha256").update(path).digest("hex");
  return startJob(access, {
    subject: `explain/${stored.version}/${question}`,
    earlier: "share",
    work: ({ worker }) => worker<typeof tasks>().explainPage({ stored, path, reader }),
  });
}

/** Looks for a small set of required limits that cannot all be met. */
export async function startConflictSearch(
  access: ViewerAccess,
  scenarioId: string,
): Promise<JobState<Reasons>> {
  const stored = await readStoredResult(access, scenarioId);
  return startJob(access, {
    subject: `conflict/${stored.version}`,
    earlier: "share",
    work: ({ worker }) => worker<typeof tasks>().explainConflict(stored),
  });
}
