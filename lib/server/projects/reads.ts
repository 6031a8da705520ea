import type { Planner } from "@/lib/server/access/planner";
import { projectsOf, type ProjectScope } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";

export interface ProjectInfo {
  id: string;
  name: string;
  site: string | null;
  home: string;
}

export interface ProjectListing extends ProjectInfo {
  updatedAt: Date;
  deletedAt: Date | null;
  counts: { pages: number; owners: number; scenarios: number };
}

const INFO = { id: true, name: true, site: true, home: true } as const;

export function readProject({ projectId }: ProjectScope): Promise<ProjectInfo> {
  return db().project.findUniqueOrThrow({ where: { id: projectId }, select: INFO });
}

export function countPages({ projectId }: ProjectScope): Promise<number> {
  return db().page.count({ where: { projectId } });
}

/** The planner's projects, and the deleted ones that they may restore. The latest changed first. */
export async function listProjects(planner: Planner): Promise<ProjectListing[]> {
  const projects = await db().project.findMany({
    where: {
      OR: [
        { deletedAt: null, ...projectsOf(planner) },
        { deletedAt: { not: null }, ...projectsOf(planner, "editor") },
      ],
    },
    select: {
      ...INFO,
      updatedAt: true,
      deletedAt: true,
      _count: { select: { pages: true, owners: true, scenarios: true } },
    },
    orderBy: { updatedAt: "desc" },
  });
  return projects.map(({ _count: counts, ...project }) => ({ ...project, counts }));
}
