import type { Planner } from "@/lib/server/access/planner";
import { projectsOf, type ProjectScope, type ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";

export interface ProjectInfo {
  id: string;
  name: string;
  site: string | null;
  home: string;
  revision: number;
}

export interface ProjectListing extends ProjectInfo {
  updatedAt: Date;
  deletedAt: Date | null;
  counts: { pages: number; owners: number; scenarios: number };
}

export interface OwnerName {
  id: string;
  name: string;
}

const INFO = { id: true, name: true, site: true, home: true, revision: true } as const;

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
      _count: {
        select: {
          pages: { where: { linkless: false, link: null } },
          owners: { where: { removedAt: null } },
          scenarios: true,
        },
      },
    },
    orderBy: { updatedAt: "desc" },
  });
  return projects.map(({ _count: counts, ...project }) => ({ ...project, counts }));
}

export async function listOwnerNames({ projectId }: ViewerAccess): Promise<OwnerName[]> {
  const owners = await db().owner.findMany({
    where: { projectId, removedAt: null },
    select: { id: true, name: true },
  });
  return owners.sort((a, b) => a.name.localeCompare(b.name, "en"));
}
