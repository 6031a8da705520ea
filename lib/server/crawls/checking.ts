import { InputError } from "@/lib/plan/errors";
import type { EditorAccess, ViewerAccess } from "@/lib/server/access/scopes";
import type { Transaction } from "@/lib/server/db/client";
import { writeCheck } from "@/lib/server/launch/writes";
import { readStoredResult } from "@/lib/server/results/reads";
import { listScenarios, type ScenarioInfo } from "@/lib/server/scenarios/reads";
import { missingScenario } from "@/lib/server/scenarios/rules";
import { readToday } from "@/lib/server/today/reads";
import type { Worker } from "@/lib/server/workers/pool";
import type * as tasks from "../launch/tasks";
import type { Found } from "./schema";
/** A check is of a result that is up to date, or the site would be held against menus that nobody wants. */
export async function scenarioToCheck(
  access: ViewerAccess,
  id?: string | null,
): Promise<ScenarioInfo> {
  const scenarios = await listScenarios(access);
  const scenario = id
    ? (scenarios.find((one) => one.id === id) ?? missingScenario())
    : (scenarios.find(({ chosen }) => chosen) ?? scenarios.at(0));
  if (!scenario) {
    throw new InputError("This project has no scenario to check the site against. Add one first.");
  }
  if (!scenario.result || scenario.result.stale) {
    throw new InputError(
      `“${scenario.name}” has ${scenario.result ? "changed since it was" : "not been"} solved, so the site was not checked. Solve it, and check again.`,
    );
  }
  return scenario;
}

/** Holds what a crawl has found against a scenario. Returns the write that stores the verdict. */
export async function checkCrawl(
  access: EditorAccess,
  { id: scenarioId, name, result }: ScenarioInfo,
  { address, found, facts }: Found & { address: string },
  worker: Worker,
): Promise<(tx: Transaction) => Promise<void>> {
  const { sections, steps } = await worker<typeof tasks>().checkSite({
    stored: await readStoredResult(access, scenarioId),
    today: await readToday(access),
    found,
  });
  const verdict = { scenario: name, solvedAt: result?.solvedAt.getTime(), ...facts, sections };
  return (tx) => writeCheck(tx, access, { scenarioId, address, verdict, steps });
}
