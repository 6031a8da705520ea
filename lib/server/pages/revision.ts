import type { ProjectScope } from "@/lib/server/access/scopes";
import { db, type ProjectRow, type Transaction } from "@/lib/server/db/client";

/**
 * The first step of every write that can change a scenario's plan. It takes the project's lock, so
 * that writes take turns on every database, and raises its revision, so that results are rechecked.
 *
 * Pass `facts` when changing something that results show but the solver does not read, such as an
 * owner's name. `preparePages` sees to that for the fields of pages.
 */
export async function touchProject(
  tx: Transaction,
  { projectId: id }: Pick<ProjectScope, "projectId">,
  { facts = false } = {},
): Promise<ProjectRow> {
  const project = await tx.project.update({ where: { id }, data: { revision: { increment: 1 } } });
  if (!facts) return project;
  return tx.project.update({ where: { id }, data: { factsRevision: project.revision } });
}

/** The project with the revision that `touchProject` would give it. It takes no lock. */
export async function readAsTouched(
  tx: Transaction,
  { projectId: id }: ProjectScope,
): Promise<ProjectRow> {
  const project = await tx.project.findUniqueOrThrow({ where: { id } });
  return { ...project, revision: project.revision + 1 };
}

/** Takes the project's lock as `touchProject` does, but leaves its revision as it is. */
export function lockProject(tx: Transaction, { projectId }: ProjectScope): Promise<ProjectRow> {
  return tx.project.update({ where: { id: projectId }, data: { revision: { increment: 0 } } });
}

export async function readRevision({ projectId }: ProjectScope): Promise<number> {
  return (await db().project.findUniqueOrThrow({ where: { id: projectId } })).revision;
}
