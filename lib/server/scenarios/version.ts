import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";

/**
 * Differs once anyone has changed, solved or published a scenario, or an owner has answered it. An
 * open screen compares it with its own. None if the project has no such scenario.
 */
export async function readScenarioVersion(
  { projectId }: ViewerAccess,
  scenarioId: string,
): Promise<string | undefined> {
  const scenario = await db().scenario.findFirst({
    where: { id: scenarioId, projectId },
    select: {
      chosen: true,
      result: { select: { solvedAt: true } },
      answers: { select: { answeredAt: true }, orderBy: { answeredAt: "desc" }, take: 1 },
    },
  });
  if (!scenario) return undefined;
  const change = await db().change.findFirst({
    where: { projectId, scenarioId },
    select: { revision: true },
    orderBy: { revision: "desc" },
  });
  return JSON.stringify([scenario, change]);
}
