import { db, type Prisma } from "@/lib/server/db/client";
import { NOT_HIDDEN } from "@/lib/server/db/hidden-projects";
import type { Planner } from "./planner";
import { hashToken } from "./tokens";

declare const checked: unique symbol;

/**
 * Proof that the caller may see something of a project. Reads and writes take one instead of a
 * project's id, and only this file makes one, so an unchecked id cannot reach a query.
 */
export interface ProjectScope {
  readonly projectId: string;
  readonly [checked]: true;
}

export interface ViewerAccess extends ProjectScope {
  readonly planner: Planner;
  readonly role: "editor" | "viewer";
}

export interface EditorAccess extends ViewerAccess {
  readonly role: "editor";
}

/** Through an owner's private link. */
export interface OwnerAccess extends ProjectScope {
  readonly ownerId: string;
  readonly ownerName: string;
}

/** Through a study's public link. It gives nothing of the project, so it is no `ProjectScope`. */
export interface StudyAccess {
  readonly studyId: string;
  /** JSON. */
  readonly design: string;
  readonly isOpen: boolean;
  readonly [checked]: true;
}

/** The projects in which a planner has a role, deleted ones included. */
export function projectsOf(planner: Planner, role?: "editor"): Prisma.ProjectWhereInput {
  return planner.isAdmin
    ? NOT_HIDDEN
    : { ...NOT_HIDDEN, members: { some: { userId: planner.id, role } } };
}

export async function findViewerAccess(
  planner: Planner,
  projectId: string,
): Promise<ViewerAccess | undefined> {
  const project = await db().project.findFirst({
    where: { id: projectId, deletedAt: null, ...projectsOf(planner) },
    select: { members: { where: { userId: planner.id }, select: { role: true } } },
  });
  if (!project) return undefined;
  const role = planner.isAdmin ? "editor" : project.members[0].role;
  return { projectId, planner, role } as ViewerAccess;
}

export function canEdit(access: ViewerAccess): access is EditorAccess {
  return access.role === "editor";
}

export async function findOwnerAccess(token: string): Promise<OwnerAccess | undefined> {
  const owner = await db().owner.findFirst({
    where: { tokenHash: hashToken(token), project: { deletedAt: null } },
    select: { id: true, name: true, projectId: true },
  });
  return owner
    ? ({ projectId: owner.projectId, ownerId: owner.id, ownerName: owner.name } as OwnerAccess)
    : undefined;
}

/** Through the report's link. */
export async function findReportAccess(token: string): Promise<ProjectScope | undefined> {
  const project = await db().project.findFirst({
    where: { reportTokenHash: hashToken(token), deletedAt: null },
    select: { id: true },
  });
  return project ? ({ projectId: project.id } as ProjectScope) : undefined;
}

export async function findStudyAccess(token: string): Promise<StudyAccess | undefined> {
  const study = await db().study.findFirst({
    where: { token, project: { deletedAt: null } },
    select: { id: true, design: true, closesAt: true },
  });
  if (!study) return undefined;
  const isOpen = !study.closesAt || study.closesAt > new Date();
  return { studyId: study.id, design: study.design, isOpen } as StudyAccess;
}

/** For whoever is building this project, with the planner as its editor. */
export function creatorAccess(planner: Planner, project: { id: string }): EditorAccess {
  return { projectId: project.id, planner, role: "editor" } as EditorAccess;
}
