import { InputError } from "@/lib/plan/errors";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import type { ScenarioName } from "./reads";

/** Where advice from outside the Plan screen goes: the scenario asked for, or else the oldest. A published one is frozen. */
export async function findWorkingScenario(
  { projectId }: ProjectScope,
  preferred?: string,
): Promise<ScenarioName | undefined> {
  const scenarios = await db().scenario.findMany({
    where: { projectId, publishedAt: null },
    select: { id: true, name: true, chosen: true },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  return scenarios.find(({ id }) => id === preferred) ?? scenarios.at(0);
}

export async function requireWorkingScenario(
  scope: ProjectScope,
  preferred?: string,
): Promise<string> {
  const scenario = await findWorkingScenario(scope, preferred);
  if (!scenario) throw new InputError("There is no scenario to change. Make one under Plan first.");
  return scenario.id;
}
