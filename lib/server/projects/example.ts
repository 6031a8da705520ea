import university from "@/examples/university.json";
import { parsePlan } from "@/lib/plan/parse";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { startSolve } from "@/lib/server/results/solving";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import { changeScenario, duplicateScenario } from "@/lib/server/scenarios/writes";
import { createProject } from "./writes";

/** Whom the "Recruitment first" scenario favours, and by how much. */
const RECRUITERS = ["Admissions", "International Office"];
const RECRUITER_WEIGHT = 3;

/** A made-up university whose departments want more than its menus can hold, in four scenarios. */
export async function createExample(planner: Planner): Promise<EditorAccess> {
  const access = await createProject(
    planner,
    "Example University",
    parsePlan(university),
    [],
    "The example",
  );
  const [baseline] = await listScenarioNames(access);

  const recruiters = await db().owner.findMany({
    where: { projectId: access.projectId, name: { in: RECRUITERS } },
  });
  const recruitment = await duplicateScenario(access, baseline.id, "Recruitment first");
  await changeScenario(access, recruitment, {
    weights: Object.fromEntries(recruiters.map(({ id }) => [id, RECRUITER_WEIGHT])),
  });

  const wider = await duplicateScenario(access, baseline.id, "Wider menus");
  await changeScenario(access, wider, { homeWidth: 10, menuWidth: 10, promotions: [4, 2, 2] });

  const small = await duplicateScenario(access, baseline.id, "A few changes");
  await changeScenario(access, small, { layout: "improve", maxChanges: 5 });

  await Promise.all([baseline.id, recruitment, wider, small].map((id) => startSolve(access, id)));
  return access;
}
