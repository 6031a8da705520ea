import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import type { Planner } from "@/lib/server/access/planner";
import { projectsOf, type EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { writePages } from "@/lib/server/pages/writes";
import { decisionsIn, toStored, withPageIds } from "@/lib/server/scenarios/decisions";
import type { NewSuggestion } from "@/lib/server/suggestions/stored";
import { addReading } from "@/lib/server/today/writes";
import { buildProject } from "./building";
import { discardProjects } from "./discarding";
import { draftOf, type ProjectDraft } from "./draft";

const FIRST_SCENARIO = "Baseline";

/** `storeDraft`, for a plan that is small enough to draft on this thread. */
export function createProject(
  planner: Planner,
  name: string,
  plan: Plan,
  suggestions: NewSuggestion[] = [],
  source = "A plan",
): Promise<EditorAccess> {
  return storeDraft(planner, name, draftOf(plan, { suggestions }), source);
}

/** Makes a project of a draft, whole or not at all. The plan's settings become the first scenario. */
export function storeDraft(
  planner: Planner,
  name: string,
  { plan, suggestions, nextId: nextPageId, reading }: ProjectDraft,
  source: string,
): Promise<EditorAccess> {
  const { site, home, pages } = plan;
  const data = { name, site, home, nextPageId, suggestions: { createMany: { data: suggestions } } };
  return buildProject(planner, data, async (tx, project, by) => {
    await writePages(
      tx,
      project,
      { by, action: "create" },
      pages.map((after) => ({ after })),
    );
    if (reading) await addReading(tx, project.id, { ...reading, source });

    const decisions = await withPageIds(tx, project.id, decisionsIn(plan));
    await tx.scenario.create({
      data: {
        projectId: project.id,
        name: FIRST_SCENARIO,
        settings: JSON.stringify(plan.settings),
        decisions: { createMany: { data: decisions.map(toStored) } },
      },
    });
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
  const count = await discardProjects(where);
  if (count === 0) throw new InputError("You are not an editor of such a deleted project.");
}
