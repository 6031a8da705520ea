import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import { findLiveJob } from "@/lib/server/jobs/reads";
import type { JobState } from "@/lib/server/jobs/schema";
import { startJob } from "@/lib/server/jobs/writes";
import {
  checkNotPublished,
  missingScenario,
  readScenarioSource,
} from "@/lib/server/scenarios/rules";
import { findWorkingScenario } from "@/lib/server/scenarios/working";
import { findShownResult } from "./reads";
import type * as tasks from "./tasks";

const solveSubject = (scenarioId: string): string => `solve/${scenarioId}`;

/** Solves a scenario as it stands now, and stores the result. An earlier solve of it gives way. */
export function startSolve(access: EditorAccess, scenarioId: string): Promise<JobState<null>> {
  return startJob(access, {
    subject: solveSubject(scenarioId),
    earlier: "replace",
    async work({ worker, commit }) {
      const source = await readScenarioSource(access, scenarioId);
      const shown = await findShownResult(access, scenarioId, source.rules);
      const solved = await worker<typeof tasks>().solveScenario({ ...source, shown });
      const { revision } = source.base;
      const data = {
        ...solved,
        checkedRevision: revision,
        factsRevision: revision,
        stale: false,
        solvedAt: new Date(),
      };
      await commit(async (tx) => {
        checkNotPublished(
          (await tx.scenario.findUnique({ where: { id: scenarioId } })) ?? missingScenario(),
        );
        await tx.storedResult.upsert({
          where: { scenarioId },
          create: { scenarioId, ...data },
          update: data,
          select: { scenarioId: true },
        });
      });
      return null;
    },
  });
}

/**
 * Starts a solve of the oldest scenario, so that an import ends on a result. A chosen scenario is
 * left alone: owners and the report show its result, which only a planner should replace.
 */
export async function solveFirstScenario(access: EditorAccess): Promise<void> {
  const first = await findWorkingScenario(access);
  if (first && !first.chosen) await startSolve(access, first.id);
}

export function findRunningSolve(
  access: ViewerAccess,
  scenarioId: string,
): Promise<JobState<null> | undefined> {
  return findLiveJob(access, solveSubject(scenarioId));
}
