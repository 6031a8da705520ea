import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import type { Planner } from "@/lib/server/access/planner";
import { creatorAccess, projectsOf, type EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { writePages } from "@/lib/server/pages/writes";
import { toStored } from "@/lib/server/scenarios/decisions";
import type { NewSuggestion } from "@/lib/server/suggestions/stored";

const FIRST_SCENARIO = "Baseline";

/**
 * Stores a checked plan as a project, whole or not at all. Its settings become the first scenario.
 * `suggestions` are those that have been applied to it.
 */
export function createProject(
  planner: Planner,
  name: string,
  plan: Plan,
  suggestions: NewSuggestion[] = [],
): Promise<EditorAccess> {
  return transaction(async (tx) => {
    const project = await tx.project.create({
      data: {
        name,
        site: plan.site,
        home: plan.home,
        members: { create: { userId: planner.id, role: "editor" } },
        suggestions: { createMany: { data: suggestions } },
        scenarios: {
          create: {
            name: FIRST_SCENARIO,
            settings: JSON.stringify(plan.settings),
            menuChoices: JSON.stringify(plan.menuChoices ?? {}),
            decisions: { createMany: { data: (plan.decisions ?? []).map(toStored) } },
          },
        },
      },
    });
    const by = creatorAccess(planner, project);
    await writePages(
      tx,
      project,
      { by, action: "create" },
      plan.pages.map((after) => ({ after })),
    );
    return by;
  });
}

/** Hides a project and turns its links off. Nothing is removed, so it can be restored. */
export async function deleteProject({ projectId }: EditorAccess): Promise<void> {
  await transaction((tx) =>
    tx.project.update({ where: { id: projectId }, data: { deletedAt: new Date() } }),
  );
}

export async function restoreProject(planner: Planner, id: string): Promise<void> {
  const where = { id, ...projectsOf(planner, "editor") };
  const { count } = await transaction((tx) =>
    tx.project.updateMany({ where, data: { deletedAt: null } }),
  );
  if (count === 0) throw new InputError("You are not an editor of such a project.");
}

/** Removes a deleted project for good, with all that belongs to it. */
export async function purgeProject(planner: Planner, id: string): Promise<void> {
  const where = { id, deletedAt: { not: null }, ...projectsOf(planner, "editor") };
  const { count } = await transaction((tx) => tx.project.deleteMany({ where }));
  if (count === 0) throw new InputError("You are not an editor of such a deleted project.");
}
