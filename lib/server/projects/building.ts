import type { Planner } from "@/lib/server/access/planner";
import { creatorAccess, type EditorAccess } from "@/lib/server/access/scopes";
import { inPieces, type Prisma, type ProjectRow, type Transaction } from "@/lib/server/db/client";
import { UNFINISHED } from "@/lib/server/db/hidden-projects";
import { DATA_VERSION } from "@/lib/server/upgrades/upgrade-project";
import { discardProjects, logLeftBehind } from "./discarding";

/**
 * Makes a project with the planner as its editor, whole or not at all. Each statement of `fill` lands
 * by itself, so that others can save in between, and the project is hidden until the last has.
 */
export function buildProject(
  planner: Planner,
  data: Prisma.ProjectCreateInput,
  fill: (tx: Transaction, project: ProjectRow, by: EditorAccess) => Promise<void>,
): Promise<EditorAccess> {
  return inPieces(async (tx) => {
    const project = await tx.project.create({
      data: {
        ...data,
        deletedAt: UNFINISHED,
        dataVersion: DATA_VERSION,
        members: { create: { userId: planner.id, role: "editor" } },
      },
    });
    const access = creatorAccess(planner, project);
    const where = { id: project.id, deletedAt: UNFINISHED };
    try {
      await fill(tx, project, access);
      const { count } = await tx.project.updateMany({ where, data: { deletedAt: null } });
      if (count === 0) throw new Error("A new project took so long that it was discarded.");
      return access;
    } catch (error) {
      await discardProjects(where).catch(logLeftBehind);
      throw error;
    }
  });
}
