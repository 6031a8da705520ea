import { countOf, formatNumber } from "@/lib/plan/words";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { readStoredResult } from "@/lib/server/results/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import { describeDifference, percent } from "@/lib/study/comparison";
import { readAnalysis } from "./reads";
import type * as tasks from "./tasks";

/**
 * What people made of a scenario's menus, in the latest study of them. Menus that have changed since,
 * by so much as a label, have not been tested.
 */
export async function readStudyOutcome(
  scope: ProjectScope,
  scenarioId: string,
): Promise<string | undefined> {
  const studies = await db().study.findMany({
    where: {
      projectId: scope.projectId,
      participants: { some: { excluded: false, attempts: { some: {} } } },
    },
    select: { id: true, variants: true },
    orderBy: { createdAt: "desc" },
  });
  if (studies.length === 0) return undefined;
  const tested = await quickWorker<typeof tasks>().findTested({
    stored: await readStoredResult(scope, scenarioId),
    studies: studies.map(({ variants }) => variants),
  });
  if (!tested) return undefined;
  const { variants } = await readAnalysis(scope, studies[tested.study].id);
  const [first, own] = [variants[0], variants[tested.variant]];
  if (own.participants === 0) return undefined;
  const lead = `${countOf(own.participants, "person", "people")} tried these menus in a tree test`;
  if (own.comparison) {
    const rival = first.scenarioId ? first.name : "today’s menus";
    const words = describeDifference(own.comparison.overall, [rival, "this plan"]);
    return `${lead}, and ${formatNumber(first.participants)} tried ${rival}. ${words}`;
  }
  const sum = (of: (task: (typeof own.tasks)[number]) => number): number =>
    own.tasks.reduce((total, task) => total + of(task), 0);
  const success = sum((task) => task.success * task.attempts) / sum((task) => task.attempts);
  return `${lead}, and succeeded at ${percent(success)} of their tasks.`;
}
