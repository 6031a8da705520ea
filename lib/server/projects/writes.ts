import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import type { Planner } from "@/lib/server/access/planner";
import { creatorAccess, projectsOf, type EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { writePages } from "@/lib/server/pages/writes";
import { decisionsIn, toStored, withPageIds } from "@/lib/server/scenarios/decisions";
import type { NewSuggestion, StoredEdit } from "@/lib/server/suggestions/stored";
import { packToday, todayFrom } from "@/lib/server/today/packing";
import { addReading } from "@/lib/server/today/writes";
import { DATA_VERSION } from "@/lib/server/upgrades/upgrade-project";

const FIRST_SCENARIO = "Baseline";

/**
 * Stores a checked plan as a project, whole or not at all. Its settings become the first scenario,
 * and its pages, without what planners have changed, are Today.
 * `suggestions` are those that have been applied to it.
 */
export function createProject(
  planner: Planner,
  name: string,
  plan: Plan,
  suggestions: NewSuggestion[] = [],
  source = "A plan",
): Promise<EditorAccess> {
  const pages = plan.pages.map((page, index) => ({ ...page, id: index + 1 }));
  const { today, nextId } = todayFrom(
    withSuggestedLabels(plan, suggestions),
    pages,
    pages.length + 1,
  );
  today.hasMenus = plan.pages.some(({ menuText }) => menuText !== undefined);

  return transaction(async (tx) => {
    const project = await tx.project.create({
      data: {
        name,
        site: plan.site,
        home: plan.home,
        nextPageId: nextId,
        dataVersion: DATA_VERSION,
        members: { create: { userId: planner.id, role: "editor" } },
        suggestions: { createMany: { data: suggestions } },
      },
    });
    const by = creatorAccess(planner, project);
    await writePages(
      tx,
      project,
      { by, action: "create" },
      pages.map((after) => ({ after })),
    );
    if (today.pages.length > 0) await addReading(tx, project.id, { ...packToday(today), source });

    const decisions = await withPageIds(tx, project.id, decisionsIn(plan));
    await tx.scenario.create({
      data: {
        projectId: project.id,
        name: FIRST_SCENARIO,
        settings: JSON.stringify(plan.settings),
        decisions: { createMany: { data: decisions.map(toStored) } },
      },
    });
    return by;
  });
}

/** Suggestions are a better guess at today's site, and not something for a web team to carry out. */
function withSuggestedLabels(plan: Plan, suggestions: NewSuggestion[]): Plan {
  const edits = suggestions.flatMap(({ edits }): StoredEdit[] => JSON.parse(edits));
  const labels = new Map(
    edits.flatMap(({ path, label }) => (label ? [[path, label] as const] : [])),
  );
  const pages = plan.pages.map((page) =>
    labels.has(page.path) ? { ...page, menuText: labels.get(page.path) } : page,
  );
  return { ...plan, pages };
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
