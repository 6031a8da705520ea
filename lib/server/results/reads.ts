import { InputError } from "@/lib/plan/errors";
import { menuChoicesSchema } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import type { PackedResult } from "./packing";

interface StoredResult extends PackedResult {
  /** Names the plan, for the subject of a job that depends on it. */
  planHash: string;
}

export async function readStoredResult(
  { projectId }: ProjectScope,
  scenarioId: string,
): Promise<StoredResult> {
  const stored = await db().storedResult.findFirst({
    where: { scenarioId, scenario: { projectId } },
    include: { scenario: { select: { menuChoices: true } } },
  });
  if (!stored) throw new InputError("This scenario has no result. Solve it first.");
  const { plan, result, planHash, scenario } = stored;
  const menuChoices = menuChoicesSchema.parse(JSON.parse(scenario.menuChoices));
  return { plan, result, planHash, menuChoices };
}
